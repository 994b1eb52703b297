import { COMMON_PART, type SplitPlan } from '../../../localization/resources/split-plan.ts';
import { contentHash } from '../content-hash.ts';
import type { KeySets } from './reachable-keys.ts';

/** From this many keys on, a resource is worth a request of its own: pages share it, and do not each repeat it. */
const LARGE = 100;
/** Up to this many keys, as with a route's title, text is not worth a request of its own. */
const FEW = 8;

const FOLDER = 'Patois-parts';

export interface Reachable {
  /** Every key of the resources that are split. */
  all: KeySets;
  main: KeySets;
  chunks: Map<string, KeySets>;
  /** The resources that each route names. Those that every page needs are in each. */
  routes: readonly (readonly string[])[];
}

export interface Packing {
  plan: SplitPlan;
  /** What each part holds. */
  parts: Map<string, KeySets>;
}

/** Puts the messages into a number of parts that is in proportion to the pages. No text decides where one goes. */
export function packParts({ all, main, chunks, routes }: Reachable): Packing {
  const parts = new Map<string, KeySets>();
  const sizeOf = (resource: string) => all.get(resource)?.size ?? 0;

  function put(part: string, resource: string, keys: Set<string>): [string, string] {
    parts.set(part, (parts.get(part) ?? new Map()).set(resource, keys));
    return [resource, part];
  }

  function wholePart(resource: string): string {
    if (sizeOf(resource) >= LARGE) return `${FOLDER}/all/${resource}`;
    const shelf = Number.parseInt(contentHash([resource]), 16) % Math.max(routes.length, 1);
    return `${FOLDER}/all-${shelf}`;
  }

  const isLargeAndWhole = (resource: string, count: number) => count >= LARGE && count === sizeOf(resource);

  /** Pages that are not lazy share one chunk, but each route says which resources it shows. */
  function mainPart(resource: string, keys: Set<string>): string {
    if (isLargeAndWhole(resource, keys.size)) return wholePart(resource);
    const naming = routes.filter((names) => names.includes(resource));
    const [only] = naming;
    if (!only || naming.length === routes.length || keys.size <= FEW) return COMMON_PART;
    if (naming.length === 1) return `${FOLDER}/route-${contentHash(only).slice(0, 6)}`;
    return keys.size >= LARGE ? `${FOLDER}/shared/${resource}` : COMMON_PART;
  }

  function packChunk(name: string, reached: KeySets): [string, string][] {
    return [...reached].flatMap(([resource, keys]) => {
      const added = new Set([...keys].filter((key) => !main.get(resource)?.has(key)));
      if (added.size === 0) return [];
      if (isLargeAndWhole(resource, keys.size)) return [[resource, wholePart(resource)]];
      return [put(`${FOLDER}/${name}`, resource, added)];
    });
  }

  const whole = [...all].map(([resource, keys]) => put(wholePart(resource), resource, keys));
  // Even with no message, so that a resource has all its layers from the start.
  const first = [...all.keys()].map((resource) => {
    const keys = main.get(resource) ?? new Set<string>();
    return put(mainPart(resource, keys), resource, keys);
  });
  const lazy = [...chunks].flatMap(([name, reached]) => {
    const packed = packChunk(name, reached);
    return packed.length > 0 ? [[name, Object.fromEntries(packed)] as const] : [];
  });
  const plan = {
    main: Object.fromEntries(first),
    chunks: Object.fromEntries(lazy),
    whole: Object.fromEntries(whole),
  };
  return { plan, parts };
}
