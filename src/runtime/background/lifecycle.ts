import { contextOf, type Owner } from '../dispatcher/owner.ts';
import { HOST } from '../host-context.ts';
import { listen, subscribe, type Unsubscribe } from './subscriptions.ts';

export type LifecycleEvent = 'started' | 'online' | 'offline' | 'hidden' | 'visible' | 'stopping';

function onPhase(owner: Owner, wanted: 'started' | 'stopping', handler: () => unknown): Unsubscribe {
  const { phase } = contextOf(owner, HOST);
  const source = (emit: () => void) =>
    phase.subscribe((now) => {
      if (now === wanted) emit();
    });
  return subscribe<void>(owner, source, handler);
}

function onVisibility(owner: Owner, wanted: DocumentVisibilityState, handler: () => unknown): Unsubscribe {
  const { document } = contextOf(owner, HOST).platform;

  function source(emit: () => void): Unsubscribe {
    function check(): void {
      // The state is read as the event fires: by the time a queued handler runs, it may have changed again.
      if (document?.visibilityState !== wanted) return;
      emit();
      // A page that is being left is hidden first, and gets no task after that.
      if (wanted === 'hidden') owner.scheduler.hurry();
    }
    document?.addEventListener('visibilitychange', check);
    return () => document?.removeEventListener('visibilitychange', check);
  }

  return subscribe<void>(owner, source, handler);
}

/** A handler for `started` that comes late still runs. One for `hidden` runs before the page can go. */
export function onLifecycle(owner: Owner, event: LifecycleEvent, handler: () => unknown): Unsubscribe {
  switch (event) {
    case 'started':
    case 'stopping':
      return onPhase(owner, event, handler);
    case 'hidden':
    case 'visible':
      return onVisibility(owner, event, handler);
    default:
      return listen(owner, contextOf(owner, HOST).platform, event, () => handler());
  }
}
