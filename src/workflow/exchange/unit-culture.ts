import type { Catalog } from '../../catalog/catalog.ts';
import { CatalogError, quote } from '../../catalog/catalog-error.ts';
import { canonicalTag, maximize } from '../../localization/cultures/culture-tag.ts';
import { cached } from '../../localization/formats/intl-cache.ts';
import { parseStamp } from './stamp.ts';
import type { IncomingUnit } from './unit.ts';

const likeliest = (culture: string) => cached(`likeliest ${culture}`, () => `${maximize(culture)}`);

/** The culture that a word names, if `Intl` knows its language: `Key` is well-formed too. */
export function knownCulture(word: string): string | undefined {
  const culture = canonicalTag(word);
  return culture && Intl.PluralRules.supportedLocalesOf(culture).length > 0 ? culture : undefined;
}

/** The culture that a file is for: the one that it says, else that of its stamp, else that in its name. */
export function statedCulture({
  culture,
  stamp,
  file,
}: Pick<IncomingUnit, 'culture' | 'stamp' | 'file'>): string {
  const inName = /([^./\\]+)\.\w+$/.exec(file)?.[1] ?? '';
  const found = culture
    ? canonicalTag(culture)
    : canonicalTag(parseStamp(stamp)?.culture ?? '') || knownCulture(inName);
  if (found) return found;
  const cause = culture
    ? `The file's language ${quote(culture)} is not a culture`
    : 'The file does not say its language';
  throw new CatalogError([{ file, cause, fix: 'Name it with --culture' }]);
}

/** The catalog's culture for a unit. Some tools know only `de-DE`, and hand that back for `de`. */
export function cultureOf(unit: IncomingUnit, { cultures }: Catalog): string {
  const stated = statedCulture(unit);
  if (cultures.includes(stated)) return stated;
  const sent = canonicalTag(parseStamp(unit.stamp)?.culture ?? '');
  const meant = sent ? [sent] : cultures.slice(1);
  return meant.find((culture) => likeliest(culture) === likeliest(stated)) ?? stated;
}
