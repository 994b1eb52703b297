import { contextOf, createChildOwner, type Owner } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import type { Place, RouteTable } from './route-table.ts';

/** More than any chain that is meant. */
const MOST_REDIRECTS = 10;

/** The answer of the first check that does not allow the page, or else `true`. */
async function verdictOn({ route, params, page }: Place, owner: Owner): Promise<boolean | string> {
  for (const check of route.checks) {
    const verdict: unknown = await check(owner, { params, url: page });
    owner.signal.throwIfAborted();
    if (verdict === true) continue;
    if (verdict === false || (typeof verdict === 'string' && verdict !== '')) return verdict;
    // A check that forgets to answer must not let anyone in.
    throw new TypeError(
      `Route ${route.pattern}: beforeEnter gave ${verdict === '' ? 'an empty path' : String(verdict)}. Return true, false or a path to redirect to.`,
    );
  }
  return true;
}

/** Runs the checks of a place and of those that it redirects to. Gives what to show, or a URL outside the app. */
export async function runEntryChecks(
  root: Owner,
  table: RouteTable,
  first: Place,
  signal: AbortSignal,
): Promise<Place | string> {
  // The build asks for no page with a check, but start-up work may navigate to one.
  if (contextOf(root, HOST).mode === 'prerender')
    throw new Error(
      `Start-up work leads to ${first.path}, and a page behind beforeEnter is never prerendered.`,
    );
  const owner = createChildOwner(root);
  const end = () => owner.dispose();
  const trail: string[] = [];
  signal.addEventListener('abort', end);
  try {
    let place = first;
    while (trail.length <= MOST_REDIRECTS) {
      trail.push(place.path);
      const verdict = await verdictOn(place, owner);
      if (verdict === true) return place;
      if (verdict === false) return table.notFound(place);
      const href = table.resolve(verdict, place);
      const next = table.locate(href);
      if (!next) return href;
      place = next;
    }
    throw new Error(
      `The redirects do not end: ${trail.join(' → ')}. Let beforeEnter allow one of these pages.`,
    );
  } finally {
    signal.removeEventListener('abort', end);
    end();
  }
}
