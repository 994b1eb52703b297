import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, relative, resolve } from 'node:path';
import type { Catalog, SourceFile } from '../../catalog/catalog.ts';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { choiceOf, SYNTAX_NAMES } from '../../catalog/check-options.ts';
import { checkFolder } from '../../catalog/checks/folder/check-folder.ts';
import { DIALECT_NAMES } from '../../catalog/dialects/dialects.ts';
import { assertFileSize } from '../../catalog/limits.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { canonicalTag } from '../../localization/cultures/culture-tag.ts';
import { throwDiskError } from '../files/disk-error.ts';
import { readFolderCatalog } from '../files/read-folder-catalog.ts';
import { type Arguments, type Option, type Terminal, UsageError } from './command.ts';
import { APP_OPTIONS, type AppSearch, findApp, isWithin } from './find-app.ts';

const DEFAULT_FOLDER = 'public/resources';

export const CATALOG_OPTIONS: Record<string, Option> = {
  'default-culture': { value: 'CULTURE', help: 'The source language, and the last fallback (default: en)' },
  pattern: { value: 'PATTERN', help: 'How files are named, such as {name}-{culture}.json' },
  syntax: {
    value: '[NAME=]SYNTAX',
    help: 'default, dotnet or icu: for all JSON files, or repeated by resource',
  },
  dialect: {
    value: '[NAME=]DIALECT',
    help: `${choiceOf(DIALECT_NAMES)}: for all JSON files, or repeated by resource`,
  },
  ...APP_OPTIONS,
};

export function cultureArgument(text: string): string {
  const culture = canonicalTag(text);
  if (!culture) throw new UsageError(`"${text}" is not a culture: use a tag such as de or pt-BR.`);
  return culture;
}

/** A flag such as `--syntax icu`, or `--syntax Cart=icu` for each resource. */
function perResourceArgument<T extends string>(
  args: Arguments,
  flag: string,
  choices: readonly T[],
  configured: T | Record<string, T> | undefined,
): T | Record<string, T> | undefined {
  if (!args.has(flag)) return configured;
  const pairs = args.values(flag).map((text): [string, T] => {
    const cut = text.lastIndexOf('=');
    const choice = choices.find((name) => name === text.slice(cut + 1));
    if (!choice)
      throw new UsageError(`There is no ${flag} "${text.slice(cut + 1)}": use ${choiceOf(choices)}.`);
    return [text.slice(0, Math.max(cut, 0)), choice];
  });
  const forAll = pairs.find(([resource]) => !resource);
  if (forAll && pairs.length > 1)
    throw new UsageError(`Give one --${flag} for all files, or one for each resource.`);
  return forAll?.[1] ?? { ...(typeof configured === 'object' && configured), ...Object.fromEntries(pairs) };
}

async function readOneFile(path: string, size: number): Promise<SourceFile> {
  assertFileSize(path, size);
  return { path: basename(path), bytes: await readFile(path).catch((error) => throwDiskError(path, error)) };
}

export interface LoadedCatalog extends AppSearch {
  catalog: Catalog;
  /** Where its files' paths start. */
  root: string;
  /** Whether it is only one file, or a folder inside the app's. */
  isPart: boolean;
}

/** Reads the folder, or the one file, that the command line names. Flags win over the app's options. */
export async function loadCatalog(
  args: Arguments,
  terminal: Terminal,
  { mayBeEmpty = false } = {},
): Promise<LoadedCatalog> {
  const { cwd } = terminal;
  const search = await findApp(args.path, args, terminal);
  const { app } = search;
  const defaultCulture = cultureArgument(
    args.value('default-culture') ?? app?.options.culture?.default ?? 'en',
  );
  const pattern = args.value('pattern') ?? app?.options.pattern;
  const syntax = perResourceArgument(args, 'syntax', SYNTAX_NAMES, app?.options.syntax);
  const dialect = perResourceArgument(args, 'dialect', DIALECT_NAMES, app?.options.dialect);
  if (pattern && !pattern.includes('{culture}')) throw new UsageError('--pattern must hold {culture}.');
  const given = args.path ?? (app ? relative(cwd, app.folder) || '.' : DEFAULT_FOLDER);
  const path = resolve(cwd, given);
  const found = await stat(path).catch((error: NodeJS.ErrnoException) =>
    mayBeEmpty && error.code === 'ENOENT' ? undefined : throwDiskError(given, error),
  );
  const isFile = found?.isFile();
  const root = isFile ? dirname(given) : given;
  const options = { defaultCulture, pattern, syntax, dialect, root };
  const catalog = found?.isDirectory()
    ? await readFolderCatalog(path, options)
    : readCatalog(found ? [await readOneFile(path, found.size)] : [], options);
  if (catalog.resources.size === 0 && !mayBeEmpty) {
    const empty = { file: given, cause: 'It holds no .json or .resx file', fix: 'Name the resource folder' };
    throw new CatalogError([empty, ...checkFolder(catalog)]);
  }
  const isPart = !!isFile || (!!app && isWithin(app.folder, path) && !isWithin(path, app.folder));
  return { catalog, root, isPart, ...search };
}
