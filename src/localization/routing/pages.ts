import { type ReadonlySignal, signal } from '@preact/signals';
import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import { partsOf } from '../../runtime/navigation/app-url.ts';
import type { Arrival } from '../../runtime/navigation/arrival.ts';
import { HistoryEntries, type Scroll } from '../../runtime/navigation/history-entries.ts';
import { VIEW } from '../cultures/culture-view.ts';
import { runEntryChecks } from './entry-checks.ts';
import { createPageLoader, type PageLoader, resourcesOf } from './page-loader.ts';
import { isSamePage, type Place, type RouteTable } from './route-table.ts';

/** How a page is come to. */
export interface Approach {
  /** What happens in the history. With `pop`, the browser has already moved. */
  move: 'push' | 'replace' | 'pop';
  /** Leaves focus and scroll position alone, even with a fragment in the URL. */
  inPlace?: boolean;
  /** Runs the checks and mounts the page anew, though it is the one on screen. */
  anew?: boolean;
}

/** One navigation that has committed. A switch that rewrites the URL is no new visit. */
export interface Visit {
  /** The last visit's, if the view is to stay where it is. */
  arrival: Arrival;
  /** Changes when the page is to be mounted anew. */
  key: object;
}

/** The page on screen, and the steps that a transition takes to change it. An app with no routes has none of this. */
export interface Pages {
  table: RouteTable;
  loader: PageLoader;
  history: HistoryEntries;
  place: ReadonlySignal<Place>;
  /** `undefined` until a page has passed its checks and loaded. */
  visit: ReadonlySignal<Visit | undefined>;
  /** Whether the place is the page on screen, give or take its query. */
  isShowing(place: Place): boolean;
  /** What to show for a place, once its checks have had their say: a place, or a URL outside the app. */
  admit(place: Place, signal: AbortSignal): Promise<Place | string>;
  show(place: Place, approach: Approach): void;
  /** Gives the page on screen another URL, as a switch does. */
  rename(place: Place): void;
}

export function createPages(owner: Owner, table: RouteTable): Pages {
  const { platform } = contextOf(owner, HOST);
  const view = contextOf(owner, VIEW);
  const { href } = platform.location;
  const first = table.locate(href);
  if (!first)
    throw new Error(`${href} is outside the app's base, ${table.scheme.base}. Check Vite's \`base\`.`);

  const history = new HistoryEntries(owner, platform);
  const place = signal(first);
  const visit = signal<Visit | undefined>(undefined);
  let releaseResources = view.retain(resourcesOf(first, view.store.manifest));

  function visitOf(next: Place, { inPlace, anew }: Approach, scroll: Scroll | undefined): Visit {
    const before = place.peek();
    const last = visit.peek();
    const fragment = partsOf(next.page).fragment.slice(1);
    const isOtherPage = next.path !== before.path || next.route !== before.route;
    if (!last) {
      const arrival = { moved: false, fragment, scroll: isOtherPage ? undefined : history.firstScroll };
      return { arrival, key: {} };
    }
    const moved = isOtherPage || !!scroll || (fragment !== '' && !inPlace);
    const staysMounted = next.route === before.route && !anew;
    return { arrival: moved ? { moved, fragment, scroll } : last.arrival, key: staysMounted ? last.key : {} };
  }

  return {
    table,
    history,
    place,
    visit,
    loader: createPageLoader(owner.clock, view.store),
    isShowing: (other) => !!visit.peek() && isSamePage(other, place.peek()),
    admit: (target, signal) => runEntryChecks(owner, table, target, signal),
    show(next, approach) {
      const scroll = history.arrive(next.href, approach.move);
      releaseResources();
      releaseResources = view.retain(resourcesOf(next, view.store.manifest));
      visit.value = visitOf(next, approach, scroll);
      place.value = next;
    },
    rename(next) {
      if (next.href === place.peek().href) return;
      history.rename(next.href);
      place.value = next;
    },
  };
}
