import { intl } from '../../localization/formats/intl-cache.ts';
import { exactNumber } from '../../localization/parsing/exact-number.ts';
import { readAmount, shiftPoint } from '../../localization/parsing/read-amount.ts';
import type { Notation } from './notation.ts';
import { ParsedInput, type ParsedInputProps } from './parsed-input.tsx';

type Digits = Pick<
  Intl.NumberFormatOptions,
  'minimumFractionDigits' | 'minimumIntegerDigits' | 'useGrouping' | 'numberingSystem'
>;

type Style =
  | { style?: 'decimal' | 'percent'; currency?: never }
  | ({ style: 'currency'; currency: string } & Pick<Intl.NumberFormatOptions, 'currencyDisplay'>);

export interface NumberInputProps<Empty = undefined> extends ParsedInputProps<number | Empty> {
  /** Never rounds: a value with more digits than this shows is written in full. 7% is the value 0.07. */
  format?: Digits & Style;
}

/** The most that `Intl` allows, and more than a double has. */
const ALL_DIGITS = 21;

function exampleFor(format: Intl.NumberFormatOptions): number {
  if (format.style === 'percent') return 0.125;
  const hasFraction = intl(Intl.NumberFormat, 'en', format).resolvedOptions().maximumFractionDigits !== 0;
  return hasFraction ? 1234.5 : 1234;
}

function numberNotation(format: Intl.NumberFormatOptions = {}): Notation<number> {
  /** A percentage is written with its point two places further on. */
  const places = format.style === 'percent' ? 2 : 0;
  const valueOfNumeral = (numeral: string | undefined) =>
    numeral ? exactNumber(shiftPoint(numeral, -places)) : undefined;
  return {
    kind: 'number',
    example: exampleFor(format),
    parse: (culture, text) => valueOfNumeral(readAmount(culture, text, format)),
    spellings(culture, value) {
      const inFull = { ...format, maximumSignificantDigits: ALL_DIGITS };
      return [format, inFull].map((options) => intl(Intl.NumberFormat, culture, options).format(value));
    },
    parseInvariant: valueOfNumeral,
    spellInvariant: (value) => String(Number(shiftPoint(String(value), places))),
    // A native input hands over a numeral or nothing.
    hasTooManyDigits: (text, culture) => Boolean(culture ? readAmount(culture, text, format) : text),
  };
}

/** An `<input>` for a number, an amount or a percentage as people type it in the format culture. */
export function NumberInput({ format, ...props }: NumberInputProps<null>) {
  return <ParsedInput {...props} notation={numberNotation(format)} />;
}
