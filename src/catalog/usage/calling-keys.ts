import type { Resource } from '../catalog.ts';
import { keyedTexts } from '../messages/keyed-texts.ts';
import { splitPluralKey } from '../messages/plural-keys.ts';

/** The keys by which code can reach a message: its own, its plural base, and each without a context. */
export function callingKeys(key: string): { plain: string[]; withContext: string[] } {
  const base = splitPluralKey(key)?.base ?? key;
  return {
    plain: [key, base],
    withContext: Array.from(base.matchAll(/_/g), ({ index }) => base.slice(0, index)),
  };
}

/** The ways to read a key in code: as it stands, with `a:b` for `a.b`, and `tips.1` as a line of `tips`. */
export function spellingsOf(key: string): string[] {
  const dotted = key.replaceAll(':', '.');
  return [key, dotted, dotted.replace(/(\.\d+)+$/, '')];
}

/** The keys by which code finds a message in a resource. */
export function answeredKeys({ files }: Resource, { orEmpty = false } = {}): Set<string> {
  const keys = [...files.values()].flatMap(({ messages }) =>
    [...keyedTexts(messages)].flatMap(({ key, text }) => (text || orEmpty ? key : [])),
  );
  return new Set([...new Set(keys)].flatMap((key) => Object.values(callingKeys(key)).flat()));
}
