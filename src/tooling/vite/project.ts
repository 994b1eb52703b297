import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { normalizePath, type ResolvedConfig } from 'vite';
import { buildBundle } from '../../catalog/build-bundle.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import { needsOf } from '../../catalog/message-needs.ts';
import { PSEUDO_CULTURES, pseudoBundle } from '../../catalog/pseudo.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { type CultureSettings, cultureSettings } from '../../localization/cultures/resolve-culture.ts';
import { LOCALE_DATA_RESOURCE } from '../../localization/locale-data/locale-data.ts';
import type { Bundle } from '../../localization/resources/bundle.ts';
import { bundlePath, type Manifest, OWN_RESOURCE } from '../../localization/resources/manifest.ts';
import { readFolderCatalog } from '../files/read-folder-catalog.ts';
import { localeBundle, needsLocaleData } from '../locale-data/locale-bundle.ts';
import { checkedTag, checkOptions } from './check-options.ts';
import { contentHash } from './content-hash.ts';
import { readLibraries } from './libraries.ts';
import type { PatoisOptions } from './options.ts';

/** An app's resources, read and made into bundles. */
export interface Project {
  /** The app's, then its libraries'. */
  catalogs: [Catalog, ...Catalog[]];
  manifest: Manifest;
  /** As JSON, by resource and then culture. */
  bundles: Map<string, Map<string, string>>;
  needs: ReturnType<typeof needsOf>;
}

type ProjectConfig = Pick<ResolvedConfig, 'root' | 'publicDir' | 'base' | 'command'>;

export const resourceFolder = (config: ProjectConfig, options: PatoisOptions): string =>
  options.resources
    ? resolve(config.root, options.resources)
    : resolve(config.publicDir || resolve(config.root, 'public'), 'resources');

function bundleFor(
  catalogs: Catalog[],
  name: string,
  culture: string,
  pseudo: readonly string[],
  settings: CultureSettings,
): Bundle {
  if (!pseudo.includes(culture)) return buildBundle(catalogs, name, culture);
  // A private-use suffix keeps the source language's plural rules, and keeps its real text apart in i18next.
  const suffix = `-x-${culture.replace('-', '').toLowerCase()}`;
  const bundle = pseudoBundle(buildBundle(catalogs, name, settings.default), culture);
  return bundle.map((layer) => ({ ...layer, culture: layer.culture + suffix }));
}

/** It throws a `CatalogError` if a file is broken. */
export async function readProject(config: ProjectConfig, options: PatoisOptions): Promise<Project> {
  const folder = resourceFolder(config, options);
  const development = config.command === 'serve';
  const defaultCulture = checkedTag(options.culture?.default ?? 'en');
  const root = normalizePath(relative(config.root, folder));
  const { pattern, syntax, dialect } = options;
  const reading = { defaultCulture, pattern, syntax, dialect, root };
  // An app whose texts are all in its code has no folder yet.
  const hasFolder = options.resources || existsSync(folder);
  const app = hasFolder ? await readFolderCatalog(folder, reading) : readCatalog([], reading);
  const catalogs: Project['catalogs'] = [app, ...(await readLibraries(config.root))];
  const names = [...new Set(catalogs.flatMap(({ resources }) => [...resources.keys()]))];

  const cultures = options.culture?.supported?.map(checkedTag) ?? app.cultures;
  const pseudo =
    development && options.pseudo !== false ? PSEUDO_CULTURES.filter((tag) => !cultures.includes(tag)) : [];
  const culture = cultureSettings({
    ...options.culture,
    default: defaultCulture,
    supported: [...cultures, ...pseudo],
  });
  checkOptions(options, culture, names);
  const bundles = new Map(
    names.map((name) => {
      const texts = culture.supported.map(
        (tag) => [tag, JSON.stringify(bundleFor(catalogs, name, tag, pseudo, culture))] as const,
      );
      return [name, new Map(texts)];
    }),
  );
  if (culture.supported.some(needsLocaleData)) {
    const data = culture.supported.map((tag) => [tag, JSON.stringify(localeBundle(tag))] as const);
    bundles.set(LOCALE_DATA_RESOURCE, new Map(data));
  }
  // The dev server embeds nothing, so that every resource can change without a reload.
  const hosted = [...bundles].filter(([name]) => development || !options.embed?.includes(name));
  const needs = needsOf(catalogs);

  return {
    catalogs,
    bundles,
    needs,
    manifest: {
      mode: development ? 'development' : undefined,
      base: config.base,
      culture,
      bundleName: options.bundleName ?? 'resources/{name}.{culture}.{hash}.json',
      hashes: Object.fromEntries(hosted.map(([name, texts]) => [name, contentHash([...texts].flat())])),
      inherits: options.inherits,
      fallbackResource: options.fallbackResource,
      uses: needs.uses,
      preload: [OWN_RESOURCE, ...(options.preload ?? [])],
    },
  };
}

/** Each hosted bundle, by its file's path from the base. */
export function* bundleFiles({ manifest, bundles }: Project): Generator<[path: string, json: string]> {
  for (const name of Object.keys(manifest.hashes)) {
    for (const [culture, json] of bundles.get(name) ?? []) {
      yield [decodeURIComponent(bundlePath(manifest, name, culture).replace(/\?.*/, '')), json];
    }
  }
}
