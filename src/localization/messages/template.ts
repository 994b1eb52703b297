export type SyntaxName = 'default' | 'dotnet' | 'icu';

/** Named values, or positional ones for `{0}`. */
export type Values = Readonly<Record<string, unknown>> | readonly unknown[];

export interface Placeholder {
  /** As written, which is what prints when there is no value. */
  raw: string;
  /** A name, an index, or a dotted path into a value. */
  name: string;
  /** The i18next formats of `{{n, number}}`. */
  format?: string | undefined;
  /** What follows the name in a .NET format item: `''` for `{0}`, `',8:N2'` for `{0,8:N2}`. */
  composite?: string | undefined;
}

/** `$t(key)` or `$t(key, {"count": {{n}}})`. */
export interface Nested {
  raw: string;
  key: string;
  /** JSON that may hold placeholders, as written. */
  options?: string | undefined;
  /** The i18next formats of `$t(key, uppercase)`. */
  format?: string | undefined;
}

/** `Intl` options, by the name of the placeholder that they are for. */
export type FormatParams = Readonly<Record<string, object>>;

/** Takes each value on its way into the text. Rich text uses it to keep values away from the tags. */
export type Insert = (value: unknown) => string;

export interface PlaceholderOptions {
  formatParams?: FormatParams | undefined;
  insert?: Insert | undefined;
}

/** A part that depends on the values, such as an ICU message. `culture` is the format culture. */
export type Choice = (values: Values | undefined, culture: string, options?: PlaceholderOptions) => Part[];

/** Tags stay in the text parts: only rich text looks for them. */
export type Part = string | Placeholder | Nested | Choice;

/** Parses a message written in `language`. An invalid one is reported, and degrades. */
export type Syntax = (text: string, language: string, report: (problem: string) => void) => Part[];

/** What an app links in only when its messages need it. */
export interface Syntaxes {
  dotnet?: Syntax;
  icu?: Syntax;
  /** Formats one value by a placeholder's `composite`. */
  composite?(culture: string, value: unknown, composite: string): string;
}
