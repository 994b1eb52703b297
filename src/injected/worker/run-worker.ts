import { type AppFile, createAddresses } from './addresses.ts';
import { partFor } from './byte-range.ts';
import { type Copies, createCopies, isHtml } from './copies.ts';
import type { WorkerConfig } from './worker-config.ts';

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

/** For the home page, once another address has used up its time. */
const PROBE_MS = 2000;

/** For work beside an answer, whose failure the page hears of through the answer or not at all. */
function ignore(): void {}

/** The server's answer, unless it fails, is an error of the server's or is late. */
async function goodAnswer(network: Promise<Response>, patienceMs: number): Promise<Response | undefined> {
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, patienceMs));
  const response = await Promise.race([network, late]).catch(ignore);
  return response && response.status < 500 ? response : undefined;
}

/** A good answer, or else the copy. With neither, whatever the server sends. */
async function networkFirst(
  network: Promise<Response>,
  findCopy: () => Promise<Response | undefined>,
): Promise<Response> {
  const response = await goodAnswer(network, PATIENCE_MS);
  if (response) return response;
  const copy = await findCopy();
  return copy ?? network;
}

async function answerFile(event: WorkerEvent, file: AppFile, copies: Copies): Promise<Response> {
  const { request } = event;
  async function findCopy(): Promise<Response | undefined> {
    const copy = await copies.find(file.url);
    return copy && partFor(request, copy);
  }

  if (file.kind === 'hashed') {
    const copy = await findCopy();
    return copy ?? fetch(request);
  }

  const network = fetch(request);
  // What a host sends for `/terms` need not be terms.html.
  const isOwnAddress = request.url.split('?')[0] === file.url;
  // A built file of a later deploy would not fit the kept home page. That deploy's worker replaces both.
  if (isOwnAddress && file.kind !== 'unhashed') {
    event.waitUntil(network.then((response) => copies.refresh(file, response.clone())).catch(ignore));
  }
  const answer = networkFirst(network, findCopy);
  // These settings are optional. With no copy, there were none when the server last answered.
  if (file.kind === 'settings') return answer.catch(() => new Response(null, { status: 404 }));
  return answer;
}

/** An address that may be anything gets whatever the server sends, however late. */
async function answerUnknown(network: Promise<Response>, copies: Copies): Promise<Response> {
  try {
    return await network;
  } catch {
    const home = await copies.homePage();
    return home ?? Response.error();
  }
}

/** Pages always come from the network while there is one, so the worker cannot pin a visitor to a deploy. */
export function runWorker(config: WorkerConfig): void {
  const worker = self as unknown as WorkerScope;
  const { manifest } = config;
  const base = worker.registration.scope;
  const addresses = createAddresses(base, config);
  const copies = createCopies(base, manifest, addresses);
  let keeping = Promise.resolve();

  /** A page of this app without the flag means that the option has been turned off. */
  async function leaveIfUnwanted(response: Response): Promise<void> {
    if (!isHtml(response)) return;
    const html = await response.clone().text();
    const isThisApp = html.includes(`"base":${JSON.stringify(manifest.base)}`);
    if (!isThisApp || html.includes('"offline":true')) return;
    await worker.registration.unregister();
    await copies.clear();
  }

  function answerRoute(event: WorkerEvent): Promise<Response> {
    // No navigation preload: when that fails, Firefox may show its error page in place of the fallback.
    const network = fetch(event.request);
    event.waitUntil(network.then(leaveIfUnwanted).catch(ignore));
    const isCertain = !addresses.takesAnyName(event.request.url);
    return networkFirst(network, isCertain ? copies.homePage : () => homePageIfServerIsDown(network));
  }

  /** `/{slug}` takes `/export` too. If the server has the home page at hand, the trouble is that address's own. */
  async function homePageIfServerIsDown(network: Promise<Response>): Promise<Response | undefined> {
    const home = await goodAnswer(fetch(base, { method: 'HEAD', cache: 'no-store' }), PROBE_MS);
    return home ? answerUnknown(network, copies) : copies.homePage();
  }

  /** A page names the cultures that it has used, and the settings files that it loaded. */
  async function keepUsed(used: unknown[]): Promise<void> {
    const files = used.map((entry) => addresses.fileAt(String(entry)));
    for (const file of files) {
      if (file?.kind === 'settings') await copies.addFile(file).catch(ignore);
    }
    const cultures = manifest.culture.supported.filter((culture) => used.includes(culture));
    await Promise.allSettled(cultures.map(copies.addCulture));
  }

  worker.addEventListener('install', (event) => {
    event.waitUntil(copies.fill().then(() => worker.skipWaiting()));
  });

  worker.addEventListener('activate', (event) => {
    event.waitUntil(copies.prune().then(() => worker.clients.claim()));
  });

  worker.addEventListener('message', (event) => {
    // In turn, so that a message does not fetch what the one before it is fetching.
    keeping = keeping.then(() => keepUsed([event.data].flat()));
    event.waitUntil(keeping);
    // A page that was loading as the worker became active is missed by the first claim.
    event.waitUntil(worker.clients.claim());
  });

  worker.addEventListener('fetch', (event) => {
    const { request } = event;
    if (request.method !== 'GET') return;
    const file = addresses.fileAt(request.url);
    if (file) event.respondWith(answerFile(event, file, copies));
    else if (request.mode !== 'navigate') return;
    else if (addresses.isRoute(request.url)) event.respondWith(answerRoute(event));
    else event.respondWith(answerUnknown(fetch(request), copies));
  });
}
