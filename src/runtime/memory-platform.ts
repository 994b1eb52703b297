import { createMemoryHistory, type MemoryHistory } from './memory-history.ts';
import type { Platform } from './platform.ts';

export interface MemoryPlatformOptions {
  /** Absolute, or a path on `http://localhost`. */
  url?: string | undefined;
  languages?: readonly string[] | undefined;
  storage?: Readonly<Record<string, string>> | undefined;
  /** Answers 404 unless set. */
  fetch?: ((request: Request) => Response | Promise<Response>) | undefined;
  /** Answers yes unless set. */
  confirm?: ((question: string) => boolean) | undefined;
  document?: Document | undefined;
}

export interface MemoryPlatform extends Platform {
  readonly history: MemoryHistory;
  /** The URLs that the browser was asked to load in full, reloads among them. */
  readonly loads: readonly string[];
  /** Whether a full load or `unload` has ended the page. */
  readonly unloaded: boolean;
  /** Closes the tab. If `beforeunload` objects, `confirm` decides. Tells whether the page went. */
  unload(): boolean;
}

function createMemoryStorage(initial: Readonly<Record<string, string>>): Platform['localStorage'] {
  const stored = new Map(Object.entries(initial));
  return {
    getItem: (key) => stored.get(key) ?? null,
    setItem(key, value) {
      stored.set(key, value);
    },
    removeItem(key) {
      stored.delete(key);
    },
  };
}

function createMemoryFetch(answer: MemoryPlatformOptions['fetch']): Platform['fetch'] {
  return async (input, init) => {
    const request = new Request(input, init);
    request.signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      request.signal.addEventListener('abort', () => reject(request.signal.reason));
      const response = answer?.(request) ?? new Response(null, { status: 404 });
      Promise.resolve(response).then(resolve, reject);
    });
  };
}

/** A window with its storage and history in memory, for tests and for the build. */
export function createMemoryPlatform(options: MemoryPlatformOptions = {}): MemoryPlatform {
  const loads: string[] = [];
  const reload = () => load(href());
  const [history, href] = createMemoryHistory(new URL(options.url ?? '/', 'http://localhost').href, {
    reload,
    onPop: () => platform.dispatchEvent(new Event('popstate')),
  });

  function mayUnload(): boolean {
    const unopposed = platform.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    return unopposed || platform.confirm('Leave this page?');
  }

  function endPage(): void {
    platform.unloaded = true;
    platform.dispatchEvent(new Event('pagehide'));
  }

  function load(url: string | URL): void {
    if (!mayUnload()) return;
    loads.push(`${url}`);
    // Another program takes a `mailto:` or the like, and the page stays.
    if (/^https?:/.test(new URL(url, href()).protocol)) endPage();
  }

  const platform = Object.assign(new EventTarget(), {
    loads,
    history,
    unloaded: false,
    unload(): boolean {
      const goes = mayUnload();
      if (goes) endPage();
      return goes;
    },
    document: options.document,
    navigator: { languages: options.languages ?? [] },
    confirm: options.confirm ?? ((_question: string) => true),
    fetch: createMemoryFetch(options.fetch),
    localStorage: createMemoryStorage(options.storage ?? {}),
    scrollX: 0,
    scrollY: 0,
    scrollTo({ left = 0, top = 0 }: ScrollToOptions): void {
      platform.scrollX = left;
      platform.scrollY = top;
    },
    location: {
      get href(): string {
        return href();
      },
      assign: load,
      replace: load,
      reload,
    },
  });
  return platform;
}
