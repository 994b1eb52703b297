import { LONGEST_MS } from '../clock.ts';
import type { Owner } from '../dispatcher/owner.ts';

export interface Timer {
  /** Holds the timer, keeping the time that is left. */
  pause(): void;
  resume(): void;
  stop(): void;
}

function startTimer(owner: Owner, ms: number, work: () => unknown, repeats: boolean): Timer {
  if (!(ms >= 0 && ms <= LONGEST_MS)) throw new RangeError(`A timer takes 0 to ${LONGEST_MS} ms, not ${ms}.`);
  const { clock } = owner;
  let state: 'running' | 'paused' | 'stopped' = 'running';
  let ticking = false;
  let left = ms;
  let due = 0;
  let disarm = () => {};

  function arm(): void {
    if (state !== 'running' || ticking) return;
    due = clock.now() + left;
    disarm = clock.setTimeout(() => {
      ticking = true;
      owner.invokeAsync(tick);
    }, left);
  }

  /** Beats missed by a slow tick or a sleeping tab are skipped, and the rhythm is kept. */
  function untilNextBeat(): number {
    if (ms === 0) return 0;
    const late = Math.max(0, clock.now() - due);
    return ms - (late % ms);
  }

  async function tick(): Promise<void> {
    // A pause or a stop that came while the tick was queued still counts.
    if (state !== 'running') {
      ticking = false;
      return;
    }
    if (!repeats) stop();
    try {
      await work();
    } finally {
      left = untilNextBeat();
      ticking = false;
      arm();
    }
  }

  let release = () => {};
  function stop(): void {
    state = 'stopped';
    disarm();
    release();
  }

  release = owner.onEnd(stop);
  arm();
  return {
    stop,
    pause() {
      if (state !== 'running') return;
      state = 'paused';
      left = Math.max(0, due - clock.now());
      disarm();
    },
    resume() {
      if (state !== 'paused') return;
      state = 'running';
      arm();
    },
  };
}

export const startTimeout = (owner: Owner, ms: number, work: () => unknown): Timer =>
  startTimer(owner, ms, work, false);

/** Ticks never overlap or pile up. One that fails is reported, and the timer goes on. */
export const startInterval = (owner: Owner, ms: number, work: () => unknown): Timer =>
  startTimer(owner, ms, work, true);

/** Rejects with a cancellation if the owner ends or `signal` fires first. */
export function delay(owner: Owner, ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    owner.signal.throwIfAborted();
    const timer = startTimeout(owner, ms, () => finish());
    const release = owner.onEnd(() => finish(owner.signal));
    const abort = () => finish(signal);
    signal?.addEventListener('abort', abort);

    function finish(cause?: AbortSignal): void {
      timer.stop();
      release();
      signal?.removeEventListener('abort', abort);
      if (cause) reject(cause.reason);
      else resolve();
    }
  });
}

/** Runs `work` with the latest arguments once calls have stopped for `ms`. */
export function debounce<Args extends unknown[]>(
  owner: Owner,
  ms: number,
  work: (...args: Args) => unknown,
): { (...args: Args): void; cancel(): void } {
  let timer: Timer | undefined;
  const cancel = () => timer?.stop();
  const call = (...args: Args) => {
    cancel();
    timer = startTimeout(owner, ms, () => work(...args));
  };
  return Object.assign(call, { cancel });
}
