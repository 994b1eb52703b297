import { useLayoutEffect, useRef } from 'preact/hooks';
import { startInterval } from '../runtime/background/timers.ts';
import { createChildOwner, type Owner, runReported } from '../runtime/dispatcher/owner.ts';
import { useLatest } from './use-latest.ts';
import { useOwner, useParentOwner } from './use-owner.ts';

/** An effect that needs no clean-up: what it starts on `owner` ends on unmount, or when `inputs` change. */
export function useWork(start: (owner: Owner) => unknown, inputs: readonly unknown[]): void {
  const parent = useOwner();
  // Preact keeps the effects of a render that had to wait, and runs them with those of the next. So `start` is
  // that of the render which commits, and a second run takes the place of the first. Where `<Suspense>` has
  // dropped the hooks of the first, their owner has ended.
  const latest = useLatest(start);
  const running = useRef<Owner | undefined>(undefined);
  useLayoutEffect(() => {
    if (parent.ended) return;
    running.current?.dispose();
    const owner = createChildOwner(parent);
    running.current = owner;
    runReported(owner, () => latest.current(owner));
    return () => {
      owner.dispose();
    };
  }, [parent, ...inputs]);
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
