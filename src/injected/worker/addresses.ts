import { bundlePath } from '../../localization/resources/manifest.ts';
import { pathOf, readAppUrl } from '../../runtime/navigation/app-url.ts';
import { catchesAll, matchPattern, mayBeFile, parametersOf } from '../../runtime/navigation/route-pattern.ts';
import { attempt } from '../../runtime/platform.ts';
import { isSettingsFile } from '../../runtime/services/settings-file.ts';
import type { WorkerConfig } from './worker-config.ts';

/** A file that the worker keeps, under `url`. */
export interface AppFile {
  url: string;
  kind: 'hashed' | 'unhashed' | 'copied' | 'settings';
}

/** Which addresses are the app's. An origin is shared with downloads, APIs and other apps. */
export interface Addresses {
  /** All that is kept from the start. Bundles wait until their culture is used. */
  files: AppFile[];
  bundlesOf(culture: string): { name: string; url: string }[];
  fileAt(url: string): AppFile | undefined;
  /** Whether the address is one of a route, and not merely one that some route would take. */
  isRoute(url: string): boolean;
  /** Whether each route that has the address would take any other name in its place, as `/{slug}` does. */
  takesAnyName(url: string): boolean;
}

/** The same for each way to write an address. */
function keyOf(url: string): string {
  const [address = ''] = url.split('#');
  return attempt(() => decodeURI(address)) ?? address;
}

/** The addresses under which hosts serve an HTML file, besides its own. */
function shortForms(url: string): string[] {
  if (url.endsWith('/index.html'))
    return [url.replace(/index\.html$/, ''), url.replace(/\/index\.html$/, '')];
  return url.endsWith('.html') ? [url.replace(/\.html$/, '')] : [];
}

export function createAddresses(base: string, config: WorkerConfig): Addresses {
  const { manifest } = config;
  const { supported } = manifest.culture;
  const scheme = { base, prefixes: config.culturePrefix ? supported : [] };
  const patterns = config.patterns.filter((pattern) => !catchesAll(pattern));
  const absolute = (url: string) => new URL(url, base).href;

  function bundlesOf(culture: string) {
    const names = Object.keys(manifest.hashes);
    return names.map((name) => ({ name, url: absolute(bundlePath(manifest, name, culture)) }));
  }

  const files: AppFile[] = [];
  for (const kind of ['hashed', 'unhashed', 'copied'] as const) {
    for (const url of new Set(config[kind].map(absolute))) files.push({ url, kind });
  }

  const byKey = new Map<string, AppFile>();
  for (const file of files) {
    for (const url of [file.url, ...shortForms(file.url)]) byKey.set(keyOf(url), file);
  }
  for (const { url } of supported.flatMap(bundlesOf)) byKey.set(keyOf(url), { url, kind: 'hashed' });

  function fileAt(url: string): AppFile | undefined {
    // A host ignores the query, but a bundle's hash may be in it.
    const bare = url.replace(/[?#].*/, '');
    const file = byKey.get(keyOf(url)) ?? byKey.get(keyOf(bare));
    // Settings are often put on the server after the build.
    const isSettings = bare.startsWith(base) && isSettingsFile(bare.slice(base.length));
    return file ?? (isSettings ? { url: bare, kind: 'settings' } : undefined);
  }

  function patternsAt(url: string): string[] {
    const page = readAppUrl(url, scheme)?.page;
    if (page === undefined) return [];
    const path = pathOf(page);
    if (path === '/') return ['/'];
    return patterns.filter((pattern) => matchPattern(pattern, path) && !mayBeFile(pattern, path));
  }

  const hasOpenParameter = (pattern: string) => parametersOf(pattern).some((text) => !text.includes(':'));

  return {
    files,
    bundlesOf,
    fileAt,
    isRoute: (url) => patternsAt(url).length > 0,
    takesAnyName: (url) => patternsAt(url).every(hasOpenParameter),
  };
}
