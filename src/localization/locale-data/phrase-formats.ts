import { type LocaleData, relativeName } from './locale-data.ts';
import { withMethods } from './with-methods.ts';

export function relativeTimeFormat(
  Native: typeof Intl.RelativeTimeFormat,
  { phrases: { relative } }: LocaleData,
  locale: Intl.Locale,
  options: Intl.RelativeTimeFormatOptions,
): Intl.RelativeTimeFormat {
  const style = options.style ?? 'long';
  const numbers = new Intl.NumberFormat(locale);
  const rules = new Intl.PluralRules(locale);

  function format(amount: number, givenUnit: string): string {
    const unit = givenUnit.replace(/s$/, '');
    const phrase = (form: string | number) => relative[relativeName(style, unit, form)];
    const words = options.numeric === 'auto' ? phrase(amount) : undefined;
    if (words) return words;
    const sign = amount < 0 || Object.is(amount, -0) ? '-' : '+';
    const size = Math.abs(amount);
    const pattern = phrase(sign + rules.select(size)) ?? phrase(`${sign}other`);
    if (!pattern || !Number.isFinite(size)) throw new RangeError(`Invalid relative time: ${amount} ${unit}`);
    return pattern.replace('{0}', numbers.format(size));
  }

  return withMethods(new Native('en', options), { format });
}

export function listFormat(
  Native: typeof Intl.ListFormat,
  { phrases: { lists } }: LocaleData,
  _locale: Intl.Locale,
  options: Intl.ListFormatOptions,
): Intl.ListFormat {
  const [inPair = '', first = '', middle = '', last = ''] = lists[options.type ?? 'conjunction'] ?? [];

  function textBefore(index: number, length: number): string {
    if (index === 0) return '';
    if (length === 2) return inPair;
    if (index === length - 1) return last;
    return index === 1 ? first : middle;
  }

  const format = (items: Iterable<string>) =>
    [...items].map((item, index, all) => textBefore(index, all.length) + item).join('');

  return withMethods(new Native('en', options), { format });
}
