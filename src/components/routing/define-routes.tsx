import type { VNode } from 'preact';
import type { Message } from '../../localization/messages/message.ts';
import { OWN_RESOURCE } from '../../localization/resources/manifest.ts';
import { checkPaths } from '../../localization/routing/check-paths.ts';
import { createPages, type Pages } from '../../localization/routing/pages.ts';
import { type Layout, type Route, route } from '../../localization/routing/route.ts';
import { createRouteTable } from '../../localization/routing/route-table.ts';
import { createRouter } from '../../localization/routing/router.ts';
import type { Router } from '../../localization/routing/router-context.ts';
import type { Transitions } from '../../localization/transitions/transitions.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { bySpecificity, catchesAll } from '../../runtime/navigation/route-pattern.ts';
import { useOwnText } from '../messages/use-own-text.ts';
import { Outlet } from './outlet.tsx';

export interface RoutingOptions {
  /** Lets a URL start with a culture, as in `/ja/counter/`. */
  culturePrefix?: boolean;
  /** Keeps the page in the fragment, as in `#/counter/`. */
  hash?: boolean;
}

/** An app's pages. It carries the router with it, so an app with no routes has no router either. */
export interface Routes extends RoutingOptions {
  /** @internal Most specific first. The last matches any path. */
  list: readonly Route[];
  /** @internal The pages under a base, for a host with these cultures. */
  createPages(owner: Owner, base: string, supported: readonly string[]): Pages;
  /** @internal */
  createRouter(owner: Owner, pages: Pages, transitions: Transitions): Router;
  /** @internal */
  outlet(router: Router, container: Element | undefined): VNode;
}

function NotFound() {
  return <h1>{useOwnText()('notFound', 'Page not found')}</h1>;
}

/** The most specific route wins. One with the pattern `/{*path}` replaces the built-in not-found page. */
export function defineRoutes(routes: readonly (Route | Route[])[], options: RoutingOptions = {}): Routes {
  const title: Message = { resource: OWN_RESOURCE, key: 'notFound' };
  const list = bySpecificity([...routes.flat(), route('/{*path}', { page: NotFound, title })]);
  checkPaths(list, options.culturePrefix);
  const isShell = (layout: Layout) =>
    list.every(({ pattern, layouts }) => catchesAll(pattern) || layouts.includes(layout));
  return {
    ...options,
    list,
    createPages(owner, base, supported) {
      const scheme = { base, hash: options.hash, prefixes: options.culturePrefix ? supported : [] };
      return createPages(owner, createRouteTable(list, scheme));
    },
    createRouter,
    outlet: (router, container) => <Outlet router={router} container={container} isShell={isShell} />,
  };
}
