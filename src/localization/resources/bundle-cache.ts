import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import type { Clock } from '../../runtime/clock.ts';
import { type Bundle, isBundle } from './bundle.ts';
import { hashOf, type Manifest } from './manifest.ts';

/** A healthy database answers in a few milliseconds. One that takes longer is passed over until it does. */
const PATIENCE_MS = 250;

type Key = [name: string, hash: string, culture: string];

/** Keeps hashed bundles. It is only an optimisation: no method fails, and none keeps its caller waiting. */
export interface BundleCache {
  read(name: string, culture: string): Promise<Bundle | undefined>;
  write(name: string, culture: string, bundle: Bundle): void;
  /** Drops the bundles that the manifest no longer names. */
  prune(): void;
}

/** Each base has its own database, so two apps on one origin leave each other alone. */
export function createBundleCache(base: string, manifest: Manifest, after: Clock['setTimeout']): BundleCache {
  const store = createStore(`patois:${base}`, 'bundles');
  const keyOf = (name: string, culture: string): Key => [name, `${hashOf(manifest, name, culture)}`, culture];
  let stalled = false;

  async function use<T>(action: (store: UseStore) => Promise<T>): Promise<T | undefined> {
    try {
      return await action(store);
    } catch {
      return undefined;
    }
  }

  // Opening takes several milliseconds in another process, so it starts before the first read is known.
  use((store) => store('readonly', () => {}));

  function read(name: string, culture: string): Promise<Bundle | undefined> {
    if (stalled) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const cancel = after(() => {
        stalled = true;
        resolve(undefined);
      }, PATIENCE_MS);
      use((store) => get(keyOf(name, culture), store)).then((value) => {
        cancel();
        stalled = false;
        resolve(isBundle(value) ? value : undefined);
      });
    });
  }

  function isStale([name, hash, culture]: Key): boolean {
    if (!manifest.culture.supported.includes(culture)) return true;
    const current = hashOf(manifest, name, culture);
    // A resource whose hash is still in the index may be current.
    return current ? current !== hash : !manifest.index;
  }

  return {
    read,
    write(name, culture, bundle) {
      use((store) => set(keyOf(name, culture), bundle, store));
    },
    prune() {
      use(async (store) => {
        const stored = await keys<Key>(store);
        await delMany(stored.filter(isStale), store);
      });
    },
  };
}
