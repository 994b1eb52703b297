import { computed, type ReadonlySignal } from '@preact/signals';
import { contextOf } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import { partsOf } from '../../runtime/navigation/app-url.ts';
import type { Guard } from '../../runtime/navigation/exit.ts';
import { builtInToken } from '../../runtime/services/token.ts';
import { type NavigateOptions, routerOf } from './router-context.ts';

type QueryValue = string | number | boolean;
type QueryChanges = Readonly<Record<string, QueryValue | readonly QueryValue[] | undefined>>;

export interface Navigation {
  /** The app's absolute URL, ending in a slash. */
  readonly base: string;
  /** The absolute URL of the page on screen. */
  readonly url: ReadonlySignal<string>;
  /** Its path from the base as the app writes it: without the culture prefix, and not localized. */
  readonly path: ReadonlySignal<string>;
  readonly query: ReadonlySignal<URLSearchParams>;
  /** True while the next page's code and text are loading. */
  readonly pending: ReadonlySignal<boolean>;
  /** Resolves to `false` if a guard, a failure or a later navigation stopped it. It rejects a script URL. */
  navigate(to: string, options?: NavigateOptions): Promise<boolean>;
  /** Changes the named parameters and keeps the others. `undefined` removes one. */
  setQuery(changes: QueryChanges, options?: NavigateOptions): Promise<boolean>;
  /** Runs the page's checks and mounts it anew, or with `fullLoad` has the browser reload it. */
  refresh(options?: Pick<NavigateOptions, 'fullLoad'>): Promise<boolean>;
  /** Asks `guard` before each navigation, until the returned function is called or the injecting owner ends. */
  guard(guard: Guard): () => void;
  toAbsolute(to: string): string;
  /** Path, query and fragment from the base, without the prefix. `undefined` outside the app. */
  toRelative(url: string): string | undefined;
}

function applyChanges(changes: QueryChanges, query: URLSearchParams): void {
  for (const [name, value] of Object.entries(changes)) {
    const [first, ...rest] = [value ?? []].flat();
    // `set` keeps a parameter where it stood.
    if (first === undefined) query.delete(name);
    else query.set(name, `${first}`);
    for (const item of rest) query.append(name, `${item}`);
  }
}

export const Navigation = /* @__PURE__ */ builtInToken<Navigation>('Navigation', 'transient', (owner) => {
  const router = routerOf(owner);
  const { place } = router;
  const search = computed(() => partsOf(place.value.page).query);
  return {
    base: router.scheme.base,
    url: computed(() => place.value.href),
    path: computed(() => place.value.path),
    query: computed(() => new URLSearchParams(search.value)),
    pending: router.pending,
    navigate: async (to, options) => router.navigate(router.resolve(to), options),
    setQuery: (changes, options) => router.changeQuery((query) => applyChanges(changes, query), options),
    refresh(options) {
      if (!options?.fullLoad) return router.refresh();
      return router.navigate(place.peek().href, { fullLoad: true, replace: true });
    },
    guard: (guard) => contextOf(owner, HOST).exit.addGuard(owner, guard),
    toAbsolute: router.resolve,
    toRelative: (url) => router.locate(url)?.page,
  };
});
