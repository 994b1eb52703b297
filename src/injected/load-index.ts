import type { Bundle } from '../localization/resources/bundle.ts';
import { entryOf } from '../localization/resources/manifest.ts';
import type { Page } from './start-boot.ts';

/** The part of the head script for a page that knows only its own hashes: the others are loaded when first needed. */
export function loadIndex({ boot, ui }: Page): void {
  const { manifest, hosted } = boot;
  const { index } = manifest;

  async function completeHashes(name: string, culture: string): Promise<void> {
    const [layer] = await hosted.load(name, culture);
    Object.assign(manifest.hashes, layer?.messages);
    manifest.index = undefined;
    // Only now can every stored bundle be told to be current or stale.
    hosted.prune();
  }

  async function load(name: string, culture: string): Promise<Bundle> {
    const known = entryOf(manifest.hashes, name) !== undefined;
    if (!known && manifest.index) await completeHashes(manifest.index, culture);
    return hosted.load(name, culture);
  }

  boot.hosted = { ...hosted, load };
  // With `split`, nearly every navigation needs a part, and it should not have to wait for the index first.
  if (manifest.split && index) boot.onStart.push(() => completeHashes(index, ui).catch(() => {}));
}
