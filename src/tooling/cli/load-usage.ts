import { existsSync, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { visit } from 'jsonc-parser';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { readKeptKeys } from '../../catalog/usage/kept-keys.ts';
import type { KeyReach, Surroundings, Usage } from '../../catalog/usage/usage.ts';
import { throwDiskError } from '../files/disk-error.ts';
import { listFiles } from '../files/list-files.ts';
import { scanSource } from '../source/scan-source.ts';
import { readLibraries } from '../vite/libraries.ts';
import { type Arguments, type Option, UsageError } from './command.ts';
import type { App } from './find-app.ts';

export const SOURCE_OPTIONS: Record<string, Option> = {
  source: { value: 'PATH', help: 'A folder or file of code; may be repeated (default: src)' },
  inherits: { value: 'NAME=PARENT', help: 'A resource that inherits from another; may be repeated' },
  'fallback-resource': { value: 'NAME', help: 'The resource whose keys every resource has' },
  keep: {
    value: '[NAME:]KEY',
    help: 'A key that counts as used, or all that start as KEY*; may be repeated',
  },
};

/** A key that only a test uses is not one that the app needs. */
const isCode = (path: string) => /\.[cm]?[jt]sx?$/.test(path) && !/\.(test|spec|d)\.\w+$/.test(path);
const isData = (path: string) => path.endsWith('.json');

const IMPORT_ENDINGS = [
  '',
  '.ts',
  '.tsx',
  '.js',
  '.jsx',
  '.mts',
  '.mjs',
  '/index.ts',
  '/index.tsx',
  '/index.js',
];

/** The app's `src`, from the working folder. */
export const defaultSource = (app: App | undefined, cwd: string): string =>
  app ? relative(cwd, join(app.root, 'src')) || '.' : 'src';

export async function loadSurroundings(
  args: Arguments,
  app: App | undefined,
  cwd: string,
): Promise<Surroundings> {
  const pairs = args.values('inherits').map((text) => {
    const [name, parent] = text.split('=');
    if (!name || !parent) throw new UsageError('Write --inherits as NAME=PARENT.');
    return { name, parent };
  });
  const inherits = Array.from(
    groupBy(pairs, ({ name }) => name),
    ([name, own]) => [name, own.map(({ parent }) => parent)],
  );
  return {
    inherits: { ...app?.options.inherits, ...Object.fromEntries(inherits) },
    fallbackResource: args.value('fallback-resource') ?? app?.options.fallbackResource,
    libraries: await readLibraries(app?.root ?? cwd),
  };
}

/** Vite is an optional peer, and slow to load. */
async function loadParser() {
  const vite = await import('vite').catch(() => undefined);
  if (vite?.parseSync) return vite.parseSync;
  throw new CatalogError([
    { cause: 'Reading code needs Vite 8 or later', fix: 'Run npm install --save-dev vite' },
  ]);
}

async function listSource(source: string, cwd: string): Promise<string[]> {
  const found = await stat(resolve(cwd, source)).catch((error) => throwDiskError(source, error));
  if (found.isFile()) return [source];
  const paths: string[] = [];
  const wanted = (path: string) => isCode(path) || isData(path);
  for await (const { path } of listFiles(resolve(cwd, source), wanted)) paths.push(join(source, path));
  return paths.sort();
}

function importedFile(specifier: string, importer: string, cwd: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const path = join(dirname(importer), specifier);
  // TypeScript lets `./a.js` stand for `./a.ts`.
  const candidates = [path, path.replace(/\.js$/, '')].flatMap((start) =>
    IMPORT_ENDINGS.map((end) => start + end),
  );
  const isFile = (file: string) => existsSync(resolve(cwd, file)) && statSync(resolve(cwd, file)).isFile();
  return candidates.find((file) => (isCode(file) || isData(file)) && isFile(file));
}

function stringsInData(json: string): KeyReach[] {
  const found: KeyReach[] = [];
  visit(json, {
    onLiteralValue(key: unknown) {
      if (typeof key === 'string') found.push({ resource: undefined, key, kind: 'probe', context: true });
    },
  });
  return found;
}

interface Request {
  sources: readonly string[];
  /** The resource folder, whose own files show no use of a key. */
  folder: string;
  app: App | undefined;
}

/** How the code under `sources` uses keys. What it imports from outside them can keep keys, and adds none. */
export async function loadUsage(
  { sources, folder, app }: Request,
  args: Arguments,
  cwd: string,
): Promise<Usage> {
  const listed = new Set((await Promise.all(sources.map((source) => listSource(source, cwd)))).flat());
  const parse = await loadParser();
  const kept = readKeptKeys([...(app?.options.keep ?? []), ...args.values('keep')]);
  const found: Partial<Usage>[] = [{ mentions: kept }];
  const paths = new Set(listed);
  for (const path of paths) {
    if (isData(path) && resolve(cwd, path).startsWith(resolve(cwd, folder) + sep)) continue;
    const text = await readFile(resolve(cwd, path), 'utf8').catch((error) => throwDiskError(path, error));
    if (isData(path)) {
      found.push({ mentions: stringsInData(text) });
      continue;
    }
    const scan = scanSource(path, text, parse);
    const { uses, mentions, codeResources } = scan;
    const usesAsMentions = uses.filter(({ resource }) => resource !== undefined);
    found.push(listed.has(path) ? scan : { mentions: [...mentions, ...usesAsMentions], codeResources });
    for (const file of scan.imports.map((specifier) => importedFile(specifier, path, cwd))) {
      if (file) paths.add(file);
    }
  }
  return {
    uses: found.flatMap(({ uses }) => uses ?? []),
    mentions: found.flatMap(({ mentions }) => mentions ?? []),
    codeResources: found.flatMap(({ codeResources }) => codeResources ?? []),
    warnings: found.flatMap(({ warnings }) => warnings ?? []),
  };
}
