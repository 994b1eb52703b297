import { render } from 'preact';
import { surviveTranslators } from '../components/survive-translators.ts';
import type { Boot } from '../localization/boot.ts';
import { isCancellation } from '../runtime/dispatcher/cancellation.ts';
import { assembleHost } from './assemble-host.ts';
import type { Host, HostOptions } from './host-options.ts';
import type { takeOver } from './take-over/take-over.ts';

/** What the plugin's set-up module adds for an app that is prerendered. */
type Linked = Boot & { takeOver?: typeof takeOver };

/** After this, start-up is taken to hang. Should it still end, the notice goes. */
const PATIENCE_MS = 15_000;

/** Builds an app's host. Its services can be used at once; `start` renders it. */
export function createHost(options: HostOptions = {}): Host {
  const { owner, host, boot, open, tree, releasePreload } = assembleHost(options);
  const { platform, phase } = host;
  let mounted: Element | undefined;
  let starting: Promise<void> | undefined;

  // An error of owned work that was thrown on by an async function, to be caught by nobody.
  function onRejection(event: Event): void {
    const { reason } = event as PromiseRejectionEvent;
    const culprit = owner.scheduler.culprits.get(reason);
    if (culprit || isCancellation(reason)) event.preventDefault();
    culprit?.report(reason);
  }

  /** Renders at once. The promise is of the visitor's early edits having reached the app. */
  function mount(container: Element): Promise<void> | undefined {
    mounted = container;
    const linked: Linked | undefined = boot;
    if (linked?.takeOver && container.hasAttribute('data-culture')) {
      return linked.takeOver(owner, container, () => tree(container), boot?.touched);
    }
    container.replaceChildren();
    render(tree(container), container);
    return undefined;
  }

  /** Waits for all that the first render needs, and tells the visitor if that fails or takes too long. */
  async function openOrTell(): Promise<void> {
    const stopWaiting = owner.clock.setTimeout(() => {
      host.log('warn', `The app has not opened in ${PATIENCE_MS / 1000} s. Does every start-up task settle?`);
      boot?.fail?.();
    }, PATIENCE_MS);
    const withdraw = owner.onEnd(stopWaiting);
    try {
      await open(self);
      boot?.claim?.();
    } catch (error) {
      boot?.fail?.();
      throw error;
    } finally {
      stopWaiting();
      withdraw();
    }
  }

  async function start(
    container: Element | null | undefined = platform.document?.getElementById('app'),
  ): Promise<void> {
    if (!container)
      throw new Error('There is no element with id="app". Add one, or pass a container to start().');
    platform.addEventListener('unhandledrejection', onRejection, { signal: owner.signal });
    boot?.claim?.();
    await openOrTell();
    if (phase.peek() === 'stopping') return;
    boot?.handOver?.();
    const takenOver = mount(container);
    owner.onEnd(surviveTranslators(container));
    releasePreload();
    phase.value = 'started';
    await takenOver;
    // For styles and tests that need to know when prerendered markup has come alive.
    container.setAttribute('data-started', '');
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
      await owner.invokeAsync(() => {
        if (mounted) render(null, mounted);
      });
      await owner.dispose();
    },
  });
  return self;
}
