import type { Catalog, Resource } from '../../catalog/catalog.ts';
import { entryKey } from '../../catalog/checks/entries.ts';
import { sourceFiles } from '../../catalog/fallback-files.ts';
import { pluralKeys, splitPluralKey } from '../../catalog/messages/plural-keys.ts';

/** One key of the grid, or all the plural forms of one. */
export interface Row {
  resource: string;
  key: string;
  plural: 'cardinal' | 'ordinal' | undefined;
}

/** By resource, then key. */
export type RowIndex = ReadonlyMap<string, ReadonlyMap<string, Row>>;

function rowsOf(catalog: Catalog, resource: Resource): Map<string, Row> {
  const plurals = pluralKeys(resource);
  const rows = new Map<string, Row>();
  for (const file of new Set([...sourceFiles(catalog, resource), ...resource.files.values()])) {
    for (const messageKey of file.messages.keys()) {
      const key = plurals.size > 0 ? entryKey(resource, messageKey) : messageKey;
      if (!rows.has(key)) rows.set(key, { resource: resource.name, key, plural: undefined });
    }
  }
  for (const { stem, ordinal } of plurals.values()) {
    (rows.get(stem) as Row).plural = ordinal ? 'ordinal' : 'cardinal';
  }
  return rows;
}

/** The source's keys in their order, then those that only translations have. */
export const indexRows = (catalog: Catalog): RowIndex =>
  new Map(Array.from(catalog.resources, ([name, resource]) => [name, rowsOf(catalog, resource)]));

/** The row that a message belongs to, though it be a plural form that no file has yet. */
export function findRow(index: RowIndex, resource: string, key: string): Row | undefined {
  const rows = index.get(resource);
  const row = rows?.get(key);
  if (row) return row;
  const general = rows?.get(splitPluralKey(key)?.stem ?? key);
  return general?.plural && general;
}

/** With a row for each edit whose key has left the files, so that no draft is out of reach. */
export function withOrphans(index: RowIndex, edits: readonly { resource: string; key: string }[]): RowIndex {
  const orphans = edits.filter(({ resource, key }) => !findRow(index, resource, key));
  if (orphans.length === 0) return index;
  const all = new Map(Array.from(index, ([name, rows]) => [name, new Map(rows)]));
  for (const { resource, key } of orphans) {
    all.set(resource, (all.get(resource) ?? new Map()).set(key, { resource, key, plural: undefined }));
  }
  return all;
}
