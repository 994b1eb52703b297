import type { ReadonlySignal, Signal } from '@preact/signals';

/** The resource whose one message, in each culture, is that culture's `LocaleData` as JSON. */
export const LOCALE_DATA_RESOURCE = 'Patois.Intl';

export type NumberStyle = 'decimal' | 'percent' | 'symbol' | 'code' | 'accountingSymbol' | 'accountingCode';

export interface NumberLayout {
  decimal: string;
  group: string;
  /** The size of the group next to the decimal point, and of the others. */
  groupSizes: [number, number];
  /** The parts around a number, by its sign. The `integer` part stands for the whole of it. */
  patterns: Record<'none' | 'minusSign' | 'plusSign', Intl.NumberFormatPart[]>;
}

export interface NumberData {
  /** For the culture's own numbering system, and for `latn`. */
  layouts: Record<string, Record<NumberStyle, NumberLayout>>;
  groupsFourDigits: boolean;
  /** The symbols that are not those of English. */
  currencies: Record<string, string>;
}

export interface DateData {
  calendar: string;
  hourCycle: 'h12' | 'h23';
  /**
   * By `shapeName`. In a pattern, `{day}` is a number, `{day 2}` has two digits, and `{month #3}` is taken
   * from `names[3]`.
   */
  patterns: Record<string, string>;
  names: string[][];
  /** How `{date}` and `{time}` are joined, by the style of the date. */
  joins: Record<string, string>;
}

export interface PhraseData {
  /** By `relativeName`. `{0}` is the amount. */
  relative: Record<string, string>;
  /** By type: the text in a list of two, then the three texts in a list of four. */
  lists: Record<string, string[]>;
}

/** What it takes to format in one culture, as the build read it from Node's `Intl`. */
export interface LocaleData {
  culture: string;
  numberingSystem: string;
  numbers: NumberData;
  dates: DateData;
  phrases: PhraseData;
}

/** A `CultureView`, as far as the loader has to know it. */
export interface FormattedView {
  cultures: ReadonlySignal<{ format: string }>;
  store: { revision: Signal<number> };
  report(problem: string): void;
}

/** Gets the data of the app's cultures, where the browser has none. */
export interface LocaleDataLoader {
  /** Whether nothing is left to load for a culture. */
  has(culture: string): boolean;
  load(culture: string): Promise<unknown>;
  /** A format culture is chosen with no wait. This loads its data afterwards, and has the view render again. */
  follow(view: FormattedView): void;
}

/** Names the pattern for a set of options, such as `day:numeric month:long`. */
export function shapeName(options: Intl.DateTimeFormatOptions): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given
    .map(([name, value]) => `${name}:${value}`)
    .sort()
    .join(' ');
}

/** `form` is an amount with words of its own, as -1 has "yesterday", or a sign and a plural form: `-few`. */
export const relativeName = (style: string, unit: string, form: string | number): string =>
  `${style} ${unit} ${form}`;
