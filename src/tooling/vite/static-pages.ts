import type { RenderedPage } from '../../host/render-page.ts';
import type { PageData } from '../../injected/page-data.ts';
import { negotiateCulture } from '../../localization/cultures/negotiate-culture.ts';
import type { RouteOutline } from './app-routes.ts';
import { contentHash } from './content-hash.ts';
import { withOwnHashes } from './hash-index.ts';
import { routeData } from './head-script.ts';
import { appendToHead, escapeHtml, withContainer, withLanguage } from './html.ts';
import { titleOf, withRouteHead } from './own-head.ts';
import type { Prerenderer } from './prerender.ts';
import { type SiteMap, withSearchLinks } from './search-links.ts';
import type { StaticPath } from './static-paths.ts';

/** An HTML file that still lacks its head script. */
export interface StaticPage {
  file: string;
  html: string;
  data: PageData;
  /** Set when the markup is there to be shown, so that nothing need come before it. */
  textFirst?: boolean;
}

export interface Site extends SiteMap {
  /** index.html as Vite built it. */
  shell: string;
  data: PageData;
  prerender: Prerenderer | undefined;
  /** Links to the code and styles of a route's page in a culture. */
  assetLinks(route: RouteOutline, culture: string): string;
}

type Renderings = Map<string, RenderedPage>;

const markupFile = (culture: string, { title, html }: RenderedPage, shell: string) =>
  `<!doctype html><meta charset="utf-8"><meta name="robots" content="noindex"><title>${title ? escapeHtml(title) : titleOf(shell)}</title><div data-culture="${culture}">${html}</div>`;

/** The file for a route at one URL, and any markup files that its head script may ask for. */
export async function routePage(
  site: Site,
  outline: RouteOutline,
  staticPath: StaticPath,
  prefix: string | undefined,
): Promise<[page: StaticPage, markupFiles: [path: string, html: string][]]> {
  const { supported, default: fallback, sources, fixed } = site.data.manifest.culture;
  const culture = prefix ?? negotiateCulture(fixed ? [fixed] : [], supported) ?? fallback;
  const route = { ...outline, paths: outline.pathsUnder(prefix) };
  const path = prefix ? `/${prefix}${staticPath(prefix)}` : staticPath(undefined);
  // Only a prefix that no other source can outrank settles the culture before any script has run.
  const settled = !!prefix && sources[0] === 'url';
  const renderings: Renderings = new Map();
  for (const tag of settled || fixed ? [culture] : supported) {
    if (site.prerender && route.prerender) renderings.set(tag, await site.prerender(path, tag));
  }

  const used = [...renderings.values()].flatMap(({ resources }) => resources);
  const own = routeData({ ...route, resources: [...new Set([...route.resources, ...used])] });
  // The home page's file is the one that a catch-all rewrite and the service worker serve for every route.
  const routes =
    path === '/' ? site.data.routes.map((entry) => (entry[0] === route.paths ? own : entry)) : [own];
  const data = withOwnHashes({ ...site.data, routes }, own);
  const file = `${path.slice(1)}index.html`;
  let html = appendToHead(withLanguage(site.shell, culture), site.assetLinks(route, culture));
  if (site.prerender && !route.checked) html = withSearchLinks(html, site, staticPath, prefix);

  const rendered = renderings.get(culture);
  if (!rendered) return [{ file, html, data }, []];
  html = withRouteHead(html, rendered);
  if (settled) {
    html = withContainer(html, (open, close) => `${open} data-culture="${culture}">${rendered.html}${close}`);
    return [{ file, html, data, textFirst: true }, []];
  }

  // With scripts on, none of this is part of the page, so a visitor in another culture never sees it.
  html = withContainer(html, (open, close) =>
    [
      `<noscript data-patois>${open}>${rendered.html}${close}</noscript>`,
      `${open}>${close}`,
      `<template data-patois>${rendered.html}</template>`,
    ].join(''),
  );
  const others = [...renderings]
    .filter(([tag]) => tag !== culture)
    .map(([tag, page]) => [tag, markupFile(tag, page, site.shell)] as const);
  const url = `markup/${contentHash(others.flat())}.{culture}.html`;
  data.markup = { path: staticPath(prefix), prefix, culture, url };
  return [{ file, html, data }, others.map(([tag, markup]) => [url.replace('{culture}', tag), markup])];
}
