import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { startInterval } from '../runtime/background/timers.ts';
import { createChildOwner, type Owner, runReported } from '../runtime/dispatcher/owner.ts';
import { useLatest } from './use-latest.ts';
import { useOwner, useParentOwner } from './use-owner.ts';

/** An effect that needs no clean-up: what it starts on `owner` ends on unmount, or when `inputs` change. */
export function useWork(start: (owner: Owner) => unknown, inputs: readonly unknown[]): void {
  const parent = useOwner();
  // Preact keeps the effects of a render that had to wait, and runs them with those of the next.
  const latest = useLatest(start);
  const wanted = useMemo(() => ({}), [parent, ...inputs]);
  // State, since a hot update forgets refs, and the work from before it has to be ended.
  const [running] = useState<{ wanted?: object; owner?: Owner }>({});

  // It has no clean-up, which `<Suspense>` would run for a component that it only hides. The work ends with `parent`.
  useLayoutEffect(() => {
    if (parent.ended || running.wanted === wanted) return;
    running.owner?.dispose();
    const owner = createChildOwner(parent);
    running.wanted = wanted;
    running.owner = owner;
    runReported(owner, () => latest.current(owner));
  }, [wanted]);
}

/** Calls the latest `work` every `ms`. `undefined` stops it. */
export function useInterval(ms: number | undefined, work: () => unknown): void {
  const latest = useLatest(work);
  useWork(
    (owner) => {
      if (ms !== undefined) startInterval(owner, ms, () => latest.current());
    },
    [ms],
  );
}

/** An event handler whose errors, async ones too, reach the nearest boundary. It runs at once, so it can `preventDefault`. */
export function useHandler<Args extends unknown[]>(
  handler: (...args: Args) => unknown,
): (...args: Args) => void {
  const owner = useParentOwner();
  return (...args) => {
    runReported(owner, () => handler(...args));
  };
}
