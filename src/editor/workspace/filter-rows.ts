import type { Catalog, ResourceFile } from '../../catalog/catalog.ts';
import { ownFile } from '../../catalog/editing/edit-messages.ts';
import { sourceFiles } from '../../catalog/fallback-files.ts';
import type { Status } from '../../workflow/state/judge.ts';
import type { Audit } from './audit.ts';
import { isInConflict } from './place.ts';
import { cellStatus } from './review.ts';
import { findRow, type Row, type RowIndex } from './rows.ts';
import type { Workspace } from './workspace.ts';

export const SHOW_CHOICES = [
  'all',
  'missing',
  'outdated',
  'unreviewed',
  'faulty',
  'edited',
  'conflicts',
] as const;

export interface Filter {
  query: string;
  show: (typeof SHOW_CHOICES)[number];
  /** The cultures on screen. Only they can make a row match. */
  cultures: readonly string[];
}

/** After an edit only one file is new, and only that one is searched again. */
const searches = new WeakMap<ResourceFile, { query: string; keys: string[] }>();

function keysMatching(file: ResourceFile, pattern: RegExp): string[] {
  const known = searches.get(file);
  if (known?.query === pattern.source) return known.keys;
  const keys: string[] = [];
  for (const { key, text, comment } of file.messages.values()) {
    if (pattern.test(text) || (comment && pattern.test(comment))) keys.push(key);
  }
  searches.set(file, { query: pattern.source, keys });
  return keys;
}

function search(catalog: Catalog, index: RowIndex, { query, cultures }: Filter): (row: Row) => boolean {
  const pattern = new RegExp(query.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'iu');
  const found = new Set<Row | undefined>();
  for (const resource of catalog.resources.values()) {
    const own = cultures.flatMap((culture) => ownFile(catalog, resource.name, culture) ?? []);
    for (const file of [...sourceFiles(catalog, resource), ...own]) {
      for (const key of keysMatching(file, pattern)) found.add(findRow(index, resource.name, key));
    }
  }
  return (row) => found.has(row) || pattern.test(`${row.resource} ${row.key}`);
}

function rowsToReview(workspace: Workspace, audit: Audit, flag: keyof Status, cultures: readonly string[]) {
  const index = workspace.rows.value;
  const found = new Set<Row | undefined>();
  function consider(resource: string, culture: string, key: string): void {
    const row = findRow(index, resource, key);
    if (!row || found.has(row) || !cultures.includes(culture)) return;
    if (cellStatus(workspace, { row, culture })[flag]) found.add(row);
  }
  for (const { resource, culture, key } of workspace.settledEdits.value) consider(resource, culture, key);
  for (const resource of index.keys()) {
    for (const culture of cultures) {
      for (const key of audit.verdict(resource, culture)?.[flag] ?? []) consider(resource, culture, key);
    }
  }
  return found;
}

function rowsInState(workspace: Workspace, audit: Audit, { show, cultures }: Filter): Set<Row | undefined> {
  if (show === 'outdated' || show === 'unreviewed') return rowsToReview(workspace, audit, show, cultures);
  const index = workspace.rows.value;
  const found = new Set<Row | undefined>();
  if (show === 'edited' || show === 'conflicts') {
    for (const edit of workspace.settledEdits.value) {
      const wanted = show === 'edited' || isInConflict(workspace.base.value, edit);
      if (wanted && cultures.includes(edit.culture)) found.add(findRow(index, edit.resource, edit.key));
    }
    return found;
  }
  for (const resource of index.keys()) {
    for (const culture of cultures) {
      const verdict = audit.verdict(resource, culture);
      for (const key of (show === 'missing' ? verdict?.missing : verdict?.faults.keys()) ?? []) {
        found.add(findRow(index, resource, key));
      }
    }
  }
  return found;
}

/** Whether a row passes the filter. It reads signals, so call it in a `computed`. */
export function rowFilter(workspace: Workspace, audit: Audit, filter: Filter): (row: Row) => boolean {
  const matches = filter.query.trim() && search(workspace.catalog.value, workspace.rows.value, filter);
  const inState = filter.show !== 'all' && rowsInState(workspace, audit, filter);
  return (row) => (!inState || inState.has(row)) && (!matches || matches(row));
}
