import { VIEW } from '../../localization/cultures/culture-view.ts';
import { negotiateCulture } from '../../localization/cultures/negotiate-culture.ts';
import { entryOf } from '../../localization/resources/manifest.ts';
import { refreshResource } from '../../localization/resources/refresh-resource.ts';
import { allOf } from '../../localization/resources/split-plan.ts';
import { watch } from '../../runtime/background/subscriptions.ts';
import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { loadSyntaxes } from '../panel/load-syntaxes.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { draftBundle } from './draft-bundle.ts';

/**
 * Makes the draft the source of the host's text until `owner` is disposed. `builtCultures` have real bundles.
 * It gives the resources that the draft can change: not those that the app's code supplies.
 */
export async function serveDraft(owner: Owner, workspace: Workspace, builtCultures: readonly string[]) {
  const { store, load } = contextOf(owner, VIEW);
  const { base, catalog } = workspace;
  const original = { ...store.sources };
  // One with neither files nor a source has all its text in the code.
  const unsourced = [...store.bundles.keys()].filter((name) => !entryOf(original, name));
  const names = new Set([
    ...unsourced,
    ...Object.keys(store.manifest.hashes),
    ...catalog.peek().resources.keys(),
  ]);
  const refresh = () => Promise.all([...names].map((name) => refreshResource(store.owner, name)));
  Object.assign(store.syntaxes, await loadSyntaxes());
  // A draft is laid over whole resources, and may nest any of their messages.
  await load(Object.keys(store.manifest.split?.whole ?? {}).map(allOf));

  for (const name of names) {
    store.sources[name] = {
      async load(culture) {
        const nearest = negotiateCulture([culture], [...builtCultures]) ?? store.manifest.culture.default;
        const source = entryOf(original, name);
        const built =
          (await (source ? source.load(nearest, store) : store.hosted?.load(name, nearest))) ?? [];
        // A pseudo-culture has no files to draft.
        if (!workspace.cultures.peek().includes(culture) && builtCultures.includes(culture)) return built;
        return draftBundle(base.peek(), catalog.peek(), name, culture, built);
      },
    };
  }
  watch(owner, catalog, refresh);
  owner.onDispose(() => {
    for (const name of names) {
      const source = entryOf(original, name);
      if (source) store.sources[name] = source;
      else delete store.sources[name];
    }
    for (const loaded of store.bundles.values()) {
      for (const culture of loaded.keys()) if (!builtCultures.includes(culture)) loaded.delete(culture);
    }
    return refresh();
  });
  await refresh();
  return names;
}
