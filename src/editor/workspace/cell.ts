import { ownFile } from '../../catalog/editing/edit-messages.ts';
import { filesInLanguage } from '../../catalog/fallback-files.ts';
import { PLURAL_FORMS } from '../../catalog/messages/plural-keys.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';
import { targetSyntax } from '../../workflow/reading/read-message.ts';
import type { TextPlace } from '../../workflow/state/judge.ts';
import { type Place, valueInFile } from './place.ts';
import type { Row } from './rows.ts';
import type { Workspace } from './workspace.ts';

/** One row in one culture. */
export interface Cell {
  row: Row;
  culture: string;
}

export const placeIn = ({ row, culture }: Cell, key: string, field: Place['field'] = 'text'): Place => ({
  resource: row.resource,
  culture,
  key,
  field,
});

export const entryOf = ({ row, culture }: Cell): TextPlace => ({
  resource: row.resource,
  culture,
  key: row.key,
});

/** That of the file that holds a place, or would. */
export function syntaxAt(workspace: Workspace, { resource, culture }: Place): SyntaxName {
  const base = workspace.base.value;
  const found = base.resources.get(resource);
  return ownFile(base, resource, culture)?.syntax ?? (found ? targetSyntax(found, culture) : 'default');
}

/** Every key that a row's messages may have. */
export const keysOf = ({ key, plural }: Row): string[] =>
  plural ? [key, ...PLURAL_FORMS.map((form) => `${key}_${form}`)] : [key];

/** What a parent culture, or for the source culture the neutral file, gives for a key. */
export function inheritedText(workspace: Workspace, { row, culture }: Cell, key: string): string {
  const catalog = workspace.catalog.value;
  const resource = catalog.resources.get(row.resource);
  const files = resource ? filesInLanguage(catalog, resource, culture) : [];
  const own = ownFile(catalog, row.resource, culture);
  return files.map((file) => file !== own && file.messages.get(key)?.text).find(Boolean) || '';
}

/** Whether a visitor of the cell's culture gets a text in their language. */
export const hasText = (workspace: Workspace, cell: Cell): boolean =>
  keysOf(cell.row).some(
    (key) => workspace.valueAt(placeIn(cell, key)) || inheritedText(workspace, cell, key),
  );

/** The key that holds a cell's comment: the one that has any, else the general plural form. */
export function commentKey(workspace: Workspace, cell: Cell): string {
  const { key, plural } = cell.row;
  const inFile = (each: string) => valueInFile(workspace.base.value, placeIn(cell, each, 'comment'));
  return keysOf(cell.row).find(inFile) ?? (plural ? `${key}_other` : key);
}

export const commentOf = (workspace: Workspace, cell: Cell): string =>
  workspace.valueAt(placeIn(cell, commentKey(workspace, cell), 'comment'));
