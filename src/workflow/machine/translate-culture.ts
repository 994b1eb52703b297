import { EngineError } from '../engines/engine.ts';
import type { State } from '../state/state.ts';
import { findUnwritable } from './find-unwritable.ts';
import type { Task } from './plan-culture.ts';
import type { Setup } from './prepare-jobs.ts';
import { ProgressSaver, type WriteFiles } from './save-progress.ts';
import { type Outcome, translateTasks } from './translate-tasks.ts';

export interface Run extends Setup {
  state: State;
  signal: AbortSignal;
  write: WriteFiles;
  onProgress(culture: string, done: number, total: number): void;
}

export interface CultureResult {
  /** How many messages were written. */
  translated: number;
  failures: Outcome[];
  /** Why the engine stopped before the end. */
  error?: EngineError;
}

/** Translates a culture's tasks into its files. However it ends, what has come back by then is saved. */
export async function translateCulture(
  run: Run,
  culture: string,
  tasks: readonly Task[],
): Promise<CultureResult> {
  const { catalog, state, engine, signal } = run;
  const saver = new ProgressSaver(catalog, state, culture, run.write);
  const unwritable = findUnwritable(catalog, culture, tasks);
  const failures = Array.from(unwritable, ([{ resource, key }, failure]) => ({
    resource,
    key,
    texts: [],
    failure,
  }));
  const result: CultureResult = { translated: 0, failures };

  function receive(outcomes: Outcome[]): Promise<void> {
    for (const outcome of outcomes) {
      if (outcome.failure) result.failures.push(outcome);
      else result.translated++;
    }
    run.onProgress(culture, result.translated + result.failures.length, tasks.length);
    return saver.add(
      outcomes.flatMap(({ resource, texts }) =>
        texts.map(({ key, text }) => ({ key, text, resource, culture, engine: engine.name })),
      ),
    );
  }

  try {
    await translateTasks(
      run,
      culture,
      tasks.filter((task) => !unwritable.has(task)),
      signal,
      receive,
    );
  } catch (error) {
    if (error instanceof EngineError) result.error = error;
    else if (error !== signal.reason) throw error;
  } finally {
    // A run that got nowhere, as with a wrong key, leaves the folder as it was.
    if (result.translated > 0 || !(result.error || signal.aborted)) await saver.save();
  }
  return result;
}
