import type { Boot } from '../localization/boot.ts';
import { CULTURE } from '../localization/cultures/culture.ts';
import { VIEW } from '../localization/cultures/culture-view.ts';
import { entryOf, type Manifest } from '../localization/resources/manifest.ts';
import { refreshResource, setSupportedCultures } from '../localization/resources/refresh-resource.ts';
import type { ResourceStore } from '../localization/resources/resource-store.ts';
import { contextOf, type Owner } from '../runtime/dispatcher/owner.ts';

/** The part of `import.meta.hot` that is used here. */
interface Channel {
  on(event: string, listener: (manifest: Manifest) => void): void;
  send(event: string): void;
}

/** A culture whose last file was deleted is left, and its text forgotten. */
async function applyCultures(
  host: Owner,
  store: ResourceStore,
  settings: Manifest['culture'],
): Promise<void> {
  const { supported } = settings;
  const culture = contextOf(host, CULTURE);
  setSupportedCultures(host, supported);
  if (!supported.includes(culture.ui.peek())) await culture.set(settings.default);

  for (const loaded of store.bundles.values()) {
    const removed = [...loaded.keys()].filter((tag) => !supported.includes(tag));
    for (const tag of removed) loaded.delete(tag);
  }
}

/** An edited message may nest a resource that is not here yet. */
async function loadNewlyNested(store: ResourceStore): Promise<void> {
  const loads: unknown[] = [];
  for (const [name, loaded] of [...store.bundles]) {
    for (const tag of [...loaded.keys()]) loads.push(store.load([name], tag));
  }
  await Promise.all(loads);
}

/** Shows the dev server's new resources in a running host. Nothing remounts. */
async function applyManifest(boot: Boot, host: Owner, { hashes, uses, culture }: Manifest): Promise<void> {
  const { store } = contextOf(host, VIEW);
  const before = store.manifest.hashes;
  // Every hash covers the list of cultures too.
  if (JSON.stringify(before) === JSON.stringify(hashes)) return;

  Object.assign(boot.manifest, { hashes, uses });
  Object.assign(store.manifest, { hashes, uses });
  await applyCultures(host, store, culture);

  const changed = [...store.bundles.keys()].filter((name) => entryOf(before, name) !== entryOf(hashes, name));
  await loadNewlyNested(store);
  await Promise.all(changed.map((name) => refreshResource(host, name)));
}

/** Vite closes its overlay only for an update of code. One that another plugin opened has to stay. */
function closeOverlay(): void {
  for (const overlay of document.querySelectorAll<Element & { close(): void }>('vite-error-overlay')) {
    if (overlay.shadowRoot?.textContent?.includes('[plugin:patois]')) overlay.close();
  }
}

/** Applies each manifest that the dev server sends as `event`, one after another. */
export function followResources(boot: Boot, host: Owner, channel: Channel, event: string): void {
  let updates = Promise.resolve();

  async function apply(manifest: Manifest): Promise<void> {
    if (!host.ended) await applyManifest(boot, host, manifest);
  }

  channel.on(event, (manifest) => {
    closeOverlay();
    updates = updates.then(() => apply(manifest)).catch(console.error);
  });
  // A file may have changed or broken while the page loaded.
  channel.send(event);
}
