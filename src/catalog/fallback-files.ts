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

/** An `en-GB` file over a library's resource is for that region alone, unless the app is written in it. */
function isRegionalOverride(
  app: Catalog,
  { name, sourceCulture }: Resource,
  libraries: readonly Catalog[],
): boolean {
  const isLibrarys = (resource: string) => libraries.some(({ resources }) => resources.has(resource));
  if (sourceCulture === app.defaultCulture || !isLibrarys(name)) return false;
  return ![...app.resources.values()].some(
    (other) => other.sourceCulture === sourceCulture && !isLibrarys(other.name),
  );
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
  const add = (catalog: Catalog, found: readonly ResourceFile[]) => {
    for (const file of found) files.set(file, file.culture || catalog.defaultCulture);
  };
  const [app, ...libraries] = catalogs;
  const own = app?.resources.get(name);
  const ranked =
    app && own && isRegionalOverride(app, own, libraries)
      ? { ...own, sourceCulture: app.defaultCulture }
      : own;
  for (const wanted of new Set([culture, ...catalogs.map(({ defaultCulture }) => defaultCulture)])) {
    if (app && ranked) add(app, filesInLanguage(app, ranked, wanted));
    for (const library of libraries) {
      const resource = library.resources.get(name);
      if (resource) add(library, libraryFiles(library, resource, wanted));
    }
  }
  // A regional override is still better than no text, for a key that the library lacks.
  if (app && own) add(app, sourceFiles(app, own));
  return files;
}
