import { Component, type ComponentChildren, type VNode } from 'preact';
import { contextOf, type Owner } from '../runtime/dispatcher/owner.ts';
import { isThenable } from '../runtime/dispatcher/thenable.ts';
import { HOST } from '../runtime/host-context.ts';
import { NoticeBar } from './errors/notice-bar.tsx';
import { OwnerContext } from './use-owner.ts';

/** The last boundary. It shows no fallback: the part that threw stays as it was, and the rest keeps running. */
class Root extends Component<{ owner: Owner }> {
  override componentDidCatch(error: unknown): void {
    if (!isThenable(error)) this.props.owner.report(error);
    // This is how Preact is told that the error is handled. The children are the same nodes, so none renders.
    this.forceUpdate();
  }

  override render() {
    return this.props.children;
  }
}

export function hostRoot(owner: Owner, app: ComponentChildren): VNode {
  return (
    <Root owner={owner}>
      <OwnerContext.Provider value={owner}>
        {app}
        <NoticeBar host={contextOf(owner, HOST)} />
      </OwnerContext.Provider>
    </Root>
  );
}
