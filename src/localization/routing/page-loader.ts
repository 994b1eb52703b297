import type { ComponentType } from 'preact';
import type { Clock } from '../../runtime/clock.ts';
import type { Params } from '../../runtime/navigation/route-pattern.ts';
import { type Message, resourceToLoad } from '../messages/message.ts';
import type { Manifest } from '../resources/manifest.ts';
import type { ResourceStore } from '../resources/resource-store.ts';
import type { Route } from './route.ts';
import type { Place } from './route-table.ts';

export type Page = ComponentType<{ params: Params }>;

/** The one place where a page's code and text are loaded: at the start, for a transition, and ahead of a click. */
export interface PageLoader {
  /** `undefined` until the code is there. */
  code(route: Route, culture: string): Page | undefined;
  loadCode(route: Route, culture: string): Promise<void>;
  has(place: Place, culture: string): boolean;
  load(place: Place, culture: string): Promise<unknown>;
}

/** `import()` has no limit of its own, and cannot be aborted. */
const TIMEOUT_MS = 15_000;

export function titleOf({ route: { title }, params }: Place): Message | undefined {
  return typeof title === 'function' ? title(params) : title;
}

/** The resources that have to be there before the page shows. */
export function resourcesOf(place: Place, manifest: Manifest): readonly string[] {
  const texts = [titleOf(place), place.route.description].filter((text) => text !== undefined);
  return [
    ...place.route.resources,
    ...texts.flatMap((text) => [text.resource, resourceToLoad(text, manifest)]),
  ];
}

/** Code that has loaded is kept. A failure is not. */
export function createPageLoader(clock: Clock, store: ResourceStore): PageLoader {
  const loaded = new Map<object, Page>();
  const loading = new Map<object, Promise<Page>>();

  function code(route: Route, culture: string): Page | undefined {
    const source = route.sourceFor(culture);
    return source.page ?? loaded.get(source);
  }

  async function importPage(route: Route, load: () => Promise<{ default: Page }>): Promise<Page> {
    const module = await new Promise<{ default: Page }>((resolve, reject) => {
      const timeOut = () => reject(new Error(`The page ${route.pattern} timed out.`));
      const cancel = clock.setTimeout(timeOut, TIMEOUT_MS);
      load().then(resolve, reject).finally(cancel);
    });
    if (!module.default) throw new Error(`The module of the page ${route.pattern} has no default export.`);
    return module.default;
  }

  async function loadCode(route: Route, culture: string): Promise<void> {
    const source = route.sourceFor(culture);
    if (code(route, culture)) return;
    if (!source.load)
      throw new Error(`The route ${route.pattern} has no page. Give it \`page\` or \`load\`.`);
    const page = loading.get(source) ?? importPage(route, source.load).finally(() => loading.delete(source));
    loading.set(source, page);
    loaded.set(source, await page);
  }

  return {
    code,
    loadCode,
    has: (place, culture) =>
      !!code(place.route, culture) && store.has(resourcesOf(place, store.manifest), culture),
    load: (place, culture) =>
      Promise.all([loadCode(place.route, culture), store.load(resourcesOf(place, store.manifest), culture)]),
  };
}
