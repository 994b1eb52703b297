import type { CultureView } from '../../localization/cultures/culture-view.ts';
import { contextOf } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import { Wait } from '../waiting.ts';

/**
 * Loads that have just failed, by resource. A component cannot keep this in its state, since `<Suspense>`
 * drops the state of one that waits in its first render.
 */
const failures = /* @__PURE__ */ new WeakMap<CultureView, Map<string, unknown>>();

/** The failure is thrown by the renders that waited for it. One in a later task tries again. */
function noteFailure(view: CultureView, name: string, error: unknown): void {
  const byName = failures.get(view) ?? new Map<string, unknown>();
  failures.set(view, byName);
  byName.set(name, error);
  view.store.owner.clock.nextTask(() => byName.delete(name));
}

/** Ends the current render, and calls `renderAgain` when the resource has loaded or has failed to. */
export function waitForText(view: CultureView, name: string, renderAgain: () => void): never {
  const failed = failures.get(view);
  if (failed?.has(name)) throw failed.get(name);
  const host = contextOf(view.store.owner, HOST);
  const inBuild = host.mode === 'prerender';
  // A component may also appear for a timer or a server's message, and that is no reason to reload.
  const isForVisitor = host.phase.peek() === 'starting' || host.exit.visitorJustActed();

  async function load(): Promise<void> {
    try {
      await view.load([name]);
    } catch (error) {
      if (isForVisitor) await host.moveToNewerDeploy();
      noteFailure(view, name, error);
    }
    renderAgain();
  }
  throw new Wait(load(), inBuild);
}
