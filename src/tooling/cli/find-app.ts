import { existsSync, realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Alias, UserConfig } from 'vite';
import { CatalogError, describeProblem } from '../../catalog/catalog-error.ts';
import type { PatoisOptions } from '../vite/options.ts';
import { findOptions } from '../vite/shown-options.ts';
import type { Arguments, Option, Terminal } from './command.ts';

/** An app, as its Vite config describes it. */
export interface App {
  /** Vite's root. Absolute. */
  root: string;
  /** The resource folder. Absolute. */
  folder: string;
  options: PatoisOptions;
  aliases: readonly Alias[];
}

export interface AppSearch {
  app?: App;
  /** A config that may have options for this folder, but could not be read. */
  unread?: string;
}

export const APP_OPTIONS: Record<string, Option> = {
  config: { value: 'FILE', help: "The Vite config that has the plugin's options (default: the nearest)" },
  'no-config': { help: 'Read no Vite config' },
};

/** In the order in which Vite tries them. */
const CONFIG_NAMES = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((extension) => `vite.config.${extension}`);

/** The search ends with the package, so that a project inside another does not get the outer one's options. */
function nearestConfig(folder: string): string | undefined {
  const config = CONFIG_NAMES.map((name) => join(folder, name)).find(existsSync);
  const isLast = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return config || isLast ? config : nearestConfig(dirname(folder));
}

/** Reading a config runs it, so that of a project which does not use Patois is left alone. */
async function mayUsePatois(config: string): Promise<boolean> {
  const files = [config, join(dirname(config), 'package.json')];
  const texts = await Promise.all(files.map((file) => readFile(file, 'utf8').catch(() => '')));
  return texts.some((text) => text.includes('patois'));
}

async function runConfig(file: string): Promise<UserConfig> {
  const vite = await import('vite').catch(() => undefined);
  if (!vite) throw new Error('Vite is not installed');
  const { log, info } = console;
  // Standard output is for the command's result, which may be JSON.
  Object.assign(console, { log: console.error, info: console.error });
  try {
    const environment = {
      command: 'build',
      mode: 'production',
      isSsrBuild: false,
      isPreview: false,
    } as const;
    const loaded = await vite.loadConfigFromFile(environment, file, dirname(file), 'silent');
    return loaded?.config ?? {};
  } finally {
    Object.assign(console, { log, info });
  }
}

async function readApp(file: string): Promise<App | undefined> {
  const config = await runConfig(file);
  const options = await findOptions(config.plugins);
  if (!options) return undefined;
  const root = resolve(dirname(file), config.root ?? '.');
  const folder = resolve(root, options.resources ?? join(config.publicDir || 'public', 'resources'));
  const { alias = [] } = config.resolve ?? {};
  const aliases = Array.isArray(alias)
    ? alias
    : Object.entries(alias).map(([find, replacement]) => ({ find, replacement }));
  return { root, folder, options, aliases };
}

export function isWithin(folder: string, path: string): boolean {
  const real = (place: string) => (existsSync(place) ? realpathSync(place) : place);
  const way = relative(real(folder), real(path));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

const firstLine = (error: unknown) => `${(error as Error).message}`.trim().split('\n')[0]?.replace(/\.$/, '');

async function readNamedApp(file: string, cwd: string): Promise<App> {
  const app = await readApp(resolve(cwd, file)).catch((error) => {
    throw new CatalogError([{ file, cause: `It could not be read: ${firstLine(error)}`, fix: 'Mend it' }]);
  });
  if (app) return app;
  throw new CatalogError([
    { file, cause: 'Its plugins do not include patois()', fix: "Name the app's config" },
  ]);
}

/** The app whose resources are at `path`, or with no `path` the app around the working folder. */
export async function findApp(
  path: string | undefined,
  args: Arguments,
  terminal: Terminal,
): Promise<AppSearch> {
  const { cwd } = terminal;
  if (args.has('no-config')) return {};
  const named = args.value('config');
  if (named) return { app: await readNamedApp(named, cwd) };

  const wanted = path === undefined ? undefined : resolve(cwd, path);
  const search: AppSearch = {};
  for (const config of new Set([nearestConfig(cwd), wanted && nearestConfig(wanted)])) {
    if (!config || !(await mayUsePatois(config))) continue;
    try {
      const app = await readApp(config);
      if (app && (!wanted || isWithin(app.folder, wanted))) return { app };
    } catch (error) {
      search.unread = relative(cwd, config);
      const cause = `warning: The plugin's options could not be read: ${firstLine(error)}`;
      const fix = 'Mend that, or give them as flags with --no-config';
      terminal.err(`${describeProblem({ file: search.unread, cause, fix })}\n`);
    }
  }
  return search;
}
