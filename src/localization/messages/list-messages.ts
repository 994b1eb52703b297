import { withLinked } from '../resources/manifest.ts';
import type { MessageTable } from './message-table.ts';

/** Whether a key such as `tips.1` is an item of an array that is listed whole. */
function isItem(key: string, listed: ReadonlyMap<string, string>): boolean {
  const [, array] = /^(.+)\.\d+$/s.exec(key) ?? [];
  const lines = array && listed.get(array);
  // An empty item has no key.
  return Boolean(lines && (listed.has(`${array}.0`) || lines.startsWith('\n')));
}

/** Every message whose key starts with `prefix`, as it is written, by the rest of its key. */
export function listMessages({ view, edition, name }: MessageTable, prefix: string): Record<string, string> {
  const { bundles, manifest } = view.store;
  const layers = withLinked([name], manifest).flatMap(
    (resource) => bundles.get(resource)?.get(edition.ui) ?? [],
  );
  const listed = new Map<string, string>();
  // The nearest layer comes last, and so wins.
  for (const { messages } of layers.reverse()) {
    for (const [key, text] of Object.entries(messages)) {
      if (key.startsWith(prefix)) listed.set(key.slice(prefix.length), text);
    }
  }
  return Object.fromEntries([...listed].filter(([key]) => !isItem(key, listed)));
}
