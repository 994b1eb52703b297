import { intl } from '../../localization/formats/intl-cache.ts';
import { isTimeOfDay, parseTime } from '../../localization/parsing/parse-time.ts';
import type { Notation } from './notation.ts';
import { ParsedInput, type ParsedInputProps } from './parsed-input.tsx';

export interface TimeInputProps<Empty = undefined> extends ParsedInputProps<string | Empty> {
  /** Without it, the culture's own clock. */
  format?: Pick<Intl.DateTimeFormatOptions, 'hourCycle' | 'numberingSystem'>;
}

const timeNotation = (format: TimeInputProps['format']): Notation<string> => ({
  kind: 'time',
  example: '13:45',
  parse: (culture, text) => parseTime(culture, text, format?.hourCycle),
  spellings(culture, time) {
    if (!isTimeOfDay(time)) return [];
    const date = new Date(`1970-01-01T${time}Z`);
    return (['short', 'medium'] as const).map((timeStyle) =>
      intl(Intl.DateTimeFormat, culture, { ...format, timeStyle, timeZone: 'UTC' }).format(date),
    );
  },
  parseInvariant: (text) => (isTimeOfDay(text) ? text : undefined),
});

/** An `<input>` for a time of day as people type it in the format culture, bound to a signal that holds `HH:mm`. */
export function TimeInput({ format, ...props }: TimeInputProps<null>) {
  return <ParsedInput {...props} notation={timeNotation(format)} />;
}
