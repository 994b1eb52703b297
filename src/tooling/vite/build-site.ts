import type { PageData } from '../../injected/page-data.ts';
import type { Build } from './build.ts';
import { appBase, builtUrl, originsOf } from './built-urls.ts';
import { contentHash } from './content-hash.ts';
import { headScript, headTags, pageData } from './head-script.ts';
import { appendToBody, withHeadTags } from './html.ts';
import { type Files, filesHash, filesIn, textOf } from './output-files.ts';
import { bundleFiles } from './project.ts';
import { routePages } from './route-pages.ts';
import type { StaticPage } from './static-pages.ts';

export interface BuiltSite extends Omit<Build, 'bundle'> {
  /** Names this build. It changes with any of its files. */
  deploy: string;
  /** Vite's own output, before any page was finished. */
  viteFiles: Files;
  /** What Patois adds to that or changes in it: pages, bundles, markup and the sitemap. */
  files: Files;
  /** The paths of the pages among those. */
  pages: string[];
  /** Where Vite's files are loaded from, other than from the pages' origin. */
  origins: string[];
}

function dataFor({ config, options, project, app }: Build, file: string): PageData {
  const data = pageData(project, app.routes);
  const base = appBase(config, options, app.routes, file);
  return { ...data, offline: options.offline, manifest: { ...data.manifest, base } };
}

/** Makes the bundles, and the finished pages of each HTML entry. */
export async function buildSite(build: Build): Promise<BuiltSite> {
  const { config, options, project, app } = build;
  const viteFiles = filesIn(build.bundle);
  const files: Files = new Map(bundleFiles(project));
  const publicFiles = new Map(build.publicFiles);
  const origins = originsOf([
    ...[...viteFiles.keys()].map((file) => builtUrl(config, file)),
    ...[...publicFiles.keys()].map((file) => builtUrl(config, file, 'public')),
  ]);

  const pages: StaticPage[] = [];
  for (const [file, source] of viteFiles) {
    if (!file.endsWith('.html')) continue;
    const html = textOf(source);
    const data = { ...dataFor(build, file), origins: origins.length ? origins : undefined };
    if (file === 'index.html') pages.push(...(await routePages(build, html, data, files)));
    else pages.push({ file, html, data });
  }

  const script = await headScript(project, { routes: !!app.routes, markup: !!app.render });
  const deploy = contentHash([script, JSON.stringify(pages), filesHash(viteFiles), filesHash(publicFiles)]);
  for (const { file, html, data, textFirst } of pages) {
    const tags = headTags({ ...data, manifest: { deploy, ...data.manifest } }, script, config.html?.cspNonce);
    files.set(file, textFirst ? appendToBody(html, tags) : withHeadTags(html, tags));
  }

  // An app's own sitemap.xml or 404.html wins, but nothing replaces its home page.
  if (files.has('index.html')) publicFiles.delete('index.html');
  for (const path of publicFiles.keys()) files.delete(path);
  const paths = pages.map(({ file }) => file).filter((file) => files.has(file));
  return { config, options, project, app, publicFiles, deploy, viteFiles, files, pages: paths, origins };
}
