/** The reasons of owners' signals. What waits on a signal rejects with its reason, which tells the origin. */
const cancellations = /* @__PURE__ */ new WeakSet<object>();

/** Fires an owner's signal, with a reason that `isCancellation` knows. */
export function cancel(controller: AbortController): void {
  controller.abort();
  cancellations.add(controller.signal.reason);
}

/** Whether work was given up, by whoever. */
export function isAbort(error: unknown): error is Error {
  return (error as Error | undefined)?.name === 'AbortError';
}

/** Whether work was given up because an owner ended. That alone is no failure. */
export function isCancellation(error: unknown): boolean {
  if (!isAbort(error)) return false;
  return cancellations.has(error) || cancellations.has(error.cause as object);
}
