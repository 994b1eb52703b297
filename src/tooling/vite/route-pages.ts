import type { Logger } from 'vite';
import type { PageData } from '../../injected/page-data.ts';
import type { RouteOutline } from './app-routes.ts';
import { assetLinks } from './asset-links.ts';
import type { Build } from './build.ts';
import { checkUrlsForRoutes, publicRoot } from './built-urls.ts';
import { withLanguage } from './html.ts';
import type { Files } from './output-files.ts';
import { createPrerenderer } from './prerender.ts';
import { sitemapFiles } from './search-links.ts';
import { routePage, type Site, type StaticPage } from './static-pages.ts';
import type { StaticPath } from './static-paths.ts';

/** The one page of an app with no routes. */
const ONLY_ROUTE: RouteOutline = {
  pattern: '/',
  paths: '',
  staticPath: '/',
  resources: [],
  prerender: true,
  checked: false,
  staticPaths: async () => [() => '/'],
  pathsUnder: () => '',
  loader: () => '',
};

/** A warning and no error, since a language may be left out of one build, or have no text yet. */
function warnOfUnused(logger: Logger, routes: readonly RouteOutline[], supported: readonly string[]): void {
  for (const { pattern, unusedFor } of routes) {
    for (const key of unusedFor?.(supported) ?? [])
      logger.warn(
        `Route ${pattern}: ${key} is never used, since the cultures are ${supported.join(', ')}. Name one of those.`,
      );
  }
}

/** The pages that are made from index.html, which is `shell`. Their markup files and the sitemap go into `files`. */
export async function routePages(
  { config, options, project, app, bundle }: Build,
  shell: string,
  data: PageData,
  files: Files,
): Promise<StaticPage[]> {
  const { culture } = project.manifest;
  const inPath = !!app.routes && !app.routes.hash;
  const code = Object.keys(bundle).filter((file) => /\.(m?js|css)$/.test(file));
  if (inPath) checkUrlsForRoutes(config, code);
  warnOfUnused(config.logger, app.routes?.routes ?? [], culture.supported);
  const site: Site = {
    shell,
    data,
    inPath,
    root: publicRoot(config, options),
    prefixes: inPath && data.culturePrefix && !culture.fixed ? culture.supported : [],
    prerender:
      app.render && createPrerenderer(app.render, { ...project, manifest: data.manifest }, config.publicDir),
    assetLinks: (route, culture) => assetLinks(bundle, app.modulesOf(route.loader(culture)), config, shell),
  };

  const bare = { html: withLanguage(shell, culture.default), data };
  const pages = new Map<string, StaticPage>();
  const listed: StaticPath[] = [];
  for (const route of app.routes?.routes ?? [{ ...ONLY_ROUTE, resources: data.routes[0]?.[1] ?? [] }]) {
    for (const path of await route.staticPaths(site.prefixes)) {
      const plain = path(undefined);
      if (pages.has(`${plain.slice(1)}index.html`) || (!inPath && plain !== '/')) continue;
      if (!route.checked) listed.push(path);
      for (const prefix of [undefined, ...site.prefixes]) {
        const [page, markupFiles] = await routePage(site, route, path, prefix);
        pages.set(page.file, page);
        for (const [file, html] of markupFiles) files.set(file, html);
      }
    }
  }
  if (site.prerender) for (const [path, xml] of sitemapFiles(site, listed)) files.set(path, xml);
  for (const file of inPath ? ['index.html', '404.html'] : ['index.html']) {
    if (!pages.has(file)) pages.set(file, { file, ...bare });
  }
  return [...pages.values()];
}
