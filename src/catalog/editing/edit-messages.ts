import { type Catalog, formatOf, NEUTRAL, type ResourceFile, type SourceFile } from '../catalog.ts';
import { inDialect } from '../dialects/in-dialect.ts';
import { sourceFiles } from '../fallback-files.ts';
import { nearestFiles, newFilePath } from '../layout/new-file-path.ts';
import { itemsOf } from '../messages/items-of.ts';
import { splitPluralKey } from '../messages/plural-keys.ts';
import { requireCulture } from '../require-culture.ts';
import { editFile } from './edit-file.ts';
import type { MessageChange } from './file-edit.ts';

export interface MessageEdit extends MessageChange {
  key: string;
}

/** A sentence has dots too, but only a key like `nav.home` reads as a path. */
const DOTTED_NAME = /^[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)+$/u;

/**
 * The file that holds a culture's own messages. For the default culture, that may be the neutral file, or the
 * regional one that stands in for it.
 */
export function ownFile(catalog: Catalog, resource: string, culture: string): ResourceFile | undefined {
  const found = catalog.resources.get(resource);
  if (culture !== catalog.defaultCulture) return found?.files.get(culture);
  return found?.files.get(found.sourceCulture) ?? found?.files.get(NEUTRAL);
}

/** Nests a new key as the other cultures do, else as its neighbours are nested. */
function createPathFinder(models: readonly ResourceFile[]): (key: string) => readonly string[] {
  const known = models.slice(0, 2).flatMap(({ messages }) => [...messages.values()]);
  const flat = known.every(({ path }) => path.length === 1) && known.some(({ key }) => DOTTED_NAME.test(key));
  const pathIn = (key: string) => models.find(({ messages }) => messages.has(key))?.messages.get(key)?.path;
  return (key) => {
    const found = pathIn(key);
    if (found) return found;
    const plural = splitPluralKey(key);
    const other = plural && pathIn(`${plural.stem}_other`);
    if (other) return [...other.slice(0, -1), `${other.at(-1)}`.replace(/other$/, plural.form)];
    return !flat && DOTTED_NAME.test(key) ? key.split('.') : [key];
  };
}

/**
 * The file of a resource and culture with the edits made, changed in no other way. A file that does not
 * exist yet is made in the folder's layout. `culture` may be `NEUTRAL`.
 */
export function editMessages(
  catalog: Catalog,
  resource: string,
  culture: string,
  edits: readonly MessageEdit[],
): SourceFile {
  const tag = culture === NEUTRAL ? culture : requireCulture(culture);
  const own = ownFile(catalog, resource, tag);
  const file = own ?? {
    path: newFilePath(catalog, resource, tag || catalog.defaultCulture),
    bytes: new Uint8Array(),
  };
  const found = catalog.resources.get(resource);
  const related = found
    ? [...(own ? [own] : []), ...sourceFiles(catalog, found), ...found.files.values()]
    : [];
  const pathOf = createPathFinder([...new Set(related)].filter(({ format }) => format === 'json'));
  const isJson = formatOf(file.path) === 'json';
  const model = related.find(({ messages }) => messages.size > 0) ?? nearestFiles(catalog, resource)[0];
  const source = ownFile(catalog, resource, catalog.defaultCulture);
  const fileEdits = edits.map(({ key, ...change }) => ({
    ...change,
    path: isJson ? pathOf(key) : [key],
    items: change.text?.trim()
      ? itemsOf(change.text, own?.messages.get(key), source?.messages.get(key))
      : undefined,
  }));
  return editFile(
    file,
    inDialect(catalog, resource, { ...file, culture: own?.culture ?? tag }, fileEdits),
    model,
  );
}
