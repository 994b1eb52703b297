import { cultureChain, sameLanguage } from '../../localization/cultures/culture-chain.ts';
import { maximize } from '../../localization/cultures/culture-tag.ts';
import { negotiateCulture } from '../../localization/cultures/negotiate-culture.ts';
import { NEUTRAL } from '../catalog.ts';

/** The cultures whose files are the source as they stand, best first. */
export const sourceChain = (culture: string): string[] => [...cultureChain(culture), NEUTRAL];

/** After a language's home region, projects are most often written in these. */
const USUAL_SOURCES = ['en-GB', 'es-419', 'es-MX'];

function likeliest(regional: readonly string[], defaultCulture: string): string | undefined {
  const nearest = negotiateCulture([defaultCulture], regional);
  if (nearest && maximize(nearest).region === maximize(defaultCulture).region) return nearest;
  return USUAL_SOURCES.find((tag) => regional.includes(tag)) ?? nearest;
}

/**
 * For each resource, the culture that it is translated from: the default, or with no file for that, the
 * likeliest region of its language. `cultures` holds those of each resource's files that are not empty.
 */
export function findSourceCultures(
  cultures: ReadonlyMap<string, readonly string[]>,
  defaultCulture: string,
): Map<string, string> {
  const chain = sourceChain(defaultCulture);
  const hasSource = (tags: readonly string[]) => tags.some((tag) => chain.includes(tag));
  const isRegional = (tag: string) => sameLanguage(tag, defaultCulture);
  const sourceless = [...cultures.values()].filter((tags) => tags.length > 0 && !hasSource(tags));
  const withSource = [...cultures.values()].filter(hasSource);
  const standIn = (tags: readonly string[]) => likeliest(tags.filter(isRegional), defaultCulture);
  const translatedFrom = new Set(sourceless.filter((tags) => !tags.every(isRegional)).map(standIn));
  const isMostlyRegional = sourceless.filter((tags) => tags.some(isRegional)).length > withSource.length;

  function sourceOf(tags: readonly string[]): string {
    if (hasSource(tags)) return defaultCulture;
    const regional = standIn(tags);
    // Among real sources, a lone `Cart.en-GB.json` only respells texts that are inherited or in the code.
    return regional && (isMostlyRegional || translatedFrom.has(regional)) ? regional : defaultCulture;
  }
  return new Map(Array.from(cultures, ([name, tags]) => [name, sourceOf(tags)]));
}
