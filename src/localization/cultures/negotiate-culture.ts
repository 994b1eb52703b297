import { canonicalTag, maximize, variantOf, writtenLanguage } from './culture-tag.ts';

const AMERICAS =
  '003 005 013 019 021 029 419 AG AI AR AW BB BL BM BO BQ BR BS BZ CA CL CO CR CU CW DM DO EC FK GD GF GL GP GT ' +
  'GY HN HT JM KN KY LC MF MQ MS MX NI PA PE PM PR PY SR SV SX TC TT US UY VC VE VG VI';

/** CLDR splits a few languages in two by region, and `Intl` does not expose how. This is one half of each. */
const REGION_GROUPS: Record<string, string> = {
  ar: 'DZ EH LY MA MR TN',
  en: 'AS CA GU MH MP PH PR UM US VI',
  es: AMERICAS,
  pt: AMERICAS,
  zh: 'HK MO',
};

/** The regions that stand for their half of a language, best first. */
const REGIONAL_PARENTS = ['es-419', 'en-GB', 'en-001', 'pt-PT', 'zh-HK'];

/** What readers of a written language can also read. Chinese in the other script is not among them. */
const ALSO_READ: Record<string, string> = {
  'sr-Latn': 'sr-Cyrl',
  'sr-Cyrl': 'sr-Latn',
  'nn-Latn': 'nb-Latn',
  'nb-Latn': 'nn-Latn',
  'gsw-Latn': 'de-Latn',
  'yue-Hant': 'zh-Hant',
};

function regionOf(tag: string): string {
  const { language, region } = maximize(tag);
  return `${language}-${region}`;
}

function isInRegionGroup(tag: string): boolean {
  const { language, region } = maximize(tag);
  return Boolean(region && REGION_GROUPS[language]?.includes(region));
}

/** For tags of one written language: the same region, then the parent of its half, its half, and the other. */
function regionDistance(wanted: string, offered: string): number {
  const region = regionOf(offered);
  const namesRegion = Boolean(new Intl.Locale(offered).region);
  if (region === regionOf(wanted)) return namesRegion ? 1 : 2;

  const isHome = region === regionOf(writtenLanguage(offered));
  const stranger = (isHome ? 10 : 12) + (namesRegion ? 1 : 0);
  if (isInRegionGroup(wanted) !== isInRegionGroup(offered)) return 10 + stranger;
  const parent = REGIONAL_PARENTS.indexOf(region);
  return parent < 0 ? stranger : 3 + parent;
}

/** How far apart two canonical tags are. */
function distance(wanted: string, offered: string): number {
  if (wanted === offered) return 0;
  // A pseudo-culture has to be asked for by name.
  if (/-X[AB]$/.test(offered)) return Infinity;
  const read = writtenLanguage(wanted);
  const written = writtenLanguage(offered);
  if (read !== written) return ALSO_READ[read] === written ? 100 : Infinity;
  // A variant is a spelling of its own, so it counts for more than whether the region is named.
  const variantDistance = variantOf(wanted) === variantOf(offered) ? 0 : 1.5;
  return regionDistance(wanted, offered) + variantDistance;
}

function nearest(wanted: string, supported: readonly string[]): string | undefined {
  // The usual case, and it spares the boot from loading the browser's likely-subtags data.
  if (supported.includes(wanted)) return wanted;
  let best: string | undefined;
  let least = Infinity;
  for (const culture of supported) {
    const offered = canonicalTag(culture);
    const gap = offered ? distance(wanted, offered) : Infinity;
    if (gap < least) {
      best = culture;
      least = gap;
    }
  }
  return best;
}

/**
 * The supported culture that best serves the first requested one that any can serve, spelled as in
 * `supported`. Malformed tags are skipped.
 */
export function negotiateCulture(
  requested: readonly string[],
  supported: readonly string[],
): string | undefined {
  for (const tag of requested) {
    const wanted = canonicalTag(tag);
    const best = wanted && nearest(wanted, supported);
    if (best) return best;
  }
  return undefined;
}
