import type { Catalog } from '../../catalog/catalog.ts';
import { ownFile } from '../../catalog/editing/edit-messages.ts';
import type { Edit, Field } from '../drafts/draft-format.ts';

/** What one edit changes. It names no file, so it still holds when files are moved or converted. */
export interface Place {
  resource: string;
  culture: string;
  key: string;
  field: Field;
}

export type PlacedEdit = Place & Edit;

/** A new value for a place. It is a person's, made from today's source, unless it says otherwise. */
export type Writing = Place & Pick<Edit, 'value' | 'engine' | 'source'>;

export const valueInFile = (catalog: Catalog, { resource, culture, key, field }: Place): string =>
  ownFile(catalog, resource, culture)?.messages.get(key)?.[field] ?? '';

/** Whether the file has taken a third value since the edit was made. */
export const isOvertaken = (catalog: Catalog, edit: PlacedEdit): boolean =>
  ![edit.base, edit.value].includes(valueInFile(catalog, edit));

export const isInConflict = (catalog: Catalog, edit: PlacedEdit): boolean =>
  !!edit.rivals?.length || isOvertaken(catalog, edit);

/** Whether an edit has anything left to say. */
export const isPending = (catalog: Catalog, edit: PlacedEdit): boolean =>
  !!edit.rivals?.length || edit.value !== valueInFile(catalog, edit);
