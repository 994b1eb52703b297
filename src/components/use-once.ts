import { useLayoutEffect, useRef } from 'preact/hooks';
import { createChildOwner, type Owner } from '../runtime/dispatcher/owner.ts';
import { useOwner } from './use-owner.ts';

/**
 * Calls `start` once for each `key`, with an owner that lasts until the next key or the unmount. An effect would be
 * undone while `<Suspense>` hides the component, and done again when that brings it back.
 */
export function useOnce(start: (owner: Owner) => void, key?: unknown): void {
  const parent = useOwner();
  const started = useRef<{ key: unknown; owner: Owner } | undefined>(undefined);
  useLayoutEffect(() => {
    const last = started.current;
    if (parent.ended || (last && last.key === key && !last.owner.ended)) return;
    last?.owner.dispose();
    const owner = createChildOwner(parent);
    started.current = { key, owner };
    start(owner);
  }, [parent, key]);
}
