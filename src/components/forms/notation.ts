/** How one kind of value is written and read in an input. */
export interface Notation<T> {
  /** Also the `type` of the native input. */
  kind: 'number' | 'date' | 'time';
  /** Shows every part of the notation, in an order that cannot be mistaken. */
  example: T;
  parse(culture: string, text: string): T | undefined;
  /** Ways to write a value, best first. */
  spellings(culture: string, value: T): string[];
  /** Reads the `value` of a native input, which is the same in every culture. */
  parseInvariant(text: string): T | undefined;
  /** Writes it, where `String` would not do. */
  spellInvariant?(value: T): string;
  /** Whether a refused text is well written, and only too long to hold. A native input's has no culture. */
  hasTooManyDigits?(text: string, culture: string | undefined): boolean;
}

/** The first spelling that reads back as the value, so that editing a text cannot change what it meant. */
export function spell<T>(notation: Notation<T>, culture: string, value: T): string {
  const faithful = (text: string) => notation.parse(culture, text) === value;
  return notation.spellings(culture, value).find(faithful) ?? `${value}`;
}
