import type { Plugin, Rollup } from 'vite';
import type { RouteOutline } from '../app-routes.ts';
import type { Build } from '../build.ts';
import { createModuleReader } from './read-modules.ts';
import { splitProject } from './split-project.ts';
import { splitReport } from './split-report.ts';

/** The option `split`. */
export interface TextSplitter {
  plugins: Plugin[];
  /** Gives the build with its text in parts and each route's chunks, and prints what each page will download. */
  split(context: Rollup.PluginContext, build: Build): Build;
}

export function createTextSplitter(): TextSplitter {
  const reader = createModuleReader();

  function split(context: Rollup.PluginContext, build: Build): Build {
    const { config, app } = build;
    const groups = reader.groups(context);

    function withChunks(route: RouteOutline): RouteOutline {
      // A route may have another page for some cultures.
      const loaders = new Set(build.project.manifest.culture.supported.map(route.loader));
      const modules = new Set([...loaders].flatMap(app.modulesOf));
      return { ...route, chunks: [...modules].map(groups.chunkName) };
    }

    const routes = app.routes && { ...app.routes, routes: app.routes.routes.map(withChunks) };
    const pages = routes?.routes ?? [{ pattern: '/', resources: [] }];
    const project = splitProject(
      build.project,
      groups,
      pages.map(({ resources }) => resources),
    );
    config.logger.info(splitReport(project, groups, pages));
    return { ...build, project, app: { ...app, routes } };
  }

  return { plugins: reader.plugins, split };
}
