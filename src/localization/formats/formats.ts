import { type DateValue, isCalendarDay } from './date-value.ts';
import { intl } from './intl-cache.ts';
import { relativeAmount } from './relative-time.ts';

type Numeric = number | bigint;

/** `Intl` formatting in one culture. The functions need no `this`, so they can be passed around. */
export interface Formats {
  number(value: Numeric, options?: Intl.NumberFormatOptions): string;
  /** `currency` is an ISO 4217 code such as `EUR`. */
  currency(value: Numeric, currency: string, options?: Intl.NumberFormatOptions): string;
  /** `unit` is one that `Intl` knows, such as `celsius` or `kilometer-per-hour`. */
  unit(value: Numeric, unit: string, options?: Intl.NumberFormatOptions): string;
  numberRange(start: Numeric, end: Numeric, options?: Intl.NumberFormatOptions): string;
  /** Without options, the numeric date with its full year. */
  date(value: DateValue, options?: Intl.DateTimeFormatOptions): string;
  /** Without options, hours and minutes. */
  time(value: DateValue, options?: Intl.DateTimeFormatOptions): string;
  dateRange(start: DateValue, end: DateValue, options?: Intl.DateTimeFormatOptions): string;
  /** "3 hours ago" or "in 2 weeks". `relativeTimeDelay` tells how long the text holds. */
  relativeTime(value: DateValue, now: Date | number, options?: Intl.RelativeTimeFormatOptions): string;
  list(items: Iterable<string>, options?: Intl.ListFormatOptions): string;
  /** The name of a language, or of a region, script or currency. A code with no name is returned as it is. */
  displayName(
    code: string,
    type?: Intl.DisplayNamesType,
    options?: Partial<Intl.DisplayNamesOptions>,
  ): string;
  /** Orders text as the culture's dictionaries do: `names.sort(formats.compare)`. */
  compare(a: string, b: string, options?: Intl.CollatorOptions): number;
}

/** Takes a culture, or a function that is read on each call, so that a caller that tracks signals follows a switch. */
export function createFormats(source: string | (() => string)): Formats {
  const culture = typeof source === 'string' ? () => source : source;
  const numbers = (options?: Intl.NumberFormatOptions) => intl(Intl.NumberFormat, culture(), options);
  // `Date` reads a calendar day as midnight UTC, so only UTC prints that same day everywhere.
  const dates = (options: Intl.DateTimeFormatOptions | undefined, ...values: DateValue[]) =>
    intl(
      Intl.DateTimeFormat,
      culture(),
      values.some(isCalendarDay) ? { ...options, timeZone: 'UTC' } : options,
    );
  const date: Formats['date'] = (value, options) => dates(options, value).format(new Date(value));

  return {
    number: (value, options) => numbers(options).format(value),
    currency: (value, currency, options) =>
      numbers({ style: 'currency', currency, ...options }).format(value),
    unit: (value, unit, options) => numbers({ style: 'unit', unit, ...options }).format(value),
    numberRange: (start, end, options) => numbers(options).formatRange(start, end),
    date,
    time: (value, options) => date(value, options ?? { timeStyle: 'short' }),
    dateRange: (start, end, options) =>
      dates(options, start, end).formatRange(new Date(start), new Date(end)),
    relativeTime(value, now, options) {
      const [amount, unit] = relativeAmount(value, now);
      // "Yesterday" and "last month" speak of the calendar, so an elapsed time would make them untrue.
      const numeric = !amount || (unit === 'day' && isCalendarDay(value)) ? 'auto' : 'always';
      return intl(Intl.RelativeTimeFormat, culture(), { numeric, ...options }).format(amount, unit);
    },
    list: (items, options) => intl(Intl.ListFormat, culture(), options).format(items),
    displayName: (code, type = 'language', options) =>
      intl(Intl.DisplayNames, culture(), { type, ...options }).of(code) ?? code,
    compare: (a, b, options) => intl(Intl.Collator, culture(), options).compare(a, b),
  };
}
