import type { ComponentChildren } from 'preact';
import { createScope, inject } from '../runtime/services/inject.ts';
import type { ServiceKey, Token } from '../runtime/services/token.ts';
import { useKept } from './use-kept.ts';
import { OwnerContext, useChildOwner, useOwner } from './use-owner.ts';

/** A transient service is disposed when the component unmounts. */
export function useService<T>(token: Token<T>, key?: ServiceKey): T {
  const owner = useOwner();
  return useKept(() => inject(owner, token, key), [owner, token, key]);
}

/** Its subtree shares its own scoped services, which are disposed when it unmounts. */
export function ServiceScope({ children }: { children?: ComponentChildren }) {
  return <OwnerContext.Provider value={useChildOwner(createScope)}>{children}</OwnerContext.Provider>;
}
