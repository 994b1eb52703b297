import type { Edit } from './draft-format.ts';

/**
 * What to store when a tab that last saw `seen` writes `mine` over `stored`. Whatever another tab wrote in
 * between is kept: as a rival of the new value, or as the edit itself if this tab meant to delete it.
 */
export function mergeEdit(
  stored: Edit | undefined,
  seen: Edit | undefined,
  mine: Edit | undefined,
): Edit | undefined {
  const known = [seen?.value, ...(seen?.rivals ?? [])];
  const unseen = stored
    ? [stored.value, ...(stored.rivals ?? [])].filter((text) => !known.includes(text))
    : [];
  if (!mine) return unseen.length > 0 ? stored : undefined;
  const rivals = [...new Set([...(mine.rivals ?? []), ...unseen])].filter((text) => text !== mine.value);
  // Fields that a later release adds within this format pass through.
  const { rivals: _, ...edit } = { ...stored, ...mine };
  return rivals.length > 0 ? { ...edit, rivals } : edit;
}
