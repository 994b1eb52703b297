import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { basename, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, normalizePath, type ResolvedConfig, type Rollup, type UserConfig } from 'vite';
import type { PageRequest, RenderedPage, renderPage } from '../../host/render-page.ts';
import type { HostOptions } from '../../index.ts';
import { type AppRoutes, loadFailure, outlineRoutes } from './app-routes.ts';
import { NODE_ENTRY, NODE_OUTPUT, nodeConfig } from './node-config.ts';
import { findModule, type PatoisOptions } from './options.ts';
import { generatedModule, importOwn } from './own-modules.ts';

/** The app, as far as the build can run it. */
export interface LoadedApp {
  routes: AppRoutes | undefined;
  /** Set when prerendering is on. */
  render: ((request: PageRequest) => Promise<RenderedPage>) | undefined;
  /** The source modules that a route's `loader` imports. */
  modulesOf(loader: string): string[];
}

interface Entry {
  routes: Record<string, unknown>;
  app: { default?: HostOptions };
  renderPage: typeof renderPage;
}

function appModule(root: string, { prerender }: PatoisOptions): string | undefined {
  if (!prerender) return undefined;
  const file = findModule(root, prerender === true ? undefined : prerender.app, 'src/app');
  if (file) return file;
  throw new Error(
    "Prerendering needs the host's options. Make them the default export of src/app.tsx, or set `prerender.app`.",
  );
}

/**
 * Builds the routes and the app for Node with the app's own config, and lends them to `use`. A real build gives
 * assets the names that they have in the browser's.
 */
export async function withLoadedApp<T>(
  config: ResolvedConfig,
  userConfig: UserConfig,
  options: PatoisOptions,
  use: (app: LoadedApp) => Promise<T>,
): Promise<T> {
  const routesFile = findModule(config.root, options.routes, 'src/routes');
  const appFile = appModule(config.root, options);
  if (!routesFile && !appFile) return use({ routes: undefined, render: undefined, modulesOf: () => [] });

  const shown = (file: string) => normalizePath(relative(config.root, file));
  const exported = (name: string, file?: string) =>
    file ? `export * as ${name} from ${JSON.stringify(normalizePath(file))};` : '';
  const code = [exported('routes', routesFile), exported('app', appFile)];
  if (appFile) code.push(importOwn('renderPage', 'host/render-page'), 'export { renderPage };');

  await mkdir(config.cacheDir, { recursive: true });
  const outDir = await mkdtemp(join(config.cacheDir, 'patois-'));
  try {
    const entryModule = generatedModule(NODE_ENTRY, () => code.join('\n'));
    const { output } = (await build(
      await nodeConfig(config, userConfig, entryModule, outDir),
    )) as Rollup.RollupOutput;

    const entry: Entry = await import(pathToFileURL(join(outDir, NODE_OUTPUT)).href).catch((error) => {
      throw loadFailure(
        [routesFile, appFile].flatMap((file) => (file ? shown(file) : [])).join(' or '),
        error,
      );
    });
    const hostOptions = entry.app?.default;
    if (appFile && typeof hostOptions !== 'object')
      throw new Error(`The default export of ${shown(appFile)} has to be the host's options.`);
    return await use({
      routes: routesFile ? outlineRoutes(entry.routes, shown(routesFile)) : undefined,
      render: hostOptions && ((request) => entry.renderPage(hostOptions, request)),
      modulesOf: (loader) =>
        output.flatMap(
          (chunk) =>
            (chunk.type === 'chunk' && loader.includes(basename(chunk.fileName)) && chunk.facadeModuleId) ||
            [],
        ),
    });
  } finally {
    await rm(outDir, { recursive: true, force: true });
  }
}
