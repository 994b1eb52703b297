import type { Clock } from '../../runtime/clock.ts';
import type { Platform } from '../../runtime/platform.ts';
import type { Bundle } from './bundle.ts';
import { createBundleCache } from './bundle-cache.ts';
import { fetchBundle } from './fetch-bundle.ts';
import { bundlePath, entryOf, type Manifest } from './manifest.ts';

export interface HostedBundles {
  /** Each bundle is loaded once, unless that fails. A resource with no files has an empty one. */
  load(name: string, culture: string): Promise<Bundle>;
  prune(): void;
}

/** The bundles that the build wrote: from IndexedDB if it has them, or else from the network. */
export function createHostedBundles(
  base: string,
  manifest: Manifest,
  platform: Pick<Platform, 'fetch'>,
  after: Clock['setTimeout'],
): HostedBundles {
  const cache = createBundleCache(base, manifest, after);
  /** `undefined` marks a URL that has failed. */
  const loads = new Map<string, Promise<Bundle> | undefined>();

  async function obtain(name: string, culture: string, url: string, fresh: boolean): Promise<Bundle> {
    const cached = await cache.read(name, culture);
    if (cached) return cached;
    const bundle = await fetchBundle(url, fresh, platform, after);
    // The dev server may have sent new hashes meanwhile, and this text must not be kept under one of those.
    if (url === base + bundlePath(manifest, name, culture)) cache.write(name, culture, bundle);
    return bundle;
  }

  return {
    prune: cache.prune,
    async load(name, culture) {
      if (!entryOf(manifest.hashes, name)) return [];
      const url = base + bundlePath(manifest, name, culture);
      const load = loads.get(url) ?? obtain(name, culture, url, loads.has(url));
      loads.set(url, load);
      load.catch(() => loads.set(url, undefined));
      return load;
    },
  };
}
