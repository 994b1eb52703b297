import type { ReadonlySignal } from '@preact/signals';
import type { Owner } from '../dispatcher/owner.ts';

/** Ends a subscription before its owner does. Deliveries already queued are dropped. */
export type Unsubscribe = () => void;

/** Delivers what `source` emits through the dispatcher. `source` returns its own way to unsubscribe. */
export function subscribe<T>(
  owner: Owner,
  source: (emit: (value: T) => void) => Unsubscribe,
  listener: (value: T) => unknown,
): Unsubscribe {
  let active = true;
  const detach = source((value) => {
    owner.invokeAsync(() => (active ? listener(value) : undefined));
  });
  const stop = () => {
    if (active) detach();
    active = false;
  };
  const release = owner.onEnd(stop);
  return () => {
    release();
    stop();
  };
}

/** The listener runs after the event has been dispatched, so it is too late for `preventDefault`. */
export function listen<E extends Event = Event>(
  owner: Owner,
  target: EventTarget,
  type: string,
  listener: (event: E) => unknown,
): Unsubscribe {
  const source = (emit: (event: E) => void) => {
    target.addEventListener(type, emit as EventListener);
    return () => target.removeEventListener(type, emit as EventListener);
  };
  return subscribe(owner, source, listener);
}

/** Calls `listener` with each later value of the signal. */
export function watch<T>(
  owner: Owner,
  signal: ReadonlySignal<T>,
  listener: (value: T) => unknown,
): Unsubscribe {
  const source = (emit: (value: T) => void) => {
    // A signal calls a new subscriber at once, with the value it already has.
    let subscribed = false;
    const detach = signal.subscribe((value) => {
      if (subscribed) emit(value);
    });
    subscribed = true;
    return detach;
  };
  return subscribe(owner, source, listener);
}
