import { partsOf } from '../../runtime/navigation/app-url.ts';
import type { Platform } from '../../runtime/platform.ts';
import {
  type Choice,
  type CultureSettings,
  type Cultures,
  type Resolution,
  readSavedChoice,
  resolveCultures,
} from './resolve-culture.ts';
import { createSavedChoice, type SavedChoice } from './saved-choice.ts';

/** Which cultures a URL and the visitor's choice add up to. Nothing here loads or shows anything. */
export interface CultureChoice {
  saved: SavedChoice;
  /** What a URL may open in, best first. */
  candidates(href: string): Iterable<Resolution>;
  /** The best of those. `first` goes before every source. */
  resolve(href: string, first?: string): Resolution;
  /** What the URL itself asks for, if anything. */
  namedBy(href: string): Cultures | undefined;
  /** What choosing the tag would give. */
  ifChosen(tag: string): Cultures;
  /** A URL that opens in the culture after a full load. If the choice could not be stored, it has to say so itself. */
  carriedBy(href: string, ui: string): string;
}

export const sameCultures = (a: Cultures | undefined, b: Cultures | undefined): boolean =>
  a?.ui === b?.ui && a?.format === b?.format;

/** The query is cut as text, since `searchParams` would encode the other parameters anew. */
export function withoutCultureQuery(href: string): string {
  const { path, query, fragment } = partsOf(href);
  if (!query) return href;
  const fields = query.slice(1).split('&');
  const others = fields.filter((field) => !/^(ui-)?culture=/.test(field));
  return others.length ? `${path}?${others.join('&')}${fragment}` : path + fragment;
}

export function createCultureChoice(
  platform: Platform,
  settings: CultureSettings,
  base: string,
  prefixOf: (href: string) => string | undefined,
): CultureChoice {
  const saved = createSavedChoice(platform, settings);
  const candidates = (href: string, choice: Choice, first?: string) =>
    resolveCultures(settings, platform, href, prefixOf(href), choice, first);
  const best = (href: string, choice: Choice, first?: string) =>
    candidates(href, choice, first).next().value as Resolution;

  return {
    saved,
    candidates: (href) => candidates(href, saved),
    resolve: (href, first) => best(href, saved, first),
    ifChosen: (tag) => best(base, { ui: tag, format: saved.format }, tag),
    namedBy(href) {
      const resolution = best(href, saved);
      return resolution.source === 'url' ? resolution : undefined;
    },
    carriedBy(href, ui) {
      if (best(href, readSavedChoice(platform, settings)).ui === ui) return href;
      const url = new URL(href);
      url.searchParams.set('culture', ui);
      return url.href;
    },
  };
}
