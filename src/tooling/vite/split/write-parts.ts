import type { Bundle, Layer } from '../../../localization/resources/bundle.ts';
import type { PartLayer } from '../../../localization/resources/split-plan.ts';
import type { KeySets } from './reachable-keys.ts';

/** For a resource, then a key: the parts that hold the message. */
function holdersOf(parts: ReadonlyMap<string, KeySets>): Map<string, Map<string, string[]>> {
  const holders = new Map<string, Map<string, string[]>>();
  for (const [part, contents] of parts) {
    for (const [resource, keys] of contents) {
      const byKey = holders.get(resource) ?? new Map<string, string[]>();
      holders.set(resource, byKey);
      for (const key of keys) byKey.set(key, [...(byKey.get(key) ?? []), part]);
    }
  }
  return holders;
}

/**
 * The JSON of each part, by culture. Each bundle is read once, however many parts share it. `ordered` has the
 * resources whose messages the app may list. Elsewhere a new key need not rename every part.
 */
export function writeParts(
  parts: ReadonlyMap<string, KeySets>,
  bundles: ReadonlyMap<string, ReadonlyMap<string, Bundle>>,
  cultures: readonly string[],
  ordered: KeySets,
): Map<string, Map<string, string>> {
  // Sorted, so that the order in which modules were read renames nothing.
  const resources = [...new Set([...parts.values()].flatMap((contents) => [...contents.keys()]))].sort();
  const holders = holdersOf(parts);

  function share(resource: string, { messages, ...layer }: Layer): Map<string, PartLayer> {
    const shares = new Map<string, PartLayer>();
    for (const [part, contents] of parts) {
      if (!contents.has(resource)) continue;
      // With no prototype, a key may be called `__proto__`.
      const empty = { messages: Object.create(null), ...(ordered.has(resource) && { places: [] }) };
      shares.set(part, { resource, ...layer, ...empty });
    }
    const byKey = holders.get(resource);
    Object.keys(messages).forEach((key, place) => {
      for (const part of byKey?.get(key) ?? []) {
        const own = shares.get(part) as PartLayer;
        own.messages[key] = messages[key] as string;
        own.places?.push(place);
      }
    });
    return shares;
  }

  const texts = new Map([...parts.keys()].map((part) => [part, new Map<string, string>()]));
  for (const culture of cultures) {
    const layers = resources.flatMap((resource) =>
      (bundles.get(resource)?.get(culture) ?? []).map((layer) => share(resource, layer)),
    );
    for (const [part, byCulture] of texts)
      byCulture.set(culture, JSON.stringify(layers.flatMap((shares) => shares.get(part) ?? [])));
  }
  return texts;
}
