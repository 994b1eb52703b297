import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { ContextKey } from '../../runtime/dispatcher/owner.ts';
import type { ResourceStore } from '../resources/resource-store.ts';
import type { Cultures } from './resolve-culture.ts';

/** What text depends on. A changed resource makes a new one, so what is cached by edition never goes stale. */
export type Edition = Readonly<Cultures>;

/** The cultures that a host or a `<CultureScope>` shows, and the resources that it has on screen. */
export interface CultureView {
  store: ResourceStore;
  cultures: Signal<Cultures>;
  edition: ReadonlySignal<Edition>;
  /** Logs a problem with a message, once. */
  report(problem: string): void;
  /** Makes the resources part of every switch, until the returned function is called. */
  retain(names: readonly string[]): () => void;
  retained(): string[];
  /** Loads whatever is retained, then calls `commit` before anything more can be retained. */
  prepare(culture: string, commit: () => void): Promise<void>;
  /** Loads resources in the view's culture, even if that changes meanwhile. */
  load(names: readonly string[]): Promise<void>;
}

export const VIEW = 'view' as ContextKey<CultureView>;

export function createCultureView(
  store: ResourceStore,
  initial: Cultures,
  report: CultureView['report'],
): CultureView {
  const cultures = signal(initial);
  const holds = new Set<{ names: readonly string[] }>();
  // An edition outlasts a switch, so that switching back finds its messages parsed.
  const editions = computed(() => ({
    revision: store.revision.value,
    byCultures: new Map<string, Edition>(),
  }));
  function edition(): Edition {
    const { byCultures } = editions.value;
    const { ui, format } = cultures.value;
    const known = byCultures.get(`${ui} ${format}`) ?? { ui, format };
    byCultures.set(`${ui} ${format}`, known);
    return known;
  }
  const retained = () => [...holds].flatMap((hold) => hold.names);

  const view: CultureView = {
    store,
    cultures,
    report,
    retained,
    edition: computed(edition),
    retain(names) {
      const hold = { names };
      holds.add(hold);
      store.views.add(view);
      return () => {
        holds.delete(hold);
        if (holds.size === 0) store.views.delete(view);
      };
    },
    async prepare(culture, commit) {
      do await store.load(retained(), culture);
      while (!store.has(retained(), culture));
      commit();
    },
    async load(names) {
      while (!store.has(names, cultures.peek().ui)) {
        const { ui } = cultures.peek();
        await store.load(names, ui).catch((error) => {
          if (ui === cultures.peek().ui) throw error;
        });
      }
    },
  };
  return view;
}
