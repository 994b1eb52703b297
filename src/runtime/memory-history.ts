import { systemClock } from './clock.ts';
import type { Platform } from './platform.ts';

type BrowserHistory = Platform['history'];

export interface MemoryHistory extends BrowserHistory {
  /** While set, `pushState` and `replaceState` throw, as WebKit's do for a page that calls them too often. */
  refusing: boolean;
}

interface Window {
  reload(): void;
  onPop(): void;
}

/** A session history, and a function that gives the URL of its current entry. */
export function createMemoryHistory(url: string, window: Window): [MemoryHistory, href: () => string] {
  let current = { href: url, state: null as unknown };
  const entries = [current];

  function entryFor(state: unknown, target: string | URL | null | undefined) {
    if (history.refusing) throw new DOMException('The history is being changed too often.', 'SecurityError');
    return { href: new URL(target ?? current.href, current.href).href, state: structuredClone(state) };
  }

  function traverse(distance: number): void {
    const next = entries[entries.indexOf(current) + distance];
    if (!next) return;
    current = next;
    window.onPop();
  }

  const history: MemoryHistory = {
    refusing: false,
    scrollRestoration: 'auto',
    get state() {
      return current.state;
    },
    pushState(state, _, target) {
      const next = entryFor(state, target);
      entries.splice(entries.indexOf(current) + 1, Infinity, next);
      current = next;
    },
    replaceState(state, _, target) {
      Object.assign(current, entryFor(state, target));
    },
    go(delta = 0) {
      // A browser reads `NaN` as 0, and 0 as a reload.
      const distance = Math.trunc(delta) || 0;
      if (distance === 0) window.reload();
      else systemClock.nextTask(() => traverse(distance));
    },
  };
  return [history, () => current.href];
}
