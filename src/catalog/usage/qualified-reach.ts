import type { KeyReach } from './usage.ts';

/** What a key such as `Cart:total` reaches if it is read as a resource and a key. */
export function qualifiedReach(reach: KeyReach): KeyReach[] {
  const [, resource, key = ''] = /^([^:]+):(.*)/s.exec(reach.key) ?? [];
  return resource ? [{ ...reach, resource, key }] : [];
}
