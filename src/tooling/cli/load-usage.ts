import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join, relative, resolve, sep } from 'node:path';
import type { parseSync } from 'vite';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { readKeptKeys } from '../../catalog/usage/kept-keys.ts';
import type { KeyReach, Surroundings, Usage } from '../../catalog/usage/usage.ts';
import { attempt } from '../../runtime/platform.ts';
import { throwDiskError } from '../files/disk-error.ts';
import { listFiles } from '../files/list-files.ts';
import { isCode } from '../source/is-code.ts';
import { type Scan, scanSource } from '../source/scan-source.ts';
import { mayNameKeys, stringsInText } from '../source/strings-in-text.ts';
import { readLibraries } from '../vite/libraries.ts';
import { type Arguments, type Option, UsageError } from './command.ts';
import type { App } from './find-app.ts';
import { createImportFinder } from './import-finder.ts';

export const SOURCE_OPTIONS: Record<string, Option> = {
  source: { value: 'PATH', help: 'A folder or file of code; may be repeated (default: src)' },
  inherits: { value: 'NAME=PARENT', help: 'A resource that inherits from another; may be repeated' },
  'fallback-resource': { value: 'NAME', help: 'The resource whose keys every resource has' },
  keep: {
    value: '[NAME:]KEY',
    help: 'A key that counts as used, or all that start as KEY*; may be repeated',
  },
};

const isWanted = (path: string) => isCode(path) || mayNameKeys(path);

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
  for await (const { path } of listFiles(resolve(cwd, source), isWanted)) paths.push(join(source, path));
  return paths.sort();
}

const mentionOf = (key: string): KeyReach => ({ resource: undefined, key, kind: 'probe', context: true });

const scriptsIn = (html: string): string[] =>
  Array.from(html.matchAll(/<script\b[^>]*\bsrc=["']([^"']+)/g), ([, src = '']) =>
    /^[./]/.test(src) ? src : `./${src}`,
  );

/** What one file shows. One that is not `listed` can keep keys, and adds none. */
function readUsage(path: string, text: string, listed: boolean, parse: typeof parseSync): Partial<Scan> {
  if (mayNameKeys(path))
    return { mentions: stringsInText(path, text).map(mentionOf), imports: scriptsIn(text) };
  if (listed) return scanSource(path, text, parse);
  // It may be no part of the app, so it must not stop the command.
  const scan = attempt(() => scanSource(path, text, parse));
  if (!scan) return { mentions: stringsInText(path, text).map(mentionOf) };
  const { uses, mentions, codeResources, imports } = scan;
  const usesAsMentions = uses.filter(({ resource }) => resource !== undefined);
  return { mentions: [...mentions, ...usesAsMentions], codeResources, imports };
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
  const findImported = createImportFinder(app?.root ?? cwd, app?.aliases);
  const page = relative(cwd, join(app?.root ?? cwd, 'index.html'));
  const paths = new Set(existsSync(resolve(cwd, page)) ? [...listed, page] : listed);
  const followed = new Set(Array.from(paths, (path) => resolve(cwd, path)));

  async function follow(place: string): Promise<void> {
    if (followed.has(place)) return;
    followed.add(place);
    const files = existsSync(place) ? await listSource(relative(cwd, place) || '.', cwd) : [];
    for (const file of files.filter(isWanted)) paths.add(file);
  }

  for (const path of paths) {
    if (mayNameKeys(path) && resolve(cwd, path).startsWith(resolve(cwd, folder) + sep)) continue;
    const text = await readFile(resolve(cwd, path), 'utf8').catch((error) => throwDiskError(path, error));
    const usage = readUsage(path, text, listed.has(path), parse);
    found.push(usage);
    for (const specifier of usage.imports ?? []) {
      for (const place of findImported(specifier, resolve(cwd, path))) await follow(place);
    }
  }
  return {
    uses: found.flatMap(({ uses }) => uses ?? []),
    mentions: found.flatMap(({ mentions }) => mentions ?? []),
    codeResources: found.flatMap(({ codeResources }) => codeResources ?? []),
    warnings: found.flatMap(({ warnings }) => warnings ?? []),
  };
}
