import type { HostedBundles } from './hosted-bundles.ts';
import { entryOf, withLinked } from './manifest.ts';
import type { ResourceSource, ResourceStore } from './resource-store.ts';
import { allOf, type PartsByResource, type SplitPlan } from './split-plan.ts';
import { createSplitResource } from './split-resource.ts';

export interface SplitResources {
  sources: Record<string, ResourceSource>;
  /** Makes a lazy chunk's messages part of their resources. Its code may use them once this has resolved. */
  admitChunk(name: string): Promise<void>;
}

/** Each resource that a host has loaded in a culture that it shows. A key such as `Cart:total` can reach any of them. */
function shownIn({ views, bundles }: ResourceStore): [name: string, culture: string][] {
  return [...views].flatMap((view) => {
    const { ui } = view.cultures.peek();
    const loaded = [...bundles].filter(([, byCulture]) => byCulture.has(ui));
    return loaded.map(([name]): [string, string] => [name, ui]);
  });
}

/**
 * The resources of an app that is built with `split`. Each is the sum of the parts of the code that has been
 * loaded, so whatever runs finds its messages, and a switch loads those same parts.
 */
export function createSplitResources(
  plan: SplitPlan,
  hosted: HostedBundles,
  firstCulture: string,
): SplitResources {
  const stores = new Set<ResourceStore>();
  const names = Object.keys(plan.whole);
  const resources = new Map(names.map((name) => [name, createSplitResource(name, plan, hosted, stores)]));

  /** Loads what has to be there before `parts` are required, or a resource on screen would become incomplete. */
  function loadShown(parts: PartsByResource): Promise<void>[] {
    return [...stores].flatMap(shownIn).flatMap(([name, culture]) => {
      const part = entryOf(parts, name);
      const resource = resources.get(name);
      return part && resource?.lacks(part, culture) ? [resource.add(part, culture)] : [];
    });
  }

  async function admit(parts: PartsByResource): Promise<void> {
    // A switch may commit, or a component mount, while these load.
    for (let loads = loadShown(parts); loads.length > 0; loads = loadShown(parts)) await Promise.all(loads);
    for (const [name, part] of Object.entries(parts)) resources.get(name)?.require(part);
  }

  async function admitChunk(name: string): Promise<void> {
    const [view] = [...stores].flatMap((store) => [...store.views]);
    const culture = view?.cultures.peek().ui ?? firstCulture;
    const all = Object.entries(entryOf(plan.chunks, name) ?? {});
    const parts = Object.fromEntries(all.filter(([resource]) => !resources.get(resource)?.isWhole()));
    // If one of these fails, whoever first shows its resource tries again, and deals with the failure.
    const ahead = Promise.allSettled(Object.values(parts).map((part) => hosted.load(part, culture)));
    await admit(parts);
    await ahead;
  }

  const sources: Record<string, ResourceSource> = {};
  for (const [name, resource] of resources) {
    sources[name] = {
      isComplete: resource.isComplete,
      load(culture, store) {
        if (!stores.has(store)) store.owner.onEnd(() => stores.delete(store));
        stores.add(store);
        return resource.load(culture);
      },
    };
    sources[allOf(name)] = {
      async load(_, { manifest }) {
        const linked = withLinked([name], manifest, manifest.uses);
        await admit(
          Object.fromEntries(Object.entries(plan.whole).filter(([other]) => linked.includes(other))),
        );
        return [];
      },
    };
  }
  return { sources, admitChunk };
}
