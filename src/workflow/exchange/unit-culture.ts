import type { Catalog } from '../../catalog/catalog.ts';
import { CatalogError, type Problem, quote } from '../../catalog/catalog-error.ts';
import { groupBy } from '../../catalog/group-by.ts';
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

/**
 * The units to take for `culture`, and a warning for each culture that is left. Files of one culture may have its
 * name wrong, and are all taken. Among several, it chooses.
 */
export function chooseCulture(units: readonly IncomingUnit[], culture: string | undefined) {
  const said = (unit: IncomingUnit) =>
    canonicalTag(unit.culture || parseStamp(unit.stamp)?.culture || '') ?? '';
  const stated = culture ? [...groupBy(units, said)].filter(([tag]) => tag) : [];
  if (!culture || stated.length < 2) return { chosen: units, passedOver: [] };
  const others = new Map(stated.filter(([tag]) => likeliest(tag) !== likeliest(culture)));
  if (others.size === stated.length) {
    const cause = `The translations are in ${[...others.keys()].join(', ')}, and none is in ${culture}`;
    throw new CatalogError([{ cause, fix: 'Name one of those with --culture, or leave the option out' }]);
  }
  const passedOver = Array.from(
    others,
    ([tag, [first]]): Problem => ({
      file: first?.file,
      cause: `The translations in ${tag} are passed over`,
      fix: 'Leave out --culture to import them too',
    }),
  );
  return { chosen: units.filter((unit) => !others.has(said(unit))), passedOver };
}
