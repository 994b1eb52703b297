import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { generateTypes } from '../../catalog/generate-types.ts';
import { buildSite } from './build-site.ts';
import { devServer, type LiveProject } from './dev-server.ts';
import { withoutEditorResource, withoutUnusedEditor } from './editor/editor-texts.ts';
import { translate } from './editor/plugin.ts';
import { withHashIndex } from './hash-index.ts';
import { withLoadedApp } from './load-app.ts';
import type { PatoisOptions } from './options.ts';
import { generatedModule } from './own-modules.ts';
import { preactDefaults } from './preact-defaults.ts';
import { type Project, readProject, resourceFolder } from './project.ts';
import { SETUP_URL, setupModule } from './setup-module.ts';

async function writeTypes(root: string, options: PatoisOptions, { catalogs }: Project): Promise<void> {
  if (options.types === false) return;
  const file = resolve(root, options.types ?? 'src/patois-resources.d.ts');
  const types = generateTypes(catalogs.map(withoutEditorResource), options);
  if (types === (await readFile(file, 'utf8').catch(() => ''))) return;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, types);
}

/** Makes bundles, types, the head script and the static pages from an app's resource files and routes. */
export function patois(options: PatoisOptions = {}): Plugin[] {
  let config: ResolvedConfig;
  let copyPublicDir: boolean;
  let project: Project | undefined;
  let written = new Map<string, string | Uint8Array>();

  const live: LiveProject = {
    last: () => project,
    current: async () => project ?? live.reread(),
    async reread() {
      try {
        project = await readProject(config, options);
      } catch (error) {
        // The fault is in a file, and the message says where. Vite would print this module's stack after it.
        if (error instanceof CatalogError) error.stack = '';
        throw error;
      }
      await writeTypes(config.root, options, project);
      return project;
    },
  };

  const main: Plugin = {
    ...generatedModule(SETUP_URL, async () => setupModule(await live.current(), options)),
    name: 'patois',
    // The build that loads the app in Node runs the same config, and needs none of this.
    apply: ({ build }) => !build?.ssr,
    config: ({ build }) => {
      copyPublicDir = build?.copyPublicDir ?? true;
      return {
        build: { copyPublicDir: false, modulePreload: build?.modulePreload ?? { polyfill: false } },
        optimizeDeps: {
          // The set-up module imports parts of Patois by path. Pre-bundling would make second copies of them.
          exclude: [
            'patois',
            'i18next',
            'idb-keyval',
            'intl-messageformat',
            '@formatjs/icu-messageformat-parser',
          ],
          include: [
            'preact',
            'preact/hooks',
            'preact/jsx-runtime',
            'preact/jsx-dev-runtime',
            '@preact/signals',
          ],
        },
      };
    },
    configResolved(resolved) {
      config = resolved;
    },
    async buildStart() {
      if (config.build.watch) this.addWatchFile(resourceFolder(config, options));
      // The dev server outlives a broken file, and shows the error in the page.
      await live
        .reread()
        .catch((error) =>
          config.command === 'serve' ? config.logger.error(error.message) : Promise.reject(error),
        );
    },
    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', attrs: { type: 'module', src: SETUP_URL }, injectTo: 'head-prepend' }],
    },
    generateBundle: {
      order: 'post',
      handler: (_, bundle) =>
        withLoadedApp(config, options, async (app) => {
          written = await buildSite({
            config,
            options,
            app,
            bundle,
            copyPublicDir,
            project: withHashIndex(withoutUnusedEditor(await live.current(), bundle)),
          });
        }),
    },
    // Written here and not emitted, or Vite would list thousands of bundles and compress each to report its size.
    async writeBundle({ dir = '' }) {
      for (const folder of new Set([...written.keys()].map(dirname)))
        await mkdir(resolve(dir, folder), { recursive: true });
      for (const [path, source] of written) await writeFile(resolve(dir, path), source);
    },
  };
  return [preactDefaults(), main, devServer(options, live), ...translate(options)];
}
