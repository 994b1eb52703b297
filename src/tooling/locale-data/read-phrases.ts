import { type PhraseData, relativeName } from '../../localization/locale-data/locale-data.ts';

const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;

/** Between them, these take every plural form of every language. */
const AMOUNTS = [...Array.from({ length: 111 }, (_, index) => index + 1), 0, 0.5, 1.1, 1_000_000];

function* relativePhrases(culture: string, style: Intl.RelativeTimeFormatStyle): Generator<[string, string]> {
  const rules = new Intl.PluralRules(culture);
  const numbers = new Intl.NumberFormat(culture);
  const always = new Intl.RelativeTimeFormat(culture, { style });
  const auto = new Intl.RelativeTimeFormat(culture, { style, numeric: 'auto' });
  const examples = new Map(AMOUNTS.map((amount) => [rules.select(amount), amount]));
  for (const unit of UNITS) {
    for (const [form, amount] of examples) {
      const pattern = (signed: number) => always.format(signed, unit).replace(numbers.format(amount), '{0}');
      yield [relativeName(style, unit, `+${form}`), pattern(amount)];
      yield [relativeName(style, unit, `-${form}`), pattern(-amount)];
    }
    for (const amount of [-2, -1, 0, 1, 2]) {
      const words = auto.format(amount, unit);
      if (words !== always.format(amount, unit)) yield [relativeName(style, unit, amount), words];
    }
  }
}

function listTexts(culture: string, type: Intl.ListFormatType): string[] {
  const between = (length: number) =>
    new Intl.ListFormat(culture, { type }).format(Array(length).fill('\0')).split('\0').slice(1, -1);
  return [...between(2), ...between(4)];
}

export function readPhrases(culture: string): PhraseData {
  const styles = ['long', 'short', 'narrow'] as const;
  const types = ['conjunction', 'disjunction', 'unit'] as const;
  return {
    relative: Object.fromEntries(styles.flatMap((style) => [...relativePhrases(culture, style)])),
    lists: Object.fromEntries(types.map((type) => [type, listTexts(culture, type)])),
  };
}
