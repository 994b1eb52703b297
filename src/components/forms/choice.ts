/** What can be chosen from a list. It has to be told from the others by its text, in markup too. */
export type ChoiceValue = string | number | boolean | null;

/** One option of a `<Select>` or a `<RadioGroup>`. */
export interface Choice<T, Label = string> {
  value: T;
  label: Label;
  disabled?: boolean;
}
