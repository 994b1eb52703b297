import { useKept } from './use-kept.ts';

/** The value of the latest render, for a callback that outlives the render that made it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useKept(() => ({ current: value }), []);
  latest.current = value;
  return latest;
}
