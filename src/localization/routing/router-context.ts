import type { ReadonlySignal } from '@preact/signals';
import { type ContextKey, contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import type { UrlScheme } from '../../runtime/navigation/app-url.ts';
import type { Page } from './page-loader.ts';
import type { Visit } from './pages.ts';
import type { Place } from './route-table.ts';

export interface NavigateOptions {
  /** Takes the place of the current history entry. */
  replace?: boolean;
  /** Has the browser load the URL, even if it is one of the app's. */
  fullLoad?: boolean;
}

export interface Router {
  scheme: UrlScheme;
  place: ReadonlySignal<Place>;
  /** `undefined` until a page has passed its checks and loaded. */
  visit: ReadonlySignal<Visit | undefined>;
  pending: ReadonlySignal<boolean>;
  /** `undefined` outside the app. */
  locate(href: string): Place | undefined;
  /** The absolute URL for what a link or `navigate` was given. It throws on a script URL. */
  resolve(to: string): string;
  /** Whether the place's layouts and title may show: it has no checks, or has passed them. */
  isAdmitted(): boolean;
  /** The page on screen. `undefined` if the first one could not be entered. */
  page(): Page | undefined;
  /** The localized title and description of the page on screen. */
  head(): { title: string | undefined; description: string | undefined };
  navigate(href: string, options?: NavigateOptions): Promise<boolean>;
  /** For a link that the visitor has clicked, or Back. */
  follow(place: Place, move: 'push' | 'pop'): Promise<void>;
  /** Changes the query of the page on screen, on top of any change that is still under way. */
  changeQuery(change: (query: URLSearchParams) => void, options?: NavigateOptions): Promise<boolean>;
  refresh(): Promise<boolean>;
  prefetch(place: Place): void;
  /** Resolves when the first page is there or has failed. Called once culture and start-up work are settled. */
  open(): Promise<void>;
}

export const ROUTER = 'router' as ContextKey<Router | undefined>;

export function routerOf(owner: Owner): Router {
  const router = contextOf(owner, ROUTER);
  if (!router) throw new Error("Navigation needs routes. Pass defineRoutes([…]) as the host's `routes`.");
  return router;
}
