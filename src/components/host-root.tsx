import { type Signal, signal } from '@preact/signals';
import { Component, type ComponentChildren, type VNode } from 'preact';
import { contextOf, type Owner } from '../runtime/dispatcher/owner.ts';
import { isThenable } from '../runtime/dispatcher/thenable.ts';
import { HOST } from '../runtime/host-context.ts';
import { NoticeBar } from './errors/notice-bar.tsx';
import { OwnerContext } from './use-owner.ts';
import { Wait } from './waiting.ts';

/** The last boundary. It shows no fallback: the part that threw stays as it was, and the rest keeps running. */
class Root extends Component<{ owner: Owner; retries: Signal<number> }> {
  /** A promise that is thrown again after it has settled would otherwise make a loop. */
  private readonly awaited = new WeakSet<PromiseLike<unknown>>();

  override componentDidCatch(thrown: unknown): void {
    if (thrown instanceof Wait) thrown.becomePromise();
    else if (isThenable(thrown)) this.retryAfter(thrown);
    else this.props.owner.report(thrown);
    // This is how Preact is told that the throw is handled. The children are the same nodes, so none renders.
    this.forceUpdate();
  }

  /** For `lazy()` and its like, which count on a `<Suspense>` to render them again. */
  private retryAfter(promise: PromiseLike<unknown>): void {
    if (this.awaited.has(promise)) return;
    this.awaited.add(promise);
    const retry = () => {
      this.props.retries.value++;
    };
    promise.then(retry, retry);
  }

  override render() {
    return this.props.children;
  }
}

/**
 * Renders the app anew on each retry. A boundary is not told which component threw, but Preact lets no
 * component above that one skip its next render, so a render from the top reaches it.
 */
function App({ draw, retries }: { draw(retry: number): ComponentChildren; retries: Signal<number> }) {
  return <>{draw(retries.value)}</>;
}

export function hostRoot(owner: Owner, draw: () => ComponentChildren): VNode {
  const retries = signal(0);
  return (
    <Root owner={owner} retries={retries}>
      <OwnerContext.Provider value={owner}>
        <App draw={draw} retries={retries} />
        <NoticeBar host={contextOf(owner, HOST)} />
      </OwnerContext.Provider>
    </Root>
  );
}
