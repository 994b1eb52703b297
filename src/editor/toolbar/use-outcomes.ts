import { useState } from 'preact/hooks';

export interface Outcome {
  text: string;
  failed?: boolean;
  /** What the reader, the checks or the server said. Those speak English. */
  details?: string | undefined;
}

export interface Outcomes {
  /** Of the translator's latest action. */
  latest: Outcome | undefined;
  /** Shows what `action` gives, or else `failure` with what it threw. */
  run(failure: string, action: () => Outcome | undefined | Promise<Outcome | undefined>): Promise<void>;
}

export function useOutcomes(): Outcomes {
  const [latest, setLatest] = useState<Outcome>();
  return {
    latest,
    async run(failure, action) {
      setLatest(undefined);
      try {
        setLatest(await action());
      } catch (error) {
        setLatest({ text: failure, failed: true, details: (error as Error).message });
      }
    },
  };
}
