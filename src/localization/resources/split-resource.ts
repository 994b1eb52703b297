import type { Bundle } from './bundle.ts';
import type { HostedBundles } from './hosted-bundles.ts';
import type { ResourceStore } from './resource-store.ts';
import { layersIn, type SplitPlan } from './split-plan.ts';

/** The resource in one culture, as far as its parts have arrived. */
interface Joined {
  /** It grows in place, so that a new part changes no localizer and renders nothing again. */
  bundle: Bundle;
  parts: Set<string>;
}

/** A resource that arrives in parts. */
export interface SplitResource {
  /** From now on, the resource is incomplete without this part. */
  require(part: string): void;
  isComplete(culture: string): boolean;
  lacks(part: string, culture: string): boolean;
  add(part: string, culture: string): Promise<void>;
  /** Adds every part that is required. */
  load(culture: string): Promise<Bundle>;
}

/** `stores` are those that may hold the resource already. */
export function createSplitResource(
  name: string,
  plan: SplitPlan,
  hosted: HostedBundles,
  stores: ReadonlySet<ResourceStore>,
): SplitResource {
  const whole = plan.whole[name] as string;
  const required = new Set([plan.main[name] as string]);
  const byCulture = new Map<string, Joined>();

  function joinedIn(culture: string): Joined {
    const joined = byCulture.get(culture) ?? { bundle: [], parts: new Set() };
    byCulture.set(culture, joined);
    return joined;
  }

  function lacks(part: string, culture: string): boolean {
    const { parts } = joinedIn(culture);
    return !parts.has(part) && !parts.has(whole);
  }

  function missing(culture: string): string[] {
    const parts = required.has(whole) ? [whole] : [...required];
    return parts.filter((part) => lacks(part, culture));
  }

  async function add(part: string, culture: string): Promise<void> {
    const layers = layersIn(await hosted.load(part, culture), name);
    if (!lacks(part, culture)) return;
    const { bundle, parts } = joinedIn(culture);
    const news = layers.map((layer, index) => {
      const known = bundle[index] ?? { ...layer, messages: {} };
      const entries = Object.entries(layer.messages).filter(([key]) => !Object.hasOwn(known.messages, key));
      const messages = Object.fromEntries(entries);
      bundle[index] = known;
      known.messages = { ...known.messages, ...messages };
      return { ...layer, messages };
    });
    parts.add(part);
    for (const store of stores) {
      if (store.bundles.get(name)?.get(culture) === bundle) store.extend(name, news);
    }
  }

  return {
    lacks,
    add,
    require(part) {
      required.add(part);
    },
    isComplete: (culture) => missing(culture).length === 0,
    async load(culture) {
      // A chunk may require another part meanwhile.
      while (missing(culture).length > 0)
        await Promise.all(missing(culture).map((part) => add(part, culture)));
      return joinedIn(culture).bundle;
    },
  };
}
