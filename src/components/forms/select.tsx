import type { Signal } from '@preact/signals';
import type { SelectHTMLAttributes } from 'preact';
import type { Choice, ChoiceValue } from './choice.ts';
import { type Unbound, useInputElement } from './use-input-element.ts';

export interface SelectProps<T>
  extends Omit<Unbound<SelectHTMLAttributes<HTMLSelectElement>>, 'multiple' | 'size' | 'placeholder'> {
  value: Signal<T | undefined>;
  options: readonly Choice<NoInfer<T>>[];
  /** The text of an option for no choice. Without it, a choice cannot be taken back. */
  placeholder?: string;
}

/** A `<select>` bound to a signal that holds the value of an option, with its type. */
export function Select<T extends ChoiceValue>({
  value,
  options,
  placeholder,
  ref,
  ...attributes
}: SelectProps<T>) {
  const chosen = options.find((option) => option.value === value.value);
  // With no option for it, a browser would show the first as if it were chosen.
  const hasBlank = !chosen || placeholder !== undefined;
  const read = (select: HTMLSelectElement) => {
    value.value = options.find((option) => String(option.value) === select.value)?.value;
  };
  const element = useInputElement(ref, { input: read, change: read });

  return (
    <select {...attributes} ref={element} value={chosen ? String(chosen.value) : ''}>
      {hasBlank && <option value="">{placeholder}</option>}
      {options.map((option) => (
        <option key={String(option.value)} value={String(option.value)} disabled={option.disabled}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
