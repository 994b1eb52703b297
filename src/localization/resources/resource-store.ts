import { type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { i18n } from 'i18next';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import type { LocaleDataLoader } from '../locale-data/locale-data.ts';
import type { Syntaxes } from '../messages/template.ts';
import type { Bundle } from './bundle.ts';
import type { HostedBundles } from './hosted-bundles.ts';
import { entryOf, type Manifest, withLinked } from './manifest.ts';

/** Where a resource comes from, when it is not a hosted bundle. */
export interface ResourceSource {
  /** @internal */
  load(culture: string, store: ResourceStore): Bundle | Promise<Bundle>;
  /** @internal For a source whose bundles grow: whether what it has loaded is still all that is needed. */
  isComplete?(culture: string): boolean;
}

/** A host or a `<CultureScope>`, as far as the store has to know it. */
export interface Viewer {
  cultures: ReadonlySignal<{ ui: string }>;
  retained(): string[];
}

/** A host's loaded bundles, kept in its i18next instance. */
export interface ResourceStore {
  owner: Owner;
  i18next: i18n;
  manifest: Manifest;
  syntaxes: Syntaxes;
  sources: Record<string, ResourceSource>;
  hosted: HostedBundles | undefined;
  /** A culture's text is not ready until its numbers and dates can be written. */
  localeData?: LocaleDataLoader | undefined;
  /** By resource, then culture. */
  bundles: Map<string, Map<string, Bundle>>;
  /** Those that retain anything. The host's is the first. */
  views: Set<Viewer>;
  /** Changes when text that may be on screen has. */
  revision: Signal<number>;
  /** Hears of each lookup, while the editor works out which message is where. */
  onLookup?:
    | ((resource: string, key: string, defaultText: string | undefined, count: unknown) => void)
    | undefined;
  /** Whether the resources, and all that they lean on, are here. */
  has(names: Iterable<string>, culture: string): boolean;
  load(names: Iterable<string>, culture: string): Promise<unknown>;
  /** The loads that are under way, by `loadId`. */
  loads: ReadonlyMap<string, Promise<void>>;
  /** Asks the resource's source, and keeps nothing. */
  read(name: string, culture: string): Promise<Bundle>;
  put(name: string, culture: string, bundle: Bundle): void;
  /** Gives i18next more messages of a resource. None of them may be on screen. */
  extend(name: string, layers: Bundle): void;
}

export const loadId = (name: string, culture: string): string => `${culture} ${name}`;

export function createResourceStore(
  parts: Pick<
    ResourceStore,
    'owner' | 'i18next' | 'manifest' | 'syntaxes' | 'sources' | 'hosted' | 'localeData'
  >,
): ResourceStore {
  const { i18next, localeData } = parts;
  const bundles: ResourceStore['bundles'] = new Map();
  const loads = new Map<string, Promise<void>>();
  const revision = signal(0);

  function isLoaded(name: string, culture: string): boolean {
    if (!bundles.get(name)?.has(culture)) return false;
    return entryOf(store.sources, name)?.isComplete?.(culture) ?? true;
  }

  function missing(names: Iterable<string>, culture: string): string[] {
    return withLinked(names, store.manifest, store.manifest.uses).filter((name) => !isLoaded(name, culture));
  }

  function loadOne(name: string, culture: string): Promise<void> {
    const id = loadId(name, culture);
    const load =
      loads.get(id) ??
      store
        .read(name, culture)
        .then((bundle) => store.put(name, culture, bundle))
        .finally(() => loads.delete(id));
    loads.set(id, load);
    return load;
  }

  const store: ResourceStore = {
    ...parts,
    bundles,
    loads,
    revision,
    views: new Set(),
    has: (names, culture) => !missing(names, culture).length && (localeData?.has(culture) ?? true),
    load: (names, culture) =>
      Promise.all([
        ...missing(names, culture).map((name) => loadOne(name, culture)),
        localeData?.load(culture),
      ]),
    read: async (name, culture) =>
      entryOf(store.sources, name)?.load(culture, store) ?? store.hosted?.load(name, culture) ?? [],
    put(name, culture, bundle) {
      bundles.set(name, (bundles.get(name) ?? new Map()).set(culture, bundle));
      store.extend(name, bundle);
    },
    extend(name, layers) {
      // i18next's types omit the last argument. A bundle that arrives changes nothing that is on screen.
      const add = i18next.addResourceBundle as (...args: unknown[]) => void;
      for (const layer of layers)
        add(layer.culture, name, layer.messages, false, true, { silent: true, skipCopy: true });
    },
  };
  // Text that the app or a plugin gives to the instance shows at once.
  function revise(): void {
    revision.value = revision.peek() + 1;
  }
  i18next.store.on('added', revise);
  i18next.store.on('removed', revise);
  return store;
}
