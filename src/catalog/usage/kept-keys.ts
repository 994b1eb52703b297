import type { KeyReach } from './usage.ts';

/**
 * Reads `key`, `Resource:key`, and either with a final `*` for all keys that start so. A colon may also be part
 * of a key, so a pattern with one is taken both ways.
 */
export function readKeptKeys(patterns: readonly string[]): KeyReach[] {
  const written = patterns.map((pattern) => pattern.trim()).filter(Boolean);
  return written.flatMap((pattern) => {
    const kind = pattern.endsWith('*') ? 'prefix' : 'probe';
    const key = pattern.replace(/\*$/, '');
    const colon = key.indexOf(':');
    const anywhere: KeyReach = { resource: undefined, key, kind, context: true };
    if (colon < 1) return [anywhere];
    return [anywhere, { ...anywhere, resource: key.slice(0, colon), key: key.slice(colon + 1) }];
  });
}
