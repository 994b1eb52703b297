import type { Clock } from '../clock.ts';

export type Work<T> = () => T | PromiseLike<T>;

/** As much of an owner as its tasks need. */
export interface TaskOwner {
  readonly ended: boolean;
  readonly signal: AbortSignal;
  readonly clock: Clock;
  report(error: unknown): void;
}

/**
 * One call of `invokeAsync`: a link in the queue, and the promise that its caller gets.
 *
 * The native promise is made only when somebody asks for the outcome. That tells a caught failure from an
 * uncaught one, and keeps a flood of un-awaited calls at one small object each.
 */
export class Task {
  next: Task | undefined;
  work: Work<unknown> | undefined;
  owner: TaskOwner;
  // These take no room until they are set, which halves what a long queue holds.
  declare private promise?: Promise<unknown>;
  declare private failed?: boolean;
  declare private outcome?: unknown;
  declare private wake?: () => void;

  constructor(owner: TaskOwner, work?: Work<unknown>) {
    this.work = work;
    this.owner = owner;
  }

  resolve(value: unknown): void {
    this.settle(false, value);
  }

  /** The caller has until the next task to attach a handler. After that the error is the owner's. */
  reject(error: unknown): void {
    this.settle(true, error);
    if (this.promise) return;
    this.owner.clock.nextTask(() => {
      if (!this.promise) this.owner.report(error);
    });
  }

  /** For work whose owner ended first. There is nothing to report. */
  drop(): void {
    this.settle(true, this.owner.signal.reason);
  }

  private settle(failed: boolean, outcome: unknown): void {
    this.failed = failed;
    this.outcome = outcome;
    this.wake?.();
  }

  /** Gives a task too, so that a failure at the end of a chain still reaches the owner. */
  // biome-ignore lint/suspicious/noThenProperty: a task is a promise
  then(onValue?: (value: unknown) => unknown, onError?: (error: unknown) => unknown): Task {
    this.promise ??= new Promise((resolve, reject) => {
      this.wake = () => (this.failed ? reject(this.outcome) : resolve(this.outcome));
      if (this.failed !== undefined) this.wake();
    });
    const chained = new Task(this.owner);
    this.promise.then(onValue, onError).then(
      (value) => chained.resolve(value),
      (error) => chained.reject(error),
    );
    return chained;
  }

  static {
    // `catch` and `finally` are written in terms of `then`, so they can be inherited.
    Object.setPrototypeOf(Task.prototype, Promise.prototype);
  }
}
