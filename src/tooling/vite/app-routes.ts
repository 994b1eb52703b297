import type { Route, Routes } from '../../index.ts';
import { serves } from '../../localization/routing/route.ts';
import { bySpecificity } from '../../runtime/navigation/route-pattern.ts';
import { parameterlessPath, type StaticPath, staticPathsOf } from './static-paths.ts';

/** What the build needs to know of one route. Each of its localized patterns has an outline too, with no pages. */
export interface RouteOutline {
  pattern: string;
  /** A regular expression. It ignores constraints, so it may match more than the route does. */
  paths: string;
  /** The path of a route that needs no parameters, ending in a slash. */
  staticPath: string | undefined;
  resources: string[];
  /** With `split`, the names of its lazy page's chunks. */
  chunks?: string[];
  prerender: boolean;
  /** Whether it or a layout of it has `beforeEnter`. */
  checked: boolean;
  /** The keys of its `paths` and `cultures`, as `paths.de`, that serve none of these cultures. */
  unusedFor?(supported: readonly string[]): string[];
  /** Whether it is only another language's path to a route that has an outline of its own. */
  localized?: boolean;
  /** Its pages in the build, for a site with these prefixes. */
  staticPaths(prefixes: readonly string[]): Promise<StaticPath[]>;
  /** What `paths` is under a prefix. */
  pathsUnder(prefix: string | undefined): string;
  /** The source text of the function that loads the page in a culture, if that page is lazy. */
  loader(culture: string): string;
}

export interface AppRoutes {
  hash: boolean | undefined;
  culturePrefix: boolean | undefined;
  routes: RouteOutline[];
}

function expressionOf(segment: string): string {
  if (segment.startsWith('{*')) return '(/.*)?';
  if (segment.startsWith('{')) return segment.endsWith('?}') ? '(/[^/]+)?' : '/[^/]+';
  return `/${segment.replace(/[$()*+.?[\\\]^|]/g, '\\$&')}`;
}

function pathsOf(pattern: string): string {
  const segments = pattern.split('/').filter(Boolean);
  return `^${segments.map(expressionOf).join('')}/?$`;
}

function unusedKeys(route: Route, supported: readonly string[]): string[] {
  const isUnused = (tag: string) => !supported.some((culture) => serves(tag, culture));
  const unusedIn = (option: 'paths' | 'cultures') =>
    Object.keys(route[option] ?? {})
      .filter(isUnused)
      .map((tag) => `${option}.${tag}`);
  return [...unusedIn('paths'), ...unusedIn('cultures')];
}

function outlinesOf(route: Route, routes: readonly Route[]): RouteOutline[] {
  const checked = route.checks.length > 0;
  const outline: RouteOutline = {
    pattern: route.pattern,
    paths: pathsOf(route.pattern),
    staticPath: parameterlessPath(route.pattern),
    resources: [...new Set(route.resources)],
    prerender: route.prerender !== false && !checked,
    checked,
    staticPaths: (prefixes) => staticPathsOf(route, routes, prefixes),
    pathsUnder: (prefix) => pathsOf(route.patternFor(prefix)),
    loader: (culture) => `${route.sourceFor(culture).load ?? ''}`,
  };
  const localized = [...new Set(Object.values(route.paths ?? {}))].filter(
    (pattern) => pattern !== route.pattern,
  );
  const pageless = { ...outline, localized: true, staticPath: undefined, staticPaths: async () => [] };
  const own: RouteOutline = { ...outline, unusedFor: (supported) => unusedKeys(route, supported) };
  return [own, ...localized.map((pattern) => ({ ...pageless, pattern, paths: pathsOf(pattern) }))];
}

/** Reads the routes out of the loaded module `file`. */
export function outlineRoutes(module: Record<string, unknown>, file: string): AppRoutes {
  const routes = [module.routes, module.default].find((value) => Object(value).list) as Routes | undefined;
  if (!routes)
    throw new Error(
      `${file} has no routes. Add \`export const routes = defineRoutes([…])\`, or set \`routes: false\`.`,
    );
  return {
    hash: routes.hash,
    culturePrefix: routes.culturePrefix,
    routes: bySpecificity(routes.list.flatMap((route) => outlinesOf(route, routes.list))),
  };
}

/** For when the routes or the app fail as Node imports them. */
export const loadFailure = (files: string, cause: unknown): Error =>
  new Error(
    `${files} could not be loaded in Node: ${(cause as Error).message}\nUse browser globals inside functions only, or in a lazy page.`,
    { cause },
  );
