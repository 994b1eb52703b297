import { effect } from '@preact/signals';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { isSamePage } from './route-table.ts';
import type { Router } from './router-context.ts';

/**
 * A built page's canonical and `hreflang` links go once another address is on screen: after a link or a switch, or
 * where the home page's file stands in for another. A search engine would take that address for a copy, and a
 * browser's Share would pass on the wrong one.
 */
export function dropStaleSearchLinks(owner: Owner, router: Router, head: Element): void {
  const path = head.querySelector('meta[name=patois-page]')?.getAttribute('content');
  const own = typeof path === 'string' && router.locate(router.scheme.base + path);
  if (!own) return;
  const links = head.querySelectorAll('link[rel=canonical],link[hreflang]');
  const stop = effect(() => {
    const shown = router.place.value;
    if (isSamePage(shown, own) && shown.prefix === own.prefix) return;
    for (const link of links) link.remove();
  });
  owner.onEnd(stop);
}
