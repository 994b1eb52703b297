import { batch } from '@preact/signals';
import type { Clock } from '../clock.ts';
import { Task, type TaskOwner, type Work } from './task.ts';
import { isThenable } from './thenable.ts';

/** Short enough that a frame still fits after a slice. */
const SLICE_MS = 5;
/** Enough for a save that goes through a few lanes, and an end to work that keeps queueing more. */
const HURRIED_SLICES = 20;

/** The queue behind every owner of a host. */
export class Scheduler {
  /** Whose work threw an error, for when it surfaces as the unhandled rejection of an async function. */
  readonly culprits = new WeakMap<object, TaskOwner>();
  private readonly clock: Clock;
  private readonly report: (error: unknown) => void;
  private first: Task | undefined;
  private last: Task | undefined;
  private scheduled = false;
  private running = false;
  /** How many more slices may start without waiting for a task. */
  private hurriedSlices = 0;

  /** `report` takes the errors of signal effects, which have no owner. */
  constructor(clock: Clock, report: (error: unknown) => void) {
    this.clock = clock;
    this.report = report;
  }

  enqueue<T>(work: Work<T>, owner: TaskOwner): Promise<T> {
    const task = new Task(owner, work);
    if (this.last) this.last.next = task;
    else this.first = task;
    this.last = task;
    this.schedule();
    return task as unknown as Promise<T>;
  }

  /** For a page that may get no further task: runs what is queued now, and what that leads to right after. */
  hurry(): void {
    if (this.running) return;
    this.hurriedSlices = HURRIED_SLICES;
    this.clock.nextTask(() => {
      this.hurriedSlices = 0;
    });
    // The slice that is on its way may never come.
    this.scheduled = false;
    const { last } = this;
    this.runWhile(() => last?.work !== undefined);
  }

  private schedule(): void {
    if (this.scheduled || this.running || !this.first) return;
    this.scheduled = true;
    if (this.hurriedSlices > 0) {
      this.hurriedSlices--;
      queueMicrotask(() => this.runSlice());
    } else {
      this.clock.nextTask(() => this.runSlice());
    }
  }

  private runSlice(): void {
    this.scheduled = false;
    const start = this.clock.now();
    // The absolute value ends the slice even if the system's clock is set back.
    this.runWhile(() => Math.abs(this.clock.now() - start) < SLICE_MS);
  }

  private runWhile(goesOn: () => boolean): void {
    this.running = true;
    try {
      batch(() => {
        while (this.first && goesOn()) {
          const task = this.first;
          this.first = task.next;
          if (!this.first) this.last = undefined;
          this.run(task);
        }
      });
    } catch (error) {
      this.report(error);
    } finally {
      this.running = false;
      this.schedule();
    }
  }

  private run(task: Task): void {
    const { work } = task;
    // A caller may keep its promise for long, and must not keep the queue with it.
    task.work = undefined;
    task.next = undefined;
    if (task.owner.ended) {
      task.drop();
      return;
    }
    try {
      const result = work?.();
      if (isThenable(result)) this.follow(task, result);
      else task.resolve(result);
    } catch (error) {
      this.fail(task, error);
    }
  }

  private follow(task: Task, result: PromiseLike<unknown>): void {
    result.then(
      (value) => task.resolve(value),
      (error) => this.fail(task, error),
    );
  }

  private fail(task: Task, error: unknown): void {
    if (error instanceof Object) this.culprits.set(error, task.owner);
    task.reject(error);
  }
}
