/** Time, as a seam that tests replace. */
export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
  /** Returns a function that cancels the timeout. */
  setTimeout(callback: () => void, ms: number): () => void;
  /** Calls back in a task of its own, after input and due timers have had their turn. */
  nextTask(callback: () => void): void;
}

/** Past this, browsers fire a timeout at once. */
export const LONGEST_MS = 2 ** 31 - 1;

export const systemTimeout: Clock['setTimeout'] = (callback, ms) => {
  const id = setTimeout(callback, ms);
  return () => clearTimeout(id);
};

export const systemClock: Clock = {
  now: () => Date.now(),
  setTimeout: systemTimeout,
  nextTask(callback) {
    // In Node a message port starves timers. In a browser it is the one task that a hidden tab does not throttle.
    if (typeof setImmediate === 'function') {
      setImmediate(callback);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(0);
  },
};
