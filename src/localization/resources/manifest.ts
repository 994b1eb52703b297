import type { CultureSettings } from '../cultures/resolve-culture.ts';
import type { SplitPlan } from './split-plan.ts';

/** How resources lean on each other. */
export interface ResourceLinks {
  /** For a resource, the ones it takes missing keys from, nearest first. */
  inherits?: Readonly<Record<string, readonly string[]>> | undefined;
  /** The resource that every other takes missing keys from, last of all. */
  fallbackResource?: string | undefined;
}

/** What the build tells the page. It travels in the HTML, so changed text does not rename any script. */
export interface Manifest extends ResourceLinks {
  deploy?: string | undefined;
  /** Absent in production. */
  mode?: 'development' | 'prerender' | undefined;
  base: string;
  culture: CultureSettings;
  /** The URL of a bundle, from the base, with `{name}`, `{culture}` and `{hash}`. */
  bundleName: string;
  /** For each resource, one hash over all its cultures, or one for each supported culture, with spaces between. */
  hashes: Readonly<Record<string, string>>;
  /** Set while `hashes` is only a part: the resource whose messages are all of them. */
  index?: string | undefined;
  split?: SplitPlan | undefined;
  /** For a resource, the ones that its messages nest. */
  uses?: Readonly<Record<string, readonly string[]>>;
  /** The resources that every page needs. */
  preload: readonly string[];
}

/** The resource that holds Patois's own texts. */
export const OWN_RESOURCE = 'Patois';

/** A resource may be called `constructor`. */
export const entryOf = <T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

/** The named resources, then those they take keys from, in look-up order. With `uses`, also those they nest. */
export function withLinked(names: Iterable<string>, links: ResourceLinks, uses?: Manifest['uses']): string[] {
  const all = new Set(names);
  function follow(): void {
    for (const name of all) {
      for (const parent of entryOf(links.inherits, name) ?? []) all.add(parent);
      for (const nested of entryOf(uses, name) ?? []) all.add(nested);
    }
  }
  follow();
  if (links.fallbackResource) all.add(links.fallbackResource);
  follow();
  return [...all];
}

/** `undefined` for a bundle that the manifest does not know. */
export function hashOf(manifest: Manifest, name: string, culture: string): string | undefined {
  const hashes = entryOf(manifest.hashes, name)?.split(' ') ?? [];
  return hashes[manifest.culture.supported.indexOf(culture)] ?? hashes[0];
}

/** From the app's base. */
export function bundlePath(manifest: Manifest, name: string, culture: string): string {
  return manifest.bundleName
    .replace('{hash}', `${hashOf(manifest, name, culture)}`)
    .replace('{culture}', culture)
    .replace('{name}', name.split('/').map(encodeURIComponent).join('/'));
}
