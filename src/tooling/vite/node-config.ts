import type { InlineConfig, Plugin, PluginOption, ResolvedConfig, UserConfig } from 'vite';
import { builtUrl } from './built-urls.ts';

export const NODE_ENTRY = 'patois-app';
export const NODE_OUTPUT = 'app.mjs';

async function flatten(option: PluginOption): Promise<Plugin[]> {
  const settled = await option;
  if (!Array.isArray(settled)) return settled ? [settled as Plugin] : [];
  const nested = await Promise.all(settled.map(flatten));
  return nested.flat();
}

/**
 * The part of a plugin that makes modules, which Node needs as the browser does. The plugin is already set up, and
 * whatever it does at the start or the end of a build, or to the output, must happen once.
 */
function moduleHooksOf(plugin: Plugin): Plugin {
  const { name, enforce, apply, resolveId, load, transform, applyToEnvironment } = plugin;
  const reduced: Plugin = {
    name,
    ...(enforce && { enforce }),
    ...(apply && { apply }),
    ...(resolveId && { resolveId }),
    ...(load && { load }),
    ...(transform && { transform }),
  };
  if (!applyToEnvironment) return reduced;
  return {
    ...reduced,
    async applyToEnvironment(environment) {
      const applied = await applyToEnvironment(environment);
      if (applied === true) return reduced;
      const replacements = await flatten(applied);
      return replacements.map(moduleHooksOf);
    },
  };
}

/** The app's config, as its plugins have completed it, turned to building `entry` for Node. */
export async function nodeConfig(
  config: ResolvedConfig,
  userConfig: UserConfig,
  entry: Plugin,
  outDir: string,
): Promise<InlineConfig> {
  const { plugins, build, builder, environments, input, customLogger, ...shared } = userConfig;
  const active = (await flatten(plugins)).filter((plugin) => config.plugins.includes(plugin));
  const [output] = [config.build.rolldownOptions.output].flat();
  const assetFileNames = output?.assetFileNames;
  return {
    ...shared,
    configFile: false,
    root: config.root,
    mode: config.mode,
    logLevel: 'error',
    plugins: [...active.map(moduleHooksOf), entry],
    ssr: { ...shared.ssr, noExternal: true },
    // An asset's URL ends up in a page's markup, so it is the one that a page would name.
    experimental: {
      ...shared.experimental,
      renderBuiltUrl: (file, { type }) => decodeURI(builtUrl(config, file, type)),
    },
    build: {
      ssr: true,
      outDir,
      copyPublicDir: false,
      assetsDir: config.build.assetsDir,
      assetsInlineLimit: config.build.assetsInlineLimit,
      rolldownOptions: {
        input: NODE_ENTRY,
        output: {
          entryFileNames: NODE_OUTPUT,
          chunkFileNames: '[hash].mjs',
          ...(assetFileNames && { assetFileNames }),
        },
      },
    },
  };
}
