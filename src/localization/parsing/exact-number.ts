/** The digits of a numeral from the first to the last that is not zero: `0.0120e3` gives `12`. */
function significantDigits(numeral: string): string {
  const [mantissa = ''] = numeral.split(/e/i);
  return /[1-9](?:\d*[1-9])?/.exec(mantissa.replace('.', ''))?.[0] ?? '';
}

/**
 * The value of a numeral as JavaScript writes them, if it prints with those same digits. A number holds
 * any 15 digits and some runs of 16 or 17, and `Number` rounds the others without a word.
 */
export function exactNumber(numeral: string): number | undefined {
  const value = Number(numeral);
  if (!Number.isFinite(value)) return undefined;
  return significantDigits(`${value}`) === significantDigits(numeral) ? value : undefined;
}
