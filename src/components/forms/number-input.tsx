import { intl } from '../../localization/formats/intl-cache.ts';
import { exactNumber } from '../../localization/parsing/exact-number.ts';
import { parseNumber, readNumeral } from '../../localization/parsing/parse-number.ts';
import type { Notation } from './notation.ts';
import { ParsedInput, type ParsedInputProps } from './parsed-input.tsx';

export interface NumberInputProps extends ParsedInputProps<number> {
  /** Never rounds: a value with more digits than this shows is written in full. */
  format?: Pick<
    Intl.NumberFormatOptions,
    'minimumFractionDigits' | 'minimumIntegerDigits' | 'useGrouping' | 'numberingSystem'
  >;
}

/** The most that `Intl` allows, and more than a double has. */
const ALL_DIGITS = 21;

const numberNotation = (format: NumberInputProps['format']): Notation<number> => ({
  kind: 'number',
  example: 1234.5,
  parse: parseNumber,
  spellings: (culture, value) =>
    [format, { ...format, maximumSignificantDigits: ALL_DIGITS }].map((options) =>
      intl(Intl.NumberFormat, culture, options).format(value),
    ),
  parseInvariant: (text) => (text ? exactNumber(text) : undefined),
  // A native input hands over a numeral or nothing.
  hasTooManyDigits: (text, culture) => Boolean(culture ? readNumeral(culture, text) : text),
});

/** An `<input>` for a number as people type it in the format culture, bound to a signal. */
export function NumberInput({ format, ...props }: NumberInputProps) {
  return <ParsedInput {...props} notation={numberNotation(format)} />;
}
