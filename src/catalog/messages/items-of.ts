import type { Message } from '../catalog.ts';

/**
 * The items of a message that is given `text`, if it is an array. One that had no text takes after its `source`,
 * or a key such as `tips.1` would go on showing the source's item.
 */
export function itemsOf(
  text: string,
  old: Message | undefined,
  source: Message | undefined,
): string[] | undefined {
  const model = old?.text ? old.items : source?.items;
  if (!model) return undefined;
  const lines = text.split('\n');
  // An item may have line breaks of its own.
  const sizes = model.map((item) => item.split('\n').length);
  if (sizes.reduce((sum, size) => sum + size, 0) !== lines.length) return lines;
  return sizes.map((size) => lines.splice(0, size).join('\n'));
}
