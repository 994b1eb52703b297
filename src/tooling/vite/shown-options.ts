import type { Plugin, PluginOption } from 'vite';
import type { PatoisOptions } from './options.ts';

const NAME = 'patois:options';

/** Lets the command line find the options in a Vite config. */
export const showOptions = (options: PatoisOptions): Plugin => ({ name: NAME, api: { options } });

/** The options of `patois()`, if it is among the plugins. Vite allows lists and promises at any depth. */
export async function findOptions(plugins: PluginOption): Promise<PatoisOptions | undefined> {
  const plugin = await plugins;
  if (!Array.isArray(plugin)) {
    return plugin && plugin.name === NAME ? (plugin as Plugin).api.options : undefined;
  }
  const found = await Promise.all(plugin.map(findOptions));
  return found.find(Boolean);
}
