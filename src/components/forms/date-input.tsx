import { isCalendarDay } from '../../localization/formats/date-value.ts';
import { intl } from '../../localization/formats/intl-cache.ts';
import { parseDate } from '../../localization/parsing/parse-date.ts';
import type { Notation } from './notation.ts';
import { ParsedInput, type ParsedInputProps } from './parsed-input.tsx';

export interface DateInputProps<Empty = undefined> extends ParsedInputProps<string | Empty> {
  /** Without it, the numeric date with its full year. It is passed over for a date that would not read back. */
  format?: Intl.DateTimeFormatOptions;
}

const dateNotation = (format: DateInputProps['format']): Notation<string> => ({
  kind: 'date',
  example: '2030-12-31',
  parse: parseDate,
  spellings(culture, day) {
    const date = new Date(day);
    if (Number.isNaN(+date)) return [];
    // In a few cultures a numeric date is ambiguous, and only a month's name settles it.
    return [format, {}, { dateStyle: 'long' } as const].map((options) =>
      intl(Intl.DateTimeFormat, culture, { ...options, timeZone: 'UTC' }).format(date),
    );
  },
  parseInvariant: (text) => (isCalendarDay(text) ? text : undefined),
});

/** An `<input>` for a date as people type it in the format culture, bound to a signal that holds `YYYY-MM-DD`. */
export function DateInput({ format, ...props }: DateInputProps<null>) {
  return <ParsedInput {...props} notation={dateNotation(format)} />;
}
