import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { normalizePath, type Plugin, type ResolvedConfig } from 'vite';
import { type PackedFolder, packFiles } from '../../../editor/files/packed-file.ts';
import { isStatePath } from '../../../workflow/state/state.ts';
import { readFolder } from '../../files/read-folder.ts';
import { readStateFiles } from '../../files/read-state-files.ts';
import type { PatoisOptions } from '../options.ts';
import { generatedModule, importOwn } from '../own-modules.ts';
import { resourceFolder } from '../project.ts';
import { UPDATE_EVENT } from '../setup-module.ts';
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

/** From the base. */
const ENDPOINT = '@patois/resource-files';
/** The dev server sends this when a state file changes, which alters no bundle. */
const STATE_EVENT = 'patois:state';
const FILES_MODULE = 'patois/resource-files';
/** Only the editor imports it. */
export const FILES_MODULE_ID = `\0${FILES_MODULE}`;

async function readPacked(config: ResolvedConfig, options: PatoisOptions): Promise<PackedFolder> {
  const folder = resourceFolder(config, options);
  const { pattern, syntax, culture } = options;
  const files = existsSync(folder) ? await readFolder(folder) : [];
  return { files: packFiles(files), options: { defaultCulture: culture?.default, pattern, syntax } };
}

async function filesModule(config: ResolvedConfig, options: PatoisOptions): Promise<string> {
  if (config.command === 'serve') {
    const onChange = `(listener) => ['${UPDATE_EVENT}', '${STATE_EVENT}'].forEach((event) => import.meta.hot?.on(event, listener))`;
    return `${importOwn('devServerFolder', 'editor/files/app-folder')}
export default devServerFolder(${JSON.stringify(config.base + ENDPOINT)}, ${onChange});`;
  }
  // The build that loads the app in Node has to resolve this module, and never runs it.
  if (config.build.ssr) return 'export default {};';
  const json = JSON.stringify(await readPacked(config, options));
  return `export default { read: async () => JSON.parse(${JSON.stringify(json)}) };`;
}

/** Gives the editor the app's resource files. It adds nothing to a build unless the app imports the editor. */
function resourceFiles(options: PatoisOptions): Plugin {
  return {
    name: 'patois:resource-files',
    resolveId: (source) => (source === `virtual:${FILES_MODULE}` ? FILES_MODULE_ID : undefined),
    load(id) {
      // One plugin object may serve both the browser's build and the one nested in it.
      return id === FILES_MODULE_ID ? filesModule(this.environment.getTopLevelConfig(), options) : undefined;
    },
  };
}

function devEditor(options: PatoisOptions): Plugin {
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
      const endpoint = filesEndpoint(folder, async () => ({
        ...(await readPacked(config, options)),
        state: packFiles(await readStateFiles(folder)),
      }));
      server.watcher.on('all', (_, path) => {
        if (isStatePath(normalizePath(relative(folder, path)))) server.ws.send(STATE_EVENT);
      });
      const page = `${config.base}translate/`;
      server.middlewares.use(async (request, response, next) => {
        const path = `${request.url}`.replace(/\?.*/, '');
        if (path === config.base + ENDPOINT) return endpoint(request, response);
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
export function translate(options: PatoisOptions): Plugin[] {
  const modules = [
    generatedModule(EDITOR_URL, editorModule),
    generatedModule(WATCHER_URL, watcherModule),
    generatedModule(PREVIEW_URL, previewModule),
  ];
  const served = modules.map((module): Plugin => ({ ...module, apply: 'serve' }));
  return [resourceFiles(options), devEditor(options), ...served];
}
