import { useState } from 'preact/hooks';

/** As `useMemo`, for a value that holds state. A hot update forgets memos and refs, but keeps this. */
export function useKept<T>(create: () => T, inputs: readonly unknown[]): T {
  const [slot] = useState<{ kept?: { value: T; inputs: readonly unknown[] } }>({});
  if (!slot.kept?.inputs.every((input, index) => Object.is(input, inputs[index]))) {
    slot.kept = { value: create(), inputs };
  }
  return slot.kept.value;
}
