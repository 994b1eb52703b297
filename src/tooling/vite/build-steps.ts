import type { Plugin, ResolvedConfig, Rollup, UserConfig } from 'vite';
import { type BuiltSite, buildSite } from './build-site.ts';
import { withoutUnusedEditor } from './editor/editor-texts.ts';
import { foldReport } from './fold-report.ts';
import { withHashIndex } from './hash-index.ts';
import type { LiveProject } from './live-project.ts';
import { withLoadedApp } from './load-app.ts';
import type { PatoisOptions } from './options.ts';
import { type Files, putFiles } from './output-files.ts';
import { resourceFolder } from './project.ts';
import { readPublicFiles, writePublicFiles } from './public-files.ts';
import { sealSite } from './seal-site.ts';
import { createTextSplitter } from './split/text-splitter.ts';

/**
 * A build has two steps, with the app's other plugins between them. The first adds the pages and bundles to Vite's
 * output. The second describes the output as those plugins left it, and changes nothing that they have seen.
 */
export function buildSteps(options: PatoisOptions, live: LiveProject): Plugin[] {
  const splitter = options.split ? createTextSplitter() : undefined;
  let userConfig: UserConfig;
  let config: ResolvedConfig;
  let site: BuiltSite;
  let unfoldReport: (() => void) | undefined;

  async function publicFiles(): Promise<Files> {
    if (userConfig.build?.copyPublicDir === false) return new Map();
    return readPublicFiles(config.publicDir, resourceFolder(config, options));
  }

  const addPages: Plugin = {
    name: 'patois:pages',
    async generateBundle(_, bundle) {
      // Vite runs Rolldown's plugins in the build of each web worker too.
      if (this.environment.getTopLevelConfig().isWorker) return;
      const project = withoutUnusedEditor(await live.current(), bundle);
      const parts = { config, options, project, bundle, publicFiles: await publicFiles() };
      site = await withLoadedApp(config, userConfig, options, (app) => {
        const whole = { ...parts, app };
        const build = splitter?.split(this, whole) ?? whole;
        return buildSite({ ...build, project: withHashIndex(build.project) });
      });
      putFiles(this, bundle, site.files);
    },
  };

  const seal: Rollup.Plugin = {
    name: 'patois:seal',
    generateBundle: {
      order: 'post',
      async handler(output, bundle) {
        putFiles(this, bundle, await sealSite(site, bundle, output));
      },
    },
  };

  const steps: Plugin = {
    name: 'patois:build',
    enforce: 'post',
    apply: ({ build }, { command }) => command === 'build' && !build?.ssr,
    config: {
      order: 'post',
      handler(merged) {
        userConfig = { ...merged };
        // Vite would copy the resource files too. It runs Rolldown's plugins just after it has made the HTML, so
        // every plugin that sees a page sees it finished, wherever it stands in the app's list.
        return { build: { copyPublicDir: false, rolldownOptions: { plugins: [addPages] } } };
      },
    },
    configResolved(resolved) {
      config = resolved;
    },
    // Only here can a plugin be put after all of the app's.
    options: { order: 'post', handler: (input) => ({ ...input, plugins: [input.plugins, seal] }) },
    writeBundle: {
      order: 'pre',
      async handler({ dir = '' }) {
        unfoldReport?.();
        unfoldReport = foldReport(config.logger, site.files);
        await writePublicFiles(dir, site.publicFiles);
      },
    },
    closeBundle: () => unfoldReport?.(),
  };
  return [...(splitter?.plugins ?? []), steps];
}
