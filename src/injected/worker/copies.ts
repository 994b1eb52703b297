import { createBundleCache } from '../../localization/resources/bundle-cache.ts';
import { fetchBundle } from '../../localization/resources/fetch-bundle.ts';
import type { Manifest } from '../../localization/resources/manifest.ts';
import { systemTimeout } from '../../runtime/clock.ts';
import type { Addresses, AppFile } from './addresses.ts';

/** The worker's copies of the app's files. */
export interface Copies {
  /** It never fails, since a broken cache must not stand between the page and the network. */
  find(url: string): Promise<Response | undefined>;
  homePage(): Promise<Response | undefined>;
  /** Fetches all that this deploy needs and the cache lacks. It fails unless the app can then open offline. */
  fill(): Promise<void>;
  addFile(file: AppFile): Promise<void>;
  addCulture(culture: string): Promise<void>;
  /** Brings a file's copy into line with an answer of the server's. */
  refresh(file: AppFile, response: Response): Promise<void>;
  /** Drops what only earlier deploys used. */
  prune(): Promise<void>;
  clear(): Promise<void>;
}

export const isHtml = (response: Response): boolean =>
  /html/.test(response.headers.get('Content-Type') ?? '');

/** A host with a catch-all rewrite answers for a missing file with a page, and so does one that asks for a sign-in. */
function isFile({ url }: AppFile, response: Response): boolean {
  return response.status === 200 && isHtml(response) === /\.x?html?$/.test(url);
}

function isGone(response: Response): boolean {
  if (response.redirected) return false;
  return response.status === 404 || response.status === 410 || (response.status === 200 && isHtml(response));
}

export function createCopies(base: string, manifest: Manifest, addresses: Addresses): Copies {
  const cacheName = `patois:${base}`;
  const { supported } = manifest.culture;
  const database = createBundleCache(base, manifest, systemTimeout);
  const homeUrl = `${base}?deploy=${manifest.deploy}`;
  /** An empty entry, from which the next deploy's worker learns that the visitor uses the culture. */
  const usedMark = (culture: string) => `${base}?used=${culture}`;

  /** Open pages go on using the worker after it has removed itself, and must not bring its cache back. */
  let cleared = false;

  const find = (url: string) => caches.match(url, { cacheName, ignoreVary: true }).catch(() => undefined);

  async function put(url: string, response: Response): Promise<void> {
    if (cleared) return;
    const cache = await caches.open(cacheName);
    // The copy forgets any redirect, for which a browser would refuse the response as a page.
    await cache.put(url, new Response(response.body, response));
  }

  async function remove(url: string): Promise<void> {
    if (cleared) return;
    const cache = await caches.open(cacheName);
    await cache.delete(url, { ignoreVary: true });
  }

  async function update(file: AppFile, response: Response): Promise<void> {
    if (isFile(file, response)) {
      await put(file.url, response);
      return;
    }
    if (isGone(response)) await remove(file.url);
    // A clone that nobody reads would hold the whole body in memory.
    await response.body?.cancel();
  }

  async function refresh(file: AppFile, response: Response): Promise<void> {
    if (await find(homeUrl)) await update(file, response);
  }

  async function addFile(file: AppFile): Promise<void> {
    if (file.kind !== 'hashed') {
      await update(file, await fetch(file.url, { cache: 'no-cache' }));
      return;
    }
    if (await find(file.url)) return;
    const response = await fetch(file.url);
    if (!isFile(file, response)) throw new Error(`${file.url} is not on the server.`);
    await put(file.url, response);
  }

  async function addCulture(culture: string): Promise<void> {
    await put(usedMark(culture), new Response());
    for (const { name, url } of addresses.bundlesOf(culture)) {
      if (await find(url)) continue;
      // The page's own copy is used where it has one, so that nothing is downloaded twice.
      const stored = await database.read(name, culture);
      const bundle = stored ?? (await fetchBundle(url, false, self, systemTimeout));
      await put(url, Response.json(bundle));
    }
  }

  async function fill(): Promise<void> {
    const home = await fetch(base, { cache: 'no-cache' });
    const html = await home.clone().text();
    if (!html.includes(`"deploy":"${manifest.deploy}"`)) throw new Error('The deploy has changed.');

    for (const file of addresses.files) await addFile(file);
    for (const culture of supported) {
      if (await find(usedMark(culture))) await addCulture(culture);
    }
    await put(homeUrl, home);
  }

  async function prune(): Promise<void> {
    const cache = await caches.open(cacheName);
    const marks = [homeUrl, ...supported.map(usedMark)];
    for (const { url } of await cache.keys()) {
      const isCurrent = marks.includes(url) || addresses.fileAt(url)?.url === url;
      if (!isCurrent) await remove(url);
    }
  }

  async function clear(): Promise<void> {
    cleared = true;
    await caches.delete(cacheName);
  }

  return { find, homePage: () => find(homeUrl), fill, addFile, addCulture, refresh, prune, clear };
}
