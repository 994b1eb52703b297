import { expect } from '@playwright/test';
import { shortName } from './parts.ts';

/** Waits until the page has a bundle in IndexedDB, which it writes last, after taking it in. */
export const stored = (page, name, culture) =>
  expect.poll(() => storedBundles(page)).toContain(`${name}.${culture}`);

/** The bundles in IndexedDB, as `Name.culture`. With `replacement`, it overwrites each with that. */
export async function storedBundles(page, replacement) {
  const stored = await page.evaluate(async (value) => {
    const done = (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const database = await done(indexedDB.open(`patois:${window.__patois.manifest.base}`));
    const store = database.transaction('bundles', 'readwrite').objectStore('bundles');
    const keys = await done(store.getAllKeys());
    if (value !== undefined) await Promise.all(keys.map((key) => done(store.put(value, key))));
    await new Promise((resolve) => store.transaction.addEventListener('complete', resolve));
    database.close();
    return keys;
  }, replacement);
  return stored.map(([name, , culture]) => `${shortName(name)}.${culture}`).sort();
}
