import type { Plugin, ResolvedConfig, UserConfig } from 'vite';
import { buildSteps } from './build-steps.ts';
import { compileHint } from './compile-hint.ts';
import { devServer } from './dev-server.ts';
import { translate } from './editor/plugin.ts';
import { createLiveProject } from './live-project.ts';
import type { PatoisOptions } from './options.ts';
import { generatedModule } from './own-modules.ts';
import { preactDefaults } from './preact-defaults.ts';
import { resourceFolder } from './project.ts';
import { SETUP_URL, setupModule } from './setup-module.ts';
import { showOptions } from './shown-options.ts';

const viteDefaults = ({ build }: UserConfig): UserConfig => ({
  build: { modulePreload: build?.modulePreload ?? { polyfill: false } },
  optimizeDeps: {
    // The set-up module imports parts of Patois by path. Pre-bundling would make second copies of them.
    exclude: ['patois', 'i18next', 'idb-keyval', 'intl-messageformat', '@formatjs/icu-messageformat-parser'],
    include: ['preact', 'preact/hooks', 'preact/jsx-runtime', 'preact/jsx-dev-runtime', '@preact/signals'],
  },
});

/** Makes bundles, types, the head script and the static pages from an app's resource files and routes. */
export function patois(options: PatoisOptions = {}): Plugin[] {
  let config: ResolvedConfig;
  const live = createLiveProject(() => config, options);

  const main: Plugin = {
    ...generatedModule(SETUP_URL, async () => setupModule(await live.current(), options)),
    name: 'patois',
    apply: ({ build }) => !build?.ssr,
    config: viteDefaults,
    configResolved(resolved) {
      config = resolved;
    },
    async buildStart() {
      if (config.build.watch) this.addWatchFile(resourceFolder(config, options));
      try {
        await live.reread();
      } catch (error) {
        if (config.command === 'build') throw error;
        // The dev server outlives a broken file, and shows the error in the page.
        config.logger.error((error as Error).message);
      }
    },
    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', attrs: { type: 'module', src: SETUP_URL }, injectTo: 'head-prepend' }],
    },
  };
  return [
    showOptions(options),
    preactDefaults(),
    main,
    compileHint(),
    ...buildSteps(options, live),
    devServer(options, live),
    ...translate(options, live),
  ];
}
