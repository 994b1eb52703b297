import { cultureChain, sameLanguage } from '../localization/cultures/culture-chain.ts';
import { negotiateCulture } from '../localization/cultures/negotiate-culture.ts';
import type { Catalog, Resource, ResourceFile } from './catalog.ts';
import { sourceChain } from './layout/source-culture.ts';

/** The files of a culture and its parents, nearest first. In the default language, the default's follow. */
export function filesInLanguage(catalog: Catalog, resource: Resource, culture: string): ResourceFile[] {
  const { defaultCulture } = catalog;
  const own = culture === defaultCulture ? [] : cultureChain(culture);
  const source = sameLanguage(culture, defaultCulture) ? sourceChain(resource.sourceCulture) : [];
  return [...new Set([...own, ...source])].flatMap((tag) => resource.files.get(tag) ?? []);
}

/** The files that translations are made from, the default culture's own before the neutral one. */
export const sourceFiles = (catalog: Catalog, resource: Resource): ResourceFile[] =>
  filesInLanguage(catalog, resource, catalog.defaultCulture);

/** A library cannot know how an app spells its cultures, so its nearest one serves. */
function libraryFiles(library: Catalog, resource: Resource, culture: string): ResourceFile[] {
  const offered = library.cultures.filter(
    (tag) => sameLanguage(tag, culture) && (resource.files.has(tag) || tag === library.defaultCulture),
  );
  const nearest = negotiateCulture([culture], offered) ?? culture;
  return [nearest, culture].flatMap((tag) => filesInLanguage(library, resource, tag));
}

/**
 * Every file that may give a culture its text, best first, with the language it is written in. Language
 * ranks above ownership: a library's translation beats the app's override in a fallback language.
 */
export function fallbackFiles(
  catalogs: readonly Catalog[],
  name: string,
  culture: string,
): Map<ResourceFile, string> {
  const files = new Map<ResourceFile, string>();
  const isShared = catalogs.filter(({ resources }) => resources.has(name)).length > 1;
  for (const wanted of new Set([culture, ...catalogs.map(({ defaultCulture }) => defaultCulture)])) {
    for (const [index, catalog] of catalogs.entries()) {
      const resource = catalog.resources.get(name);
      if (!resource) continue;
      // Over a library's resource, the app's `en-GB` file is an override for that region, and no source.
      const override = isShared ? { ...resource, sourceCulture: catalog.defaultCulture } : resource;
      const found =
        index === 0 ? filesInLanguage(catalog, override, wanted) : libraryFiles(catalog, resource, wanted);
      for (const file of found) files.set(file, file.culture || catalog.defaultCulture);
    }
  }
  return files;
}
