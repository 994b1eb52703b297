import type { ComponentChildren } from 'preact';
import { HOST } from '../runtime/host-context.ts';
import { useEntry } from './use-owner.ts';

/** Keeps its children out of prerendered markup. A `fallback` of the same size avoids a layout shift. */
export function ClientOnly({
  children,
  fallback,
}: {
  children?: ComponentChildren;
  fallback?: ComponentChildren;
}) {
  const { mode, hydrating } = useEntry(HOST);
  // The take-over starts from the fallback too, so that the nodes after it stay with their components.
  const asInBuild = mode === 'prerender' || hydrating.value;
  return <>{asInBuild ? fallback : children}</>;
}
