import { cached, intl } from '../formats/intl-cache.ts';
import { lacksData } from '../locale-data/lacks-data.ts';
import { exactNumber } from './exact-number.ts';
import { plainText } from './plain-text.ts';
import { readWithoutData } from './read-without-data.ts';

interface Notation {
  /** What each separator means: `decimal` or `group`. */
  roles: Map<string, string>;
  /** The size of the groups before the last: 2 in India. */
  groupSize: number;
}

function readNotation(culture: string): Notation {
  const parts = (options?: Intl.NumberFormatOptions) =>
    intl(Intl.NumberFormat, culture, options).formatToParts(1234567890.5);
  const latin = parts({ numberingSystem: 'latn' });
  // These mean the same wherever they are used, so every culture takes them.
  const roles = new Map(Object.entries({ ' ': 'group', "'": 'group', '٬': 'group', '٫': 'decimal' }));
  // People also type the separators that they see in prices or beside ASCII digits. The last entry wins.
  for (const { type, value } of [...parts({ style: 'currency', currency: 'USD' }), ...latin, ...parts()]) {
    if (type === 'group' || type === 'decimal') roles.set(plainText(value) || ' ', type);
  }
  return { roles, groupSize: latin.filter(({ type }) => type === 'integer').at(-2)?.value.length ?? 3 };
}

function numeralIn(culture: string, text: string): string | undefined {
  const { roles, groupSize } = cached(`notation ${culture}`, () => readNotation(culture));
  // A Japanese IME gives ー for the minus key.
  const [, minus, body = ''] = /^(?:\+|([-−‐‑‒–ー]))? ?(.*)$/.exec(plainText(text)) ?? [];
  const separators = body.match(/\D/g) ?? [];
  const groups = body.split(/\D/);
  const hasFraction = roles.get(separators.at(-1) ?? '') === 'decimal';
  if (hasFraction) separators.pop();
  const fraction = hasFraction ? groups.pop() : '';

  // A misplaced group separator is most likely another culture's decimal point, so it cannot be skipped.
  const groupedBy = (size: number) =>
    new RegExp(`^[1-9]\\d{0,${size - 1}}(,\\d{${size}})*,\\d{3}$`).test(groups.join());
  const wellGrouped =
    separators.every((separator) => separator === separators[0] && roles.get(separator) === 'group') &&
    (!separators.length || groupedBy(3) || groupedBy(groupSize));
  if (!wellGrouped || !/\d/.test(body)) return undefined;
  return `${minus ? '-' : ''}${groups.join('')}.${fraction}`;
}

/** A typed number as JavaScript writes it, with every digit: `1.234,50` in German gives `1234.50`. */
export function readNumeral(culture: string, text: string): string | undefined {
  if (!lacksData(culture)) return numeralIn(culture, text);
  return readWithoutData(culture, [numeralIn('en', text), numeralIn('de', text)]);
}

/**
 * Reads a number as people type it in a culture. What is malformed or ambiguous gives `undefined`, as does
 * what has more digits than a number can hold.
 */
export function parseNumber(culture: string, text: string): number | undefined {
  const numeral = readNumeral(culture, text);
  return numeral === undefined ? undefined : exactNumber(numeral);
}
