import { EngineError } from '../engines/engine.ts';
import type { Setup } from './prepare-jobs.ts';
import { type Outcome, translateTasks } from './translate-tasks.ts';

export interface Suggestions {
  outcomes: Outcome[];
  /** Why the engine stopped before the end. The outcomes so far still hold. */
  error?: string;
}

/** Checked translations of whole entries, whatever the culture has for them now. It writes nothing. */
export async function suggest(
  setup: Setup,
  culture: string,
  entries: readonly { resource: string; key: string }[],
  signal: AbortSignal = new AbortController().signal,
): Promise<Suggestions> {
  const batches: Outcome[][] = [];
  const tasks = entries.map(({ resource, key }) => ({ resource, key }));
  try {
    await translateTasks(setup, culture, tasks, signal, (outcomes) => {
      batches.push(outcomes);
    });
    return { outcomes: batches.flat() };
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    return { outcomes: batches.flat(), error: error.message };
  }
}
