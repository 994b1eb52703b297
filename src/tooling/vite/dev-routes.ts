import { relative } from 'node:path';
import type { ViteDevServer } from 'vite';
import { type AppRoutes, loadFailure, outlineRoutes } from './app-routes.ts';
import { findModule, type PatoisOptions } from './options.ts';

/** The app's routes as the dev server has them now. */
export async function loadRoutes(
  server: ViteDevServer,
  options: PatoisOptions,
): Promise<AppRoutes | undefined> {
  const file = findModule(server.config.root, options.routes, 'src/routes');
  if (!file) return undefined;
  const shown = relative(server.config.root, file);
  const module = await server.ssrLoadModule(file).catch((error) => {
    throw loadFailure(shown, error);
  });
  return outlineRoutes(module, shown);
}
