import { relative } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { packFiles } from '../../../editor/files/packed-file.ts';
import { isStatePath } from '../../../workflow/state/state.ts';
import { readStateFiles } from '../../files/read-state-files.ts';
import type { LiveProject } from '../live-project.ts';
import type { PatoisOptions } from '../options.ts';
import { generatedModule } from '../own-modules.ts';
import { resourceFolder } from '../project.ts';
import {
  editorModules,
  FILES_ENDPOINT,
  readPacked,
  STATE_EVENT,
  SUGGESTIONS_ENDPOINT,
} from './editor-modules.ts';
import {
  appHasOwnPage,
  EDITOR_HTML,
  EDITOR_URL,
  editorModule,
  PREVIEW_URL,
  previewModule,
  WATCHER_URL,
  watcherModule,
} from './editor-page.ts';
import { filesEndpoint } from './files-endpoint.ts';
import { suggestionsEndpoint } from './suggestions-endpoint.ts';

function devEditor(options: PatoisOptions, live: LiveProject): Plugin {
  return {
    name: 'patois:translate',
    apply: 'serve',
    // Vite does not look for dependencies inside Patois, and a browser cannot load these as they are published.
    config: () => ({ optimizeDeps: { include: ['patois > @rgrove/parse-xml', 'patois > jsonc-parser'] } }),
    transformIndexHtml: {
      order: 'pre',
      handler: () => [
        { tag: 'script', attrs: { type: 'module', src: WATCHER_URL }, injectTo: 'head-prepend' },
      ],
    },
    configureServer(server) {
      const { config } = server;
      const folder = resourceFolder(config, options);
      const files = filesEndpoint(folder, async () => ({
        ...(await readPacked(config, options)),
        state: packFiles(await readStateFiles(folder)),
      }));
      const suggestions = suggestionsEndpoint(options.translate, live);
      server.watcher.on('all', (_, path) => {
        if (isStatePath(normalizePath(relative(folder, path)))) server.ws.send(STATE_EVENT);
      });
      const page = `${config.base}translate/`;
      server.middlewares.use(async (request, response, next) => {
        const path = `${request.url}`.replace(/\?.*/, '');
        if (path === config.base + FILES_ENDPOINT) return files(request, response);
        if (path === config.base + SUGGESTIONS_ENDPOINT) return suggestions(request, response);
        if (request.method !== 'GET' || (path !== page && `${path}/` !== page)) return next();
        try {
          if (await appHasOwnPage(server, options)) return next();
          const html = await server.transformIndexHtml('/translate/index.html', EDITOR_HTML);
          response.writeHead(200, { 'Content-Type': 'text/html', 'Cache-Control': 'no-cache' }).end(html);
        } catch (error) {
          next(error);
        }
      });
    },
  };
}

/** The translation editor: its files in any build, and its page and saving in the dev server. */
export function translate(options: PatoisOptions, live: LiveProject): Plugin[] {
  const modules = [
    generatedModule(EDITOR_URL, editorModule),
    generatedModule(WATCHER_URL, watcherModule),
    generatedModule(PREVIEW_URL, previewModule),
  ];
  const served = modules.map((module): Plugin => ({ ...module, apply: 'serve' }));
  return [editorModules(options), devEditor(options, live), ...served];
}
