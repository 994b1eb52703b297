import type { SyntaxName } from '../localization/messages/template.ts';
import {
  type Catalog,
  type CatalogOptions,
  type FileFormat,
  formatOf,
  type Message,
  NEUTRAL,
  type Resource,
  type ResourceFile,
  type SourceFile,
} from './catalog.ts';
import { CatalogError, type Problem } from './catalog-error.ts';
import { checkOptions } from './check-options.ts';
import { dialectFor, optionFor } from './dialects/dialects.ts';
import { readMessages, requireFormat } from './formats/read-messages.ts';
import { groupBy } from './group-by.ts';
import { findSourceCultures, sourceChain } from './layout/source-culture.ts';
import { type PlacedFile, placeFiles } from './place-files.ts';
import { settleKeys, type UnsettledFile } from './settle-keys.ts';

interface Reading {
  options: CatalogOptions;
  defaultCulture: string;
  problems: Problem[];
}

/** By code unit, so that the order is the same on every machine. */
const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));

/** One syntax for the whole folder leaves `.resx` files alone, since a folder may hold both formats. */
export function syntaxFor(options: CatalogOptions, resource: string, format: FileFormat): SyntaxName {
  const chosen = optionFor(options.syntax, resource);
  if (format === 'resx') return (typeof options.syntax === 'object' && chosen) || 'dotnet';
  return dialectFor(options, resource, format)?.syntax ?? chosen ?? 'default';
}

function oneForEachCulture(members: readonly PlacedFile[], { problems }: Reading): Map<string, PlacedFile> {
  const byCulture = new Map<string, PlacedFile>();
  for (const file of members) {
    const twin = byCulture.get(file.culture);
    if (!twin) byCulture.set(file.culture, file);
    else {
      problems.push({
        file: file.shownPath,
        line: 1,
        column: 1,
        cause: `${twin.shownPath} also holds the ${file.culture || 'neutral'} messages of "${file.resource}"`,
        fix: 'Merge the two files, or remove one',
      });
    }
  }
  return byCulture;
}

function readInDialect(file: PlacedFile, source: PlacedFile | undefined, reading: Reading): Message[] {
  const dialect = dialectFor(reading.options, file.resource, requireFormat(file.path));
  const plain = (placed: PlacedFile) => ({ ...placed, culture: placed.culture || reading.defaultCulture });
  try {
    return dialect?.read(plain(file), source && plain(source)) ?? file.messages;
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    reading.problems.push(...error.problems.map((problem) => ({ file: file.shownPath, ...problem })));
    return [];
  }
}

function readResource(
  name: string,
  members: PlacedFile[],
  sourceCulture: string,
  reading: Reading,
): Resource {
  const byCulture = oneForEachCulture(members, reading);
  const source = sourceChain(sourceCulture)
    .map((culture) => byCulture.get(culture))
    .find((file) => file?.messages.length && formatOf(file.path) === 'json');
  const unsettled = Array.from(byCulture.values(), (placed): UnsettledFile => {
    const { path, bytes, shownPath, culture, pathPieces } = placed;
    const format = requireFormat(path);
    const syntax = syntaxFor(reading.options, name, format);
    const file = { path, bytes, shownPath, culture, pathPieces, format, syntax, messages: new Map() };
    return [file, readInDialect(placed, source, reading)];
  });
  for (const problem of settleKeys(unsettled)) reading.problems.push(problem);
  return { name, sourceCulture, files: new Map(unsettled.map(([file]) => [file.culture, file])) };
}

const hasText = ({ messages }: ResourceFile) => [...messages.values()].some(({ text }) => text);

/**
 * Reads resource files. It throws a `CatalogError` that lists every file's problems. With `read`, a caller
 * can parse them beforehand.
 */
export function readCatalog(
  files: readonly SourceFile[],
  options: CatalogOptions = {},
  read = readMessages,
): Catalog {
  const defaultCulture = checkOptions(options);
  const sorted = files.toSorted((a, b) => compare(a.path, b.path));
  const { placed, passedOver, problems } = placeFiles(sorted, defaultCulture, options, read);
  const groups = [...groupBy(placed, ({ resource }) => resource)].sort(([a], [b]) => compare(a, b));
  const filledCultures = (members: PlacedFile[]) =>
    members.filter(({ messages }) => messages.length > 0).map(({ culture }) => culture);
  const sourceCultures = findSourceCultures(
    new Map(groups.map(([name, members]) => [name, filledCultures(members)])),
    defaultCulture,
  );
  const reading = { options, defaultCulture, problems };
  const resources = groups.map(([name, members]) =>
    readResource(name, members, sourceCultures.get(name) ?? defaultCulture, reading),
  );
  if (problems.length > 0) throw new CatalogError(problems);

  const translated = resources.flatMap((resource) => [...resource.files.values()]).filter(hasText);
  const others = translated.map(({ culture }) => culture).filter((culture) => culture !== NEUTRAL);
  return {
    defaultCulture,
    cultures: [...new Set([defaultCulture, ...others.sort()])],
    resources: new Map(resources.map((resource) => [resource.name, resource])),
    options,
    passedOver,
  };
}
