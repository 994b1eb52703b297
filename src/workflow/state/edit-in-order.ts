import type { Catalog, SourceFile } from '../../catalog/catalog.ts';
import { editMessages, type MessageEdit, ownFile } from '../../catalog/editing/edit-messages.ts';
import { PLURAL_FORMS, splitPluralKey } from '../../catalog/messages/plural-keys.ts';

/** `editMessages`, with new messages in the order of the source, and not in that in which they arrived. */
export function editInOrder(
  catalog: Catalog,
  resource: string,
  culture: string,
  edits: readonly MessageEdit[],
): SourceFile {
  const source = ownFile(catalog, resource, catalog.defaultCulture);
  const order = new Map([...(source?.messages.keys() ?? [])].map((key, index) => [key, index]));
  function rank({ key }: MessageEdit): number {
    const plural = splitPluralKey(key);
    const general = plural && order.get(`${plural.stem}_other`);
    if (plural && general !== undefined) return general + PLURAL_FORMS.indexOf(plural.form) / 10;
    return order.get(key) ?? order.size;
  }
  const ranked = edits.map((edit) => ({ edit, rank: rank(edit) })).sort((a, b) => a.rank - b.rank);
  return editMessages(
    catalog,
    resource,
    culture,
    ranked.map(({ edit }) => edit),
  );
}
