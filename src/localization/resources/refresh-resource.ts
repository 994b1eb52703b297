import { batch } from '@preact/signals';
import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { VIEW } from '../cultures/culture-view.ts';
import type { Bundle } from './bundle.ts';
import { loadId } from './resource-store.ts';

/** The latest refresh of each resource's bundles, so that a slow answer does not undo a later one. */
const latest = /* @__PURE__ */ new WeakMap<object, object>();

/** Asks a resource's source again, and shows the new text at once. If that fails, the old text stays. */
export async function refreshResource(owner: Owner, name: string): Promise<void> {
  const { store } = contextOf(owner, VIEW);
  // A load that began earlier brings the old text, which has to be there to be replaced.
  const earlier = store.manifest.culture.supported.map((culture) => store.loads.get(loadId(name, culture)));
  await Promise.allSettled(earlier);
  const loaded = store.bundles.get(name);
  if (!loaded) return;
  const fresh = new Map<string, Bundle>();
  latest.set(loaded, fresh);
  // A switch may add a culture while the others load.
  while (fresh.size < loaded.size) {
    const cultures = [...loaded.keys()].filter((culture) => !fresh.has(culture));
    await Promise.all(cultures.map(async (culture) => fresh.set(culture, await store.read(name, culture))));
  }
  if (latest.get(loaded) !== fresh) return;
  batch(() => {
    for (const layer of [...loaded.values()].flat()) store.i18next.removeResourceBundle(layer.culture, name);
    for (const [culture, bundle] of fresh) store.put(name, culture, bundle);
    store.revision.value++;
  });
}

/** For the dev server and the translator's preview, where cultures come and go. */
export function setSupportedCultures(owner: Owner, cultures: readonly string[]): void {
  const { store } = contextOf(owner, VIEW);
  // In place, since the router's prefixes are the same array.
  (store.manifest.culture.supported as string[]).splice(0, Infinity, ...cultures);
  store.revision.value++;
}
