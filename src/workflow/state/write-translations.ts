import type { Catalog, SourceFile } from '../../catalog/catalog.ts';
import { type MessageEdit, ownFile } from '../../catalog/editing/edit-messages.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { editInOrder } from './edit-in-order.ts';
import { presentRecords, recordTranslation, type Translation } from './record-culture.ts';
import { type State, statePath } from './state.ts';
import { printRecords } from './state-format.ts';

export type { Translation };

export interface FileWrite extends SourceFile {
  /** What the file held when it was read. A new file has none. */
  before: Uint8Array | undefined;
}

export function sameBytes(a: Uint8Array, b: Uint8Array | undefined): boolean {
  if (a.length !== b?.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function editResources(catalog: Catalog, culture: string, translations: readonly Translation[]): FileWrite[] {
  const changes = translations.filter(({ text, comment }) => text !== undefined || comment !== undefined);
  return Array.from(
    groupBy(changes, ({ resource }) => resource),
    ([resource, group]) => {
      const edits = new Map<string, MessageEdit>();
      for (const { key, text, comment, engine } of group) {
        const earlier = edits.get(key);
        const remove = !!engine && text === '';
        edits.set(key, { key, text: text ?? earlier?.text, comment: comment ?? earlier?.comment, remove });
      }
      const before = ownFile(catalog, resource, culture)?.bytes;
      return { ...editInOrder(catalog, resource, culture, [...edits.values()]), before };
    },
  );
}

function withFiles(catalog: Catalog, changed: readonly SourceFile[]): Catalog {
  const present = [...catalog.resources.values()].flatMap(({ files }) => [...files.values()]);
  const files = new Map([...present, ...changed].map(({ path, bytes }) => [path, { path, bytes }]));
  return readCatalog([...files.values()], catalog.options);
}

/**
 * The whole files that hold `translations` and their records: state files first, and only those that change.
 * A culture's first files are made in the folder's layout. Each culture that is changed, or is named in
 * `cultures`, also gets its missing records. It throws a `CatalogError` if a file cannot hold a text.
 */
export function writeTranslations(
  catalog: Catalog,
  state: State,
  translations: readonly Translation[],
  cultures: readonly string[] = [],
): FileWrite[] {
  const byCulture = groupBy(translations, ({ culture }) => culture);
  const resources = [...byCulture].flatMap(([culture, group]) => editResources(catalog, culture, group));
  const sourceChanges = !!byCulture.get(catalog.defaultCulture)?.some(({ text }) => text !== undefined);
  const after = sourceChanges ? withFiles(catalog, resources) : catalog;

  // A text with no record gets one before its source changes, or it would never be seen as outdated.
  const recorded = new Set([...byCulture.keys(), ...cultures, ...(sourceChanges ? state.keys() : [])]);
  recorded.delete(catalog.defaultCulture);
  const states = [...recorded].flatMap((culture): FileWrite[] => {
    const records = presentRecords(catalog, state, culture);
    for (const translation of byCulture.get(culture) ?? []) recordTranslation(records, after, translation);
    const { path = statePath(culture), bytes: before } = state.get(culture) ?? {};
    return before || records.size > 0 ? [{ path, bytes: printRecords(records, before), before }] : [];
  });
  return [...states, ...resources].filter(({ bytes, before }) => !sameBytes(bytes, before));
}
