import { useLayoutEffect } from 'preact/hooks';
import { HOST } from '../runtime/host-context.ts';
import { useEntry } from './use-owner.ts';

/** Sets the document's title, for an app with no routes or a route with no `title`. */
export function usePageTitle(title: string): void {
  const host = useEntry(HOST);
  // No effect runs in the build, which reads the title from here.
  host.title = title;
  useLayoutEffect(() => host.head.holdTitle(title), [title]);
}
