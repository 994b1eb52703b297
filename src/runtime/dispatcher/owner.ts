import { type Clock, systemClock } from '../clock.ts';
import { cancel, isAbort, isCancellation } from './cancellation.ts';
import { Cleanups } from './cleanups.ts';
import { Scheduler } from './scheduler.ts';
import type { Work } from './task.ts';

/** A host, a scope, a service or a component, as the thing that work belongs to and ends with. */
export interface Owner {
  /** Queues work. It never runs inside other work or a render, and is dropped if the owner ends first. */
  invokeAsync<T>(work: Work<T>): Promise<T>;
  /** Fires when the owner ends. */
  readonly signal: AbortSignal;
  readonly clock: Clock;
  /**
   * Sends an error to the nearest boundary, or else to the host. An abort is only logged, and not even that
   * if an owner's end caused it.
   */
  report(error: unknown): void;
  /** Clean-ups run newest first, each awaited. Returns a function that withdraws this one. */
  onDispose(cleanup: () => unknown): () => void;
  dispose(): Promise<void>;
  /** @internal */
  ended: boolean;
  /** @internal Called at once when the owner ends, where clean-ups wait for each other. */
  onEnd(stop: () => void): () => void;
  /** @internal */
  scheduler: Scheduler;
  /** @internal Inherited by children. Read it with `contextOf`. */
  context: Context;
  /** @internal Leaves a trace of a failure that the visitor is not told of. */
  trace(error: unknown): void;
  /** @internal Ends the owner ahead of its clean-ups. */
  end(): void;
}

/** Names one entry of an owner's context, and carries its type. */
export type ContextKey<T> = string & { readonly entry?: T };
type Context = Readonly<Record<string, unknown>>;
type ErrorHandler = (error: unknown) => void;

export const contextOf = <T>(owner: Owner, key: ContextKey<T>): T => owner.context[key] as T;

/** What all the owners under one root have in common. */
type Shared = Pick<Owner, 'scheduler' | 'clock' | 'trace'>;

function createOwner({ scheduler, clock, trace }: Shared, context: Context, onError: ErrorHandler): Owner {
  const controller = new AbortController();
  const stops = new Cleanups(report);
  const cleanups = new Cleanups(report);

  function report(error: unknown): void {
    if (!isAbort(error)) {
      onError(error);
      return;
    }
    // Some libraries answer a signal with an abort of their own making, in place of its reason.
    const cancelled = isCancellation(error) || owner.ended;
    if (!cancelled) trace(error);
  }

  function end(): void {
    if (owner.ended) return;
    owner.ended = true;
    cancel(controller);
    stops.run();
  }

  const owner: Owner = {
    scheduler,
    clock,
    context,
    trace,
    report,
    end,
    ended: false,
    signal: controller.signal,
    invokeAsync: (work) => scheduler.enqueue(work, owner),
    onEnd: (stop) => stops.add(stop),
    onDispose: (cleanup) => cleanups.add(cleanup),
    dispose() {
      end();
      return cleanups.run();
    },
  };
  return owner;
}

const logToConsole: ErrorHandler = (error) => console.error(error);

export function createRootOwner(
  clock: Clock,
  context: Context,
  onError: ErrorHandler,
  trace = logToConsole,
): Owner {
  return createOwner({ scheduler: new Scheduler(clock, onError), clock, trace }, context, onError);
}

/** An owner that ends with `parent` at the latest. While it lives, `onError` takes its errors. */
export function createChildOwner(parent: Owner, context?: Context, onError?: ErrorHandler): Owner {
  const child = createOwner(parent, { ...parent.context, ...context }, (error) => {
    if (onError && !child.ended) onError(error);
    else parent.report(error);
  });
  const withdrawEnd = parent.onEnd(child.end);
  const withdrawDisposal = parent.onDispose(child.dispose);
  child.onDispose(withdrawEnd);
  child.onDispose(withdrawDisposal);
  return child;
}

/** Calls `work` now, and reports what it throws or rejects with. */
export async function runReported(owner: Owner, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    owner.report(error);
  }
}

/** A dispatcher with no host. Errors that nobody catches go to `onError`, or else to the console. */
export function createDispatcher(options: { clock?: Clock; onError?: ErrorHandler } = {}): Owner {
  return createRootOwner(options.clock ?? systemClock, {}, options.onError ?? logToConsole);
}
