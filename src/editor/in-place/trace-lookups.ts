import { options, type VNode } from 'preact';
import type { ResourceStore } from '../../localization/resources/resource-store.ts';
import type { ShownText } from './texts-at.ts';

export interface Lookup {
  resource: string;
  key: string;
  /** The text that the code gave, for want of a message. */
  defaultText: string | undefined;
  count: unknown;
}

export interface Trace {
  /** Every lookup of the page, in order. */
  all: Lookup[];
  /** Those that may have made the text in question, likeliest first. */
  near: Lookup[];
}

/** A node that was given the text in question, with the lookups that came just before it. */
interface Carrier {
  lookups: Lookup[];
  ref: { current: unknown } | undefined;
}

const carries = (vnode: VNode, text: string) => Object.values(vnode.props).flat(3).includes(text);

/** A ref of the app's is read where it can be, and never replaced. */
function refOf(vnode: VNode): Carrier['ref'] {
  if (typeof vnode.type !== 'string') return undefined;
  vnode.ref ??= { current: null };
  return typeof vnode.ref === 'object' ? vnode.ref : undefined;
}

/**
 * Renders the page's text again, unchanged, and notes what is looked up. No string is marked, so nothing can
 * leak into a value or a request. JSX makes a node straight after its lookups, which tells apart two messages
 * that read the same.
 */
export async function traceLookups(store: ResourceStore, shown: ShownText | undefined): Promise<Trace> {
  const all: Lookup[] = [];
  const carriers = new WeakMap<VNode, Carrier>();
  const diffed: Carrier[] = [];
  let claimed = 0;
  const before = { vnode: options.vnode, diffed: options.diffed };

  store.onLookup = (resource, key, defaultText, count) => all.push({ resource, key, defaultText, count });
  options.vnode = (vnode) => {
    before.vnode?.(vnode);
    if (!shown || !vnode.type || !carries(vnode, shown.text)) return;
    carriers.set(vnode, { lookups: all.slice(claimed).reverse(), ref: refOf(vnode) });
    claimed = all.length;
  };
  options.diffed = (vnode) => {
    before.diffed?.(vnode);
    const carrier = carriers.get(vnode);
    if (carrier) diffed.push(carrier);
    claimed = all.length;
  };
  try {
    store.revision.value++;
    // Preact renders before the next task.
    await new Promise((resolve) => setTimeout(resolve));
  } finally {
    Object.assign(options, before);
    store.onLookup = undefined;
  }

  // A node is diffed before the components around it, one of which may have been handed the text.
  const holder = diffed.findIndex(({ ref }) => ref && ref.current === shown?.holder);
  return { all, near: holder < 0 ? [] : diffed.slice(holder).flatMap(({ lookups }) => lookups) };
}
