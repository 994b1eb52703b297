import type { Catalog, SourceFile } from '../../catalog/catalog.ts';
import { type MessageEdit, ownFile } from '../../catalog/editing/edit-messages.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { newFilePath } from '../../catalog/layout/new-file-path.ts';
import { attempt } from '../../runtime/platform.ts';
import { editInOrder } from '../../workflow/state/edit-in-order.ts';
import type { PlacedEdit } from './place.ts';

/** The edits that go into one file. */
export interface FileDraft {
  resource: string;
  culture: string;
  edits: PlacedEdit[];
}

export const fileDrafts = (edits: readonly PlacedEdit[]): FileDraft[] =>
  Array.from(groupBy(edits, ({ resource, culture }) => `${culture} ${resource}`).values(), (group) => {
    const { resource, culture } = group[0] as PlacedEdit;
    return { resource, culture, edits: group };
  });

/** A resource whose name no file can have is shown by that name. Writing it gives the reason. */
export const pathOf = (catalog: Catalog, { resource, culture }: FileDraft): string =>
  ownFile(catalog, resource, culture)?.path ??
  attempt(() => newFilePath(catalog, resource, culture)) ??
  resource;

export function messageEdits({ edits }: FileDraft): MessageEdit[] {
  const byKey = new Map<string, MessageEdit>();
  for (const { key, field, value } of edits) byKey.set(key, { ...byKey.get(key), key, [field]: value });
  return [...byKey.values()];
}

/** It throws a `CatalogError` if the file's format cannot hold an edit. */
export const editedFile = (catalog: Catalog, draft: FileDraft): SourceFile =>
  editInOrder(catalog, draft.resource, draft.culture, messageEdits(draft));
