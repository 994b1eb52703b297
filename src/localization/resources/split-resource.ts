import type { Bundle, Layer } from './bundle.ts';
import type { HostedBundles } from './hosted-bundles.ts';
import type { ResourceStore } from './resource-store.ts';
import { layersIn, type PartLayer, type SplitPlan } from './split-plan.ts';

/** The resource in one culture, as far as its parts have arrived. */
interface Joined {
  /** It grows in place, so that a new part changes no localizer and renders nothing again. */
  bundle: PartLayer[];
  parts: Set<string>;
}

/** A resource that arrives in parts. */
export interface SplitResource {
  /** From now on, the resource is incomplete without this part. */
  require(part: string): void;
  /** Whether all its messages are required, so that no other part could add one. */
  isWhole(): boolean;
  isComplete(culture: string): boolean;
  lacks(part: string, culture: string): boolean;
  add(part: string, culture: string): Promise<void>;
  /** Adds every part that is required. */
  load(culture: string): Promise<Bundle>;
}

/** Adds a part's layer to the one that has been joined so far. Gives the messages that are new. */
function joinLayer(joined: PartLayer, { messages, places = [] }: PartLayer): Layer {
  const rowsOf = (texts: Layer['messages'], order: number[] = []) =>
    Object.entries(texts).map(([key, text], index) => ({ key, text, place: order[index] ?? 0 }));
  const messagesOf = (rows: { key: string; text: string }[]) =>
    Object.fromEntries(rows.map(({ key, text }) => [key, text]));

  const added = rowsOf(messages, places).filter(({ key }) => !Object.hasOwn(joined.messages, key));
  const all = [...rowsOf(joined.messages, joined.places), ...added].sort((a, b) => a.place - b.place);
  joined.messages = messagesOf(all);
  joined.places = all.map(({ place }) => place);
  return { ...joined, messages: messagesOf(added) };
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
      const joined = bundle[index];
      if (joined) return joinLayer(joined, layer);
      bundle[index] = { ...layer };
      return layer;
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
    isWhole: () => required.has(whole),
    isComplete: (culture) => missing(culture).length === 0,
    async load(culture) {
      // A chunk may require another part meanwhile.
      while (missing(culture).length > 0)
        await Promise.all(missing(culture).map((part) => add(part, culture)));
      return joinedIn(culture).bundle;
    },
  };
}
