import { hydrate, render } from 'preact';
import { surviveTranslators } from '../components/survive-translators.ts';
import { isCancellation } from '../runtime/dispatcher/cancellation.ts';
import { assembleHost } from './assemble-host.ts';
import type { Host, HostOptions } from './host-options.ts';

/** Builds an app's host. Its services can be used at once; `start` renders it. */
export function createHost(options: HostOptions = {}): Host {
  const { owner, host, boot, open, tree, releasePreload } = assembleHost(options);
  const { platform, phase } = host;
  let mounted: Element | undefined;
  let starting: Promise<void> | undefined;

  // An error of owned work that was passed down a chain of promises, to be caught by nobody at its end.
  function onRejection(event: Event): void {
    const { reason } = event as PromiseRejectionEvent;
    const culprit = owner.scheduler.culprits.get(reason);
    if (culprit || isCancellation(reason)) event.preventDefault();
    culprit?.report(reason);
  }

  function mount(container: Element): void {
    // Markup that the build made for this culture is taken over. Anything else in the container goes.
    const prerendered =
      container.getAttribute('data-culture') === owner.culture.ui.peek() && !host.notice.peek();
    if (!prerendered) container.replaceChildren();
    mounted = container;
    host.hydrating.value = prerendered;
    (prerendered ? hydrate : render)(tree(container), container);
    host.hydrating.value = false;
    // For styles and tests that need to know when prerendered markup has come alive.
    container.setAttribute('data-started', '');
    owner.onEnd(surviveTranslators(container));
  }

  async function start(
    container: Element | null | undefined = platform.document?.getElementById('app'),
  ): Promise<void> {
    if (!container)
      throw new Error('There is no element with id="app". Add one, or pass a container to start().');
    platform.addEventListener('unhandledrejection', onRejection, { signal: owner.signal });
    boot?.claim?.();
    try {
      await open(self);
    } catch (error) {
      boot?.fail?.();
      throw error;
    }
    if (phase.peek() === 'stopping') return;
    const chosen = boot?.handOver?.();
    mount(container);
    releasePreload();
    phase.value = 'started';
    if (chosen) owner.culture.set(chosen);
    for (const notify of boot?.onStart ?? []) notify(self);
  }

  const self: Host = Object.assign(owner, {
    start(container?: Element) {
      starting ??= start(container);
      return starting;
    },
    async stop() {
      if (owner.ended) return owner.dispose();
      phase.value = 'stopping';
      // The handlers for `stopping` are queued ahead of this.
      await owner.invokeAsync(() => mounted && render(null, mounted));
      await owner.dispose();
    },
  });
  return self;
}
