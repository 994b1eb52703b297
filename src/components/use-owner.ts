import { createContext } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { type ContextKey, contextOf, createChildOwner, type Owner } from '../runtime/dispatcher/owner.ts';
import { Lease } from './lease.ts';

/** The one context of a host's tree. Scopes and boundaries put a child owner in it. */
export const OwnerContext = /* @__PURE__ */ createContext<Owner | undefined>(undefined);

export function useParentOwner(): Owner {
  const owner = useContext(OwnerContext);
  if (!owner)
    throw new Error('This component needs a host. Render it in the `app` or a route of createHost().');
  return owner;
}

export const useEntry = <T>(key: ContextKey<T>): T => contextOf(useParentOwner(), key);

/** An owner from `create` that is disposed on unmount, even if no render of the component ever commits. */
export function useChildOwner(create: (parent: Owner) => Owner): Owner {
  const parent = useParentOwner();
  // State, since a component that reads a signal and has no state is no longer rendered with its parent.
  const [slot] = useState<{ lease?: Lease }>({});
  if (slot.lease?.parent !== parent || slot.lease.expired) slot.lease = new Lease(parent, create(parent));
  const { lease } = slot;
  lease.holdForRender();
  // A layout effect, since Preact puts off the clean-up of other effects until after the next paint.
  useLayoutEffect(() => lease.holdForCommit(), [lease]);
  return lease.owner;
}

/** The component's own owner. Its timers, subscriptions and queued work end when it unmounts. */
export const useOwner = (): Owner => useChildOwner(createChildOwner);
