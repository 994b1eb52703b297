import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ViteDevServer } from 'vite';
import { PREVIEW_PARAMETER } from '../../../editor/site-preview/preview-parameter.ts';
import { loadRoutes } from '../dev-routes.ts';
import type { PatoisOptions } from '../options.ts';
import { importOwn } from '../own-modules.ts';

export const EDITOR_URL = '/@patois/translate.js';
export const WATCHER_URL = '/@patois/draft-watcher.js';
export const PREVIEW_URL = '/@patois/draft-preview.js';

export const EDITOR_HTML = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Patois</title>
    <link rel="icon" href="data:," />
    <script type="module" src="${EDITOR_URL}"></script>
  </head>
  <body><div id="app"></div></body>
</html>`;

export const editorModule = (): string =>
  [
    importOwn('createHost', 'host/create-host'),
    importOwn('StandalonePage', 'editor/standalone'),
    'createHost({ app: StandalonePage }).start();',
  ].join('\n');

/** Runs on each of the app's pages. It loads nothing more until the URL asks for the draft, or a text is Alt-clicked. */
export const watcherModule = (): string => `${importOwn('watchGestures', 'editor/in-place/gestures')}
const culture = new URLSearchParams(location.search).get('${PREVIEW_PARAMETER}');
window.__patois.onStart.push((host) => {
  const withPreview = (use) => import('${PREVIEW_URL}').then(use).catch(host.report);
  watchGestures(host.signal, (spot) => withPreview(({ editInPlace }) => editInPlace(host, spot)));
  if (culture) withPreview(({ openInDraft }) => openInDraft(host, culture));
});`;

export const previewModule = (): string =>
  `${importOwn('editInPlace, openInDraft', 'editor/site-preview/open-in-draft')}\nexport { editInPlace, openInDraft };`;

/** A route or an HTML file made for that very path. A pattern that matches any path does not count. */
export async function appHasOwnPage(server: ViteDevServer, options: PatoisOptions): Promise<boolean> {
  const { root, publicDir } = server.config;
  const files = [root, publicDir || root].flatMap((folder) =>
    ['translate/index.html', 'translate.html'].map((file) => join(folder, file)),
  );
  if (files.some((file) => existsSync(file))) return true;
  const app = await loadRoutes(server, options);
  return (
    !!app && !app.hash && app.routes.some(({ staticPath }) => staticPath?.toLowerCase() === '/translate/')
  );
}
