import type { ComponentChildren, ComponentType } from 'preact';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import type { Params, RouteParams } from '../../runtime/navigation/route-pattern.ts';
import type { Message } from '../messages/message.ts';
import type { ResourceName } from '../messages/message-types.ts';

export interface PageProps<Pattern extends string = string> {
  params: RouteParams<Pattern>;
}

export type Layout = ComponentType<{ children?: ComponentChildren }>;

/** A page that is in the app's code, or one that is loaded when needed: `load: () => import('./page.tsx')`. */
export type PageSource<Props> =
  | { page: ComponentType<Props>; load?: never }
  | { load(): Promise<{ default: ComponentType<Props> }>; page?: never };

/**
 * Decides whether a page may be entered: `true` allows it, `false` shows the not-found page, and a path or URL
 * redirects there. `owner` gives services, and ends with the check.
 */
export type EntryCheck<P = Params> = (
  owner: Owner,
  page: {
    params: P;
    /** Path, query and fragment, as `navigate` takes them. It serves as a return URL. */
    url: string;
  },
) => boolean | string | Promise<boolean | string>;

type RouteOptions<P> = PageSource<{ params: P }> & {
  /** Loaded alongside the code, before the page shows. */
  resources?: readonly ResourceName[];
  title?: Message | ((params: P) => Message);
  /** For `<meta name="description">`. */
  description?: Message;
  /** Another page for a culture. One for `de` also serves `de-AT`. */
  cultures?: Readonly<Record<string, PageSource<{ params: P }>>>;
  /** The pattern under a culture's prefix, with the same parameters. One for `de` also serves `de-AT`. */
  paths?: Readonly<Record<string, string>>;
  beforeEnter?: EntryCheck<P>;
  /** `false` leaves the page out of prerendering. A list of parameters gives each a page in the build. */
  prerender?: boolean | readonly P[] | (() => readonly P[] | Promise<readonly P[]>);
};

export interface Route
  extends Pick<RouteOptions<Params>, 'title' | 'description' | 'prerender' | 'paths' | 'cultures'> {
  pattern: string;
  resources: readonly string[];
  /** @internal Outermost first. */
  layouts: readonly Layout[];
  /** @internal Outermost first. */
  checks: readonly EntryCheck[];
  /** @internal The page that it has for a culture. */
  sourceFor(culture: string): PageSource<{ params: Params }>;
  /** @internal The pattern that it has under a culture prefix, or under none. */
  patternFor(prefix: string | undefined): string;
}

/** Whether the entry for `tag` is one that the culture can take. */
export const serves = (tag: string, culture: string): boolean => `${culture}-`.startsWith(`${tag}-`);

/** The entry for the culture, or else for the nearest of its parents. */
function entryFor<T>(byCulture: Readonly<Record<string, T>>, culture: string): T | undefined {
  const serving = Object.keys(byCulture).filter((tag) => serves(tag, culture));
  const nearest = serving.sort().at(-1);
  return nearest === undefined ? undefined : byCulture[nearest];
}

/** The pattern is a path whose segments may be `{name}`, `{name:int}`, `{name?}` or `{*rest}`. */
export function route<Pattern extends string>(
  pattern: Pattern,
  typedOptions: RouteOptions<RouteParams<Pattern> & object>,
): Route {
  const options = typedOptions as unknown as RouteOptions<Params>;
  const { title, description, beforeEnter, cultures = {}, paths = {}, resources = [] } = options;
  const texts = [title, description].filter((text) => typeof text === 'object');
  return {
    ...options,
    pattern,
    resources: [...resources, ...texts.map((text) => text.resource)],
    layouts: [],
    checks: beforeEnter ? [beforeEnter] : [],
    sourceFor: (culture) => entryFor(cultures, culture) ?? options,
    patternFor: (prefix) => entryFor(paths, prefix ?? '') ?? pattern,
  };
}

/** Shows each of the routes inside `component`, which stays mounted from one to the next. */
export function layout(
  component: Layout,
  resources: readonly ResourceName[],
  routes: readonly (Route | Route[])[],
  { beforeEnter }: { beforeEnter?: EntryCheck } = {},
): Route[] {
  return routes.flat().map((inner) => ({
    ...inner,
    resources: [...resources, ...inner.resources],
    layouts: [component, ...inner.layouts],
    checks: beforeEnter ? [beforeEnter, ...inner.checks] : inner.checks,
  }));
}
