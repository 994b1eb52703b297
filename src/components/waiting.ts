import { h } from 'preact';
import { isThenable } from '../runtime/dispatcher/thenable.ts';

/** `preact/debug` gives each node the properties of Preact 8, to warn those who use them. */
const underPreactDebug = () => 'nodeName' in h('i', null);

/**
 * What a component throws to wait, when it sees to its own next render. The nearest `<Suspense>` takes it for
 * a promise, and with none the host's root absorbs it: the component stays as it was, and the rest renders.
 *
 * `preact/debug` turns a promise with no `<Suspense>` above it into an error, and nothing tells a component
 * whether there is one. There, a wait shows its `then` only once the root has it.
 */
export class Wait {
  // biome-ignore lint/suspicious/noThenProperty: this is how Preact knows waiting from failing
  declare then?: Promise<void>['then'];
  private readonly over: Promise<void>;

  /** The build awaits what is thrown, and has no root that could absorb it. */
  constructor(over: Promise<void>, inBuild: boolean) {
    this.over = over;
    if (inBuild || !underPreactDebug()) this.becomePromise();
  }

  becomePromise(): void {
    // biome-ignore lint/suspicious/noThenProperty: as above
    this.then = (onValue, onError) => this.over.then(onValue, onError);
  }
}

/** Whether a component threw to wait, be it for text or as `lazy()` does. */
export function isWaiting(thrown: unknown): boolean {
  return thrown instanceof Wait || isThenable(thrown);
}
