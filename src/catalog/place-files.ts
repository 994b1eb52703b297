import type { CatalogOptions, Message, PassedOver, SourceFile } from './catalog.ts';
import { CatalogError, type Problem } from './catalog-error.ts';
import type { readMessages } from './formats/read-messages.ts';
import { groupBy } from './group-by.ts';
import { guessLayout } from './layout/guess-layout.ts';
import { matchPattern } from './layout/match-pattern.ts';
import { type Placement, withoutExtension } from './layout/placement.ts';

export interface PlacedFile extends SourceFile, Placement {
  shownPath: string;
  /** As they read with no dialect. */
  messages: Message[];
}

type ParsedFile = Omit<PlacedFile, keyof Placement>;

export const shownPathOf = (path: string, { root }: CatalogOptions): string =>
  root && root !== '.' ? `${root.replace(/[\\/]+$/, '')}/${path}` : path;

/** Projects keep such a file beside the one that they make from it, or make it from. */
const yieldsToTwin = ({ path }: SourceFile) => /\.(jsonc|resw)$/i.test(path);

/** Leaves out each `.jsonc` or `.resw` file that has the same `idOf` as a `.json` or `.resx` file. */
function withoutTwins<T extends SourceFile>(
  files: readonly T[],
  idOf: (file: T) => string,
  passOver: (file: T, twin: T) => void,
): T[] {
  const winners = groupBy(
    files.filter((file) => !yieldsToTwin(file)),
    idOf,
  );
  const kept: T[] = [];
  for (const file of files) {
    const twin = yieldsToTwin(file) ? winners.get(idOf(file))?.[0] : undefined;
    if (twin) passOver(file, twin);
    else kept.push(file);
  }
  return kept;
}

function parseFile(
  file: SourceFile,
  options: CatalogOptions,
  read: typeof readMessages,
  problems: Problem[],
): ParsedFile[] {
  const shownPath = shownPathOf(file.path, options);
  try {
    return [{ ...file, shownPath, messages: read(file, shownPath) }];
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    problems.push(...error.problems);
    return [];
  }
}

/**
 * Which dialect a file is in may depend on its resource, which is not known yet. So the keys that tell a
 * culture from a word are compared without the parts that any dialect varies between cultures.
 */
function comparableKeys({ messages }: ParsedFile, { dialect = {} }: CatalogOptions): string[] {
  const dialects = typeof dialect === 'string' ? [dialect] : Object.values(dialect);
  if (dialects.every((name) => name === 'plain')) return messages.map(({ key }) => key);
  const hasWrapper = dialects.includes('wrapped') && new Set(messages.map(({ path }) => path[0])).size === 1;
  const keys = messages.map(({ path }) =>
    path
      .slice(hasWrapper ? 1 : 0)
      .join('.')
      .replace(/\.(message|defaultMessage|description|placeholders\..*)$|_(plural|\d)$/, ''),
  );
  return [...new Set(keys)];
}

/** Parses the files, and finds each one's resource and culture. */
export function placeFiles(
  files: readonly SourceFile[],
  defaultCulture: string,
  options: CatalogOptions,
  read: typeof readMessages,
) {
  const problems: Problem[] = [];
  const passedOver: PassedOver[] = [];
  const passOver = (file: SourceFile, twin: SourceFile) =>
    passedOver.push({ shownPath: shownPathOf(file.path, options), twin: shownPathOf(twin.path, options) });

  // A twin by name is never parsed, so nothing in it can stop a build.
  const parsed = withoutTwins(files, ({ path }) => withoutExtension(path), passOver).flatMap((file) =>
    parseFile(file, options, read, problems),
  );
  const paths = parsed.map(({ path }) => path);
  const matched = options.pattern ? matchPattern(paths, options.pattern) : new Map<string, Placement>();
  const keysByPath = new Map<string, () => string[]>();
  for (const file of parsed) {
    if (!matched.has(file.path)) keysByPath.set(file.path, () => comparableKeys(file, options));
  }
  const guessed = guessLayout(keysByPath, defaultCulture);
  const all = parsed.map(
    (file): PlacedFile => ({ ...file, ...((matched.get(file.path) ?? guessed.get(file.path)) as Placement) }),
  );
  const placed = withoutTwins(all, ({ resource, culture }) => JSON.stringify([resource, culture]), passOver);
  return { placed, passedOver, problems };
}
