import { createBundleCache } from '../localization/resources/bundle-cache.ts';
import { fetchBundle } from '../localization/resources/fetch-bundle.ts';
import { bundlePath, type Manifest } from '../localization/resources/manifest.ts';
import { systemTimeout } from '../runtime/clock.ts';

export interface WorkerConfig {
  manifest: Manifest;
  /** Changes with any file of the build, so that the browser installs the worker anew. */
  revision: string;
  /** From the base. Their names change with their content. */
  hashed: string[];
  /** From the base. They may change on the server at any time. */
  plain: string[];
}

/** The worker's globals. TypeScript cannot load their library beside the DOM's. */
interface WorkerScope {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

interface WorkerEvent {
  data: unknown;
  request: Request;

  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** A network that takes longer than this is treated as down. The next request tries it again. */
const PATIENCE_MS = 4000;

/** Pages always come from the network while there is one, so the worker cannot pin a visitor to a deploy. */
export function runWorker({ manifest, ...files }: WorkerConfig): void {
  const worker = self as unknown as WorkerScope;
  const base = worker.registration.scope;
  const cacheName = `patois:${base}`;
  const { supported } = manifest.culture;
  const urlOf = (path: string) => new URL(path, base).href;
  const shell = urlOf(`?deploy=${manifest.deploy}`);
  const usedMark = (culture: string) => urlOf(`?used=${culture}`);
  const bundlesOf = (culture: string) =>
    Object.keys(manifest.hashes).map((name) => [name, urlOf(bundlePath(manifest, name, culture))] as const);
  const plain = new Set(files.plain.map(urlOf));
  const hashed = new Set([...files.hashed.map(urlOf), ...supported.flatMap(bundlesOf).map(([, url]) => url)]);
  const database = createBundleCache(base, manifest, systemTimeout);
  // A broken cache must not stand between the page and the network.
  const cached = (url: string) => caches.match(url, { cacheName, ignoreVary: true }).catch(() => undefined);
  // The copy forgets any redirect, for which a browser would refuse the response as a page.
  const keep = async (url: string, response: Response) =>
    (await caches.open(cacheName)).put(url, new Response(response.body, response));
  let keeping: Promise<unknown> = Promise.resolve();

  async function keepFile(url: string): Promise<void> {
    if (hashed.has(url) && (await cached(url))) return;
    const response = await fetch(url, { cache: hashed.has(url) ? 'default' : 'no-cache' });
    const isPage = /html/.test(`${response.headers.get('Content-Type')}`);
    if (response.ok && isPage === url.endsWith('.html')) await keep(url, response);
    else if (hashed.has(url)) throw new Error(`${url} is not on the server.`);
  }

  /** The page's own copies are used where it has them, so that nothing is downloaded twice. */
  async function keepCulture(culture: string): Promise<void> {
    await keep(usedMark(culture), new Response());
    for (const [name, url] of bundlesOf(culture)) {
      if (await cached(url)) continue;
      const bundle =
        (await database.read(name, culture)) ?? (await fetchBundle(url, false, self, systemTimeout));
      await keep(url, Response.json(bundle));
    }
  }

  async function install(): Promise<void> {
    const page = await fetch(base, { cache: 'no-cache' });
    if (!(await page.clone().text()).includes(`"deploy":"${manifest.deploy}"`))
      throw new Error('The deploy has changed.');
    for (const url of [...files.hashed, ...files.plain]) await keepFile(urlOf(url));
    for (const culture of supported) if (await cached(usedMark(culture))) await keepCulture(culture);
    await keep(shell, page);
    await worker.skipWaiting();
  }

  async function activate(): Promise<void> {
    const cache = await caches.open(cacheName);
    const marks = [shell, ...supported.map(usedMark)];
    for (const { url } of await cache.keys()) {
      if (!hashed.has(url) && !plain.has(url) && !marks.includes(url))
        await cache.delete(url, { ignoreVary: true });
    }

    await worker.clients.claim();
  }

  async function networkFirst(network: Promise<Response>, url: string): Promise<Response> {
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
    const response = await Promise.race([network, late]).catch(() => undefined);
    return response && response.status < 500 ? response : ((await cached(url)) ?? network);
  }

  /** A page of this app without the flag means that the option has been turned off. */
  async function leaveIfUnwanted(response: Response): Promise<void> {
    const html = /html/.test(`${response.headers.get('Content-Type')}`) ? await response.text() : '';
    if (!html.includes(`"base":${JSON.stringify(manifest.base)}`) || html.includes('"offline":true')) return;
    await worker.registration.unregister();
    await caches.delete(cacheName);
  }

  worker.addEventListener('install', (event) => event.waitUntil(install()));
  worker.addEventListener('activate', (event) => event.waitUntil(activate()));
  worker.addEventListener('message', (event) => {
    const used = supported.filter((culture) => [event.data].flat().includes(culture));
    // In turn, so that a message does not fetch what the one before it is fetching.
    keeping = keeping.then(() => Promise.allSettled(used.map(keepCulture)));
    event.waitUntil(keeping);
    // A page that was loading as the worker became active is missed by the first claim.
    event.waitUntil(worker.clients.claim());
  });
  worker.addEventListener('fetch', (event) => {
    const { request } = event;
    const { url } = request;
    if (request.method !== 'GET') return;
    if (request.mode === 'navigate') {
      // No navigation preload: when that fails, Firefox may show its error page in place of the fallback.
      const network = fetch(request);
      event.waitUntil(network.then((response) => leaveIfUnwanted(response.clone())).catch(() => {}));
      event.respondWith(networkFirst(network, plain.has(url) ? url : shell));
    } else if (hashed.has(url)) event.respondWith(cached(url).then((response) => response ?? fetch(request)));
    else if (plain.has(url)) event.respondWith(networkFirst(fetch(request), url));
  });
}
