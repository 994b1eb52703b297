import { cached, intl } from '../formats/intl-cache.ts';
import { readNumeral } from './parse-number.ts';
import { plainText } from './plain-text.ts';

type Unit = Pick<Intl.NumberFormatOptions, 'style' | 'currency'>;

const DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'] as const;
/** A currency's name follows the plural, and these reach each form that a language may have. */
const SAMPLES = [0, 1, 2, 5, 11, 100, 1.5, 1_000_000];

/** The yen and the won have a full-width sign, which only some keyboards give. */
const plainSign = (text: string) =>
  plainText(text.replace(/[￠-￦]/g, (wide) => wide.normalize('NFKC'))).toLowerCase();

function currencySigns(culture: string, currency: string | undefined): string[] {
  const formats = DISPLAYS.map((currencyDisplay) =>
    intl(Intl.NumberFormat, culture, {
      style: 'currency',
      currency,
      currencyDisplay,
      minimumFractionDigits: 0,
      // The yen has no decimals, and would round the fraction away.
      maximumFractionDigits: 2,
    }),
  );
  const parts = formats.flatMap((format) => SAMPLES.flatMap((sample) => format.formatToParts(sample)));
  return parts.filter(({ type }) => type === 'currency').map(({ value }) => plainSign(value));
}

/** The ways to write a unit, longest first, so that `US$` is not taken for `$`. */
function signsOf(culture: string, { style, currency }: Unit): string[] {
  if (style === 'percent') return ['%', '٪'];
  if (style !== 'currency') return [];
  return cached(`signs ${culture} ${currency}`, () =>
    [...new Set(currencySigns(culture, currency))].filter(Boolean).sort((a, b) => b.length - a.length),
  );
}

/**
 * As `readNumeral`, for a text that may have the sign of its unit before or after the digits. The sign of any
 * other unit is refused: dollars typed into a field for euros are not euros.
 */
export function readAmount(culture: string, text: string, unit: Unit): string | undefined {
  const plain = plainSign(text);
  for (const sign of signsOf(culture, unit)) {
    const start = plain.indexOf(sign);
    if (start < 0) continue;
    const before = plain.slice(0, start).trim();
    const after = plain.slice(start + sign.length).trim();
    const amidDigits = /\d/.test(before) && after !== '';
    if (!amidDigits) return readNumeral(culture, before + after);
  }
  return readNumeral(culture, text);
}

/** Multiplies a numeral by a power of ten. Done on the number, 0.07 would become 7.000000000000001. */
export function shiftPoint(numeral: string, places: number): string {
  const [mantissa, exponent = 0] = numeral.split(/e/i);
  return `${mantissa}e${Number(exponent) + places}`;
}
