import { useMemo, useReducer, useState } from 'preact/hooks';
import { VIEW } from '../localization/cultures/culture-view.ts';
import { isAbort } from '../runtime/dispatcher/cancellation.ts';
import type { Owner } from '../runtime/dispatcher/owner.ts';
import { useEntry } from './use-owner.ts';
import { useWork } from './use-work.ts';

export interface AsyncState<T> {
  /** The latest answer. It stays while the next one is pending. */
  value: T | undefined;
  pending: boolean;
  /** What the latest attempt failed with. A failure that nobody reads is logged. */
  error: unknown;
  retry(): void;
}

interface Answer<T> {
  attempt?: object;
  value?: T;
  failure?: { error: unknown; read: boolean };
}

/**
 * Loads a value, and again when `inputs` change or, with `culture`, the UI culture does. Each attempt has its
 * own owner, which ends when the next begins, so a stale answer is dropped.
 */
export function useAsync<T>(
  load: (owner: Owner) => T | Promise<T>,
  inputs: readonly unknown[],
  options: { culture?: boolean } = {},
): AsyncState<T> {
  const { cultures } = useEntry(VIEW);
  const [tries, retry] = useReducer<number, void>((count) => count + 1, 0);
  const culture = options.culture && cultures.value.ui;
  const attempt = useMemo(() => ({}), [tries, culture, ...inputs]);
  const [answer, setAnswer] = useState<Answer<T>>({});

  async function run(owner: Owner): Promise<void> {
    try {
      const value = await owner.invokeAsync(() => load(owner));
      if (!owner.ended) setAnswer({ attempt, value });
    } catch (error) {
      if (owner.ended && isAbort(error)) return;
      const failure = { error: error ?? new Error('The load failed without a reason.'), read: false };
      if (!owner.ended) setAnswer({ attempt, failure });
      // By then the component has rendered, and has shown whether it takes an interest.
      owner.clock.nextTask(() => {
        if (!failure.read) owner.trace(failure.error);
      });
    }
  }
  useWork(run, [attempt]);

  const pending = answer.attempt !== attempt;
  const failure = pending ? undefined : answer.failure;
  return {
    value: answer.value,
    pending,
    get error() {
      if (failure) failure.read = true;
      return failure?.error;
    },
    retry: () => retry(),
  };
}
