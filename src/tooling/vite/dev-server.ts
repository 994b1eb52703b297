import { resolve, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Plugin, ViteDevServer, WebSocketClient } from 'vite';
import { needsLocaleData } from '../locale-data/locale-bundle.ts';
import { loadRoutes } from './dev-routes.ts';
import { headScript, headTags, pageData } from './head-script.ts';
import { withHeadTags } from './html.ts';
import type { LiveProject } from './live-project.ts';
import type { PatoisOptions } from './options.ts';
import { bundleFiles, type Project, resourceFolder } from './project.ts';
import { isResourceFile } from './public-files.ts';
import { SETUP_URL, UPDATE_EVENT } from './setup-module.ts';

const NEW_FOLDER_MS = 500;

/** The set-up module lists the cultures whose data is shipped, so a page cannot take on another as it runs. */
function gainsLocaleData(before: Project | undefined, after: Project | undefined): boolean {
  const known = before?.manifest.culture.supported ?? [];
  return !!after?.manifest.culture.supported.some((tag) => !known.includes(tag) && needsLocaleData(tag));
}

/** Serves bundles from memory under the names a build gives them, and pushes changes to open pages. */
export function devServer(options: PatoisOptions, live: LiveProject): Plugin {
  let server: ViteDevServer;
  /** A page that is still loading, or still applying the last change, asks for these bundles. */
  let earlier: Project | undefined;
  let updates = Promise.resolve();
  let closed = false;

  function reloadPages(): void {
    const { moduleGraph } = server.environments.client;
    const setup = moduleGraph.getModuleById(`\0${SETUP_URL}`);
    if (setup) moduleGraph.invalidateModule(setup);
    for (const page of server.ws.clients) page.send({ type: 'full-reload' });
  }

  function watchResources(): void {
    const folder = resourceFolder(server.config, options);
    let failure: Error | undefined;
    let queued = false;

    // Each page is told by itself. Vite would keep a broadcast error for the next page, even once it is mended.
    async function tell(page: WebSocketClient): Promise<void> {
      if (failure)
        page.send({ type: 'error', err: { message: failure.message, stack: '', plugin: 'patois' } });
      else page.send(UPDATE_EVENT, (await live.current()).manifest);
    }

    async function update(): Promise<void> {
      queued = false;
      const before = live.last();
      failure = await live.reread().then(
        () => undefined,
        (error: Error) => error,
      );
      // A new folder, such as the state's, is read twice. The second reading must not push out the real earlier one.
      if (!isDeepStrictEqual(before?.manifest.hashes, live.last()?.manifest.hashes)) earlier = before;
      if (failure) server.config.logger.error(failure.message);
      // Until the files have been read once, an open page is Vite's error page, with no host to tell.
      if ((!before && !failure) || gainsLocaleData(before, live.last())) reloadPages();
      else for (const page of server.ws.clients) await tell(page);
    }

    server.ws.on(UPDATE_EVENT, (_, page) => tell(page));
    function queueUpdate(): void {
      if (queued || closed) return;
      queued = true;
      updates = updates.then(update);
    }

    server.watcher.add(folder).on('all', (event, path) => {
      if (isResourceFile(path, folder)) queueUpdate();
      // The watcher lists a new folder before it watches it, and misses what is written in between.
      const related = (folder + sep).startsWith(path + sep) || path.startsWith(folder + sep);
      if (event === 'addDir' && related) setTimeout(lookAgain, NEW_FOLDER_MS).unref();
    });

    function lookAgain(): void {
      if (!closed) server.watcher.add(folder);
      queueUpdate();
    }
  }

  function serveBundles(): void {
    const served = new WeakMap<Project, Map<string, string>>();
    const urlOf = (path: string) => server.config.base + path.split('/').map(encodeURIComponent).join('/');
    function bundleAt(url: string, project: Project | undefined): string | undefined {
      if (!project) return undefined;
      if (!served.has(project))
        served.set(project, new Map([...bundleFiles(project)].map(([path, json]) => [urlOf(path), json])));
      return served.get(project)?.get(url);
    }
    server.middlewares.use((request, response, next) => {
      const url = `${request.url}`.replace(/\?.*/, '');
      const json = bundleAt(url, live.last()) ?? bundleAt(url, earlier);
      if (json === undefined) return next();
      response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache' }).end(json);
    });
  }

  return {
    name: 'patois:dev',
    apply: 'serve',
    configureServer(started) {
      server = started;
      closed = false;
      watchResources();
      serveBundles();
    },
    // An update writes the generated types, which must not happen after the server has closed.
    closeBundle() {
      closed = true;
      return updates;
    },
    hotUpdate({ file }) {
      // Node's copy of the routes is loaded anew for each page. Vite would log a "page reload" that never happens.
      if (this.environment.name === 'ssr') return [];
      // Vite would reload the page for a changed file in the public folder.
      return isResourceFile(resolve(file), resourceFolder(server.config, options)) ? [] : undefined;
    },
    transformIndexHtml: {
      order: 'post',
      async handler(html) {
        const project = await live.current();
        const routes = await loadRoutes(server, options);
        const script = await headScript(project, { routes: !!routes, markup: false });
        return withHeadTags(html, headTags(pageData(project, routes), script));
      },
    },
  };
}
