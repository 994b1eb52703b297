import { isThenable } from './thenable.ts';

/** Callbacks that run once, newest first, each awaited. One that is added after that runs at once. */
export class Cleanups {
  /** Each is in an object of its own, which keeps two registrations of one function apart. */
  private readonly entries = new Set<{ callback: () => unknown }>();
  private readonly report: (error: unknown) => void;
  private started = false;
  private finished: Promise<void> | undefined;

  constructor(report: (error: unknown) => void) {
    this.report = report;
  }

  /** Returns a function that withdraws the callback. */
  add(callback: () => unknown): () => void {
    const entry = { callback };
    this.entries.add(entry);
    if (this.started) this.runEach([entry]);
    return () => {
      this.entries.delete(entry);
    };
  }

  run(): Promise<void> {
    if (!this.started) {
      this.started = true;
      this.finished = this.runEach([...this.entries].reverse());
    }
    // A callback that asks for the run that it is part of must not wait for itself.
    return this.finished ?? Promise.resolve();
  }

  private async runEach(entries: { callback: () => unknown }[]): Promise<void> {
    for (const entry of entries) {
      const withdrawn = !this.entries.delete(entry);
      if (withdrawn) continue;
      try {
        const result = entry.callback();
        if (isThenable(result)) await result;
      } catch (error) {
        this.report(error);
      }
    }
  }
}
