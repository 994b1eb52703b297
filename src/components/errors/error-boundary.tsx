import { Component, type ComponentChildren } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { ROUTER } from '../../localization/routing/router-context.ts';
import { contextOf, createChildOwner } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import { useOwnText } from '../messages/use-own-text.ts';
import { OwnerContext, useChildOwner, useParentOwner } from '../use-owner.ts';
import { isWaiting } from '../waiting.ts';

export interface ErrorBoundaryProps {
  /** Shown in place of the children. `recover` mounts them anew. */
  fallback?: (error: unknown, recover: () => void) => ComponentChildren;
  children?: ComponentChildren;
}

/** Only a class can let a throw pass: a waiting component's promise is the root's to absorb. */
class Catcher extends Component<{ onError(error: unknown): void }> {
  override componentDidCatch(error: unknown): void {
    if (isWaiting(error)) throw error;
    this.props.onError(error);
    this.forceUpdate();
  }

  override render() {
    return this.props.children;
  }
}

/** The children with all their work, which ends when this unmounts. */
function Guarded({ onError, children }: { onError(error: unknown): void; children: ComponentChildren }) {
  const owner = useChildOwner((parent) => createChildOwner(parent, {}, onError));
  return (
    <Catcher onError={owner.report}>
      <OwnerContext.Provider value={owner}>{children}</OwnerContext.Provider>
    </Catcher>
  );
}

function DefaultFallback({ recover }: { recover(): void }) {
  const t = useOwnText();
  return (
    <p role="alert">
      {t('error', 'Something went wrong.')}{' '}
      <button type="button" onClick={recover}>
        {t('retry', 'Try again')}
      </button>
    </p>
  );
}

/** Catches the errors of its subtree: rendering, effects, service factories and all owned work. Navigation resets it. */
export function ErrorBoundary({ fallback, children }: ErrorBoundaryProps) {
  const parent = useParentOwner();
  const [failure, setFailure] = useState<{ error: unknown }>();
  const recover = () => setFailure(undefined);
  const failed = !!failure;

  useLayoutEffect(() => {
    if (!failed) return;
    const visit = contextOf(parent, ROUTER)?.visit;
    const failedAt = visit?.peek();
    return visit?.subscribe((now) => {
      if (now !== failedAt) recover();
    });
  }, [parent, failed]);

  function onError(error: unknown): void {
    contextOf(parent, HOST).record(error);
    setFailure((first) => first ?? { error });
  }

  if (!failure) return <Guarded onError={onError}>{children}</Guarded>;
  return <>{fallback ? fallback(failure.error, recover) : <DefaultFallback recover={recover} />}</>;
}
