import {
  type AppUrl,
  partsOf,
  pathOf,
  readAppUrl,
  resolveTarget,
  type UrlScheme,
  writeAppUrl,
} from '../../runtime/navigation/app-url.ts';
import {
  bySpecificity,
  catchesAll,
  matchPattern,
  type Params,
  translatePath,
} from '../../runtime/navigation/route-pattern.ts';
import type { Route } from './route.ts';

/** A URL of the app, with the route that it matches. `page` and `path` are as the app writes them, not localized. */
export interface Place extends AppUrl {
  href: string;
  path: string;
  route: Route;
  params: Params;
}

/** Between URLs and routes. It knows nothing of what is on screen. */
export interface RouteTable {
  scheme: UrlScheme;
  /** `undefined` outside the app. */
  locate(href: string): Place | undefined;
  /** The absolute URL for what a link or `navigate` was given. It throws on a script URL. */
  resolve(to: string, from: Place): string;
  /** The place with its prefix, if it has one, changed to a culture. */
  inCulture(place: Place, culture: string): Place;
  /** The not-found page, at the place's URL. */
  notFound(place: Place): Place;
}

interface Spelling {
  pattern: string;
  route: Route;
}

/** Whether the two show one page for one thing, and so differ at most in query, fragment and spelling. */
export const isSamePage = (a: Place, b: Place): boolean =>
  a.route === b.route &&
  Object.keys({ ...a.params, ...b.params }).every((name) => a.params[name] === b.params[name]);

function respell(page: string, from: string, to: string): string {
  if (from === to) return page;
  const { query, fragment } = partsOf(page);
  return translatePath(pathOf(page), from, to) + query + fragment;
}

/** `routes` is sorted, and ends with one that matches any path and has no check. */
export function createRouteTable(routes: readonly Route[], scheme: UrlScheme): RouteTable {
  const spellings = new Map<string | undefined, Spelling[]>();

  /** Under a prefix, a route answers to its localized pattern and to its own. */
  function spellingsUnder(prefix: string | undefined): Spelling[] {
    const known = spellings.get(prefix);
    if (known) return known;
    const localized = routes.map((route) => ({ route, pattern: route.patternFor(prefix) }));
    const own = localized
      .filter(({ route, pattern }) => pattern !== route.pattern)
      .map(({ route }) => ({ route, pattern: route.pattern }));
    const sorted = bySpecificity([...localized, ...own]);
    spellings.set(prefix, sorted);
    return sorted;
  }

  function match(page: string, prefix: string | undefined): Spelling & { params: Params } {
    const path = pathOf(page);
    for (const spelling of spellingsUnder(prefix)) {
      const params = matchPattern(spelling.pattern, path);
      if (params) return { ...spelling, params };
    }
    throw new Error(`No route matches ${path}.`);
  }

  function localize(page: string, prefix: string | undefined): string {
    if (!prefix) return page;
    const { route } = match(page, undefined);
    return respell(page, route.pattern, route.patternFor(prefix));
  }

  function locate(href: string): Place | undefined {
    const url = readAppUrl(href, scheme);
    if (!url) return undefined;
    const { prefix } = url;
    const { route, pattern, params } = match(url.page, prefix);
    const page = respell(url.page, pattern, route.pattern);
    const localized = respell(url.page, pattern, route.patternFor(prefix));
    const proper = localized === url.page ? href : writeAppUrl({ prefix, page: localized }, scheme, href);
    return { href: proper, prefix, page, path: pathOf(page), route, params };
  }

  return {
    scheme,
    locate,
    resolve: (to, from) => resolveTarget(to, from, scheme, from.href, (page) => localize(page, from.prefix)),
    inCulture(place, prefix) {
      if (!place.prefix) return place;
      const href = writeAppUrl({ prefix, page: localize(place.page, prefix) }, scheme, place.href);
      return { ...place, prefix, href };
    },
    notFound(place) {
      // The app's own may lie inside a layout that is protected too.
      const route = routes.find(({ pattern, checks }) => catchesAll(pattern) && !checks.length) as Route;
      return { ...place, route, params: matchPattern(route.pattern, place.path) ?? {} };
    },
  };
}
