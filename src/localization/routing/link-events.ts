import { catchesAll, mayBeFile } from '../../runtime/navigation/route-pattern.ts';
import type { Place } from './route-table.ts';
import type { Router } from './router-context.ts';

/** `<Link>` sets this on a path that looks like a file's, to say that it is a page. */
export const PAGE_MARK = 'data-patois-page';

const documentOf = (href: string) => href.split('#')[0];

/** A file is the server's, though `/{slug}` or the not-found route would match its path. */
function leadsToFile(link: HTMLAnchorElement, { route, path }: Place): boolean {
  if (!mayBeFile(route.pattern, path)) return false;
  return catchesAll(route.pattern) || !link.hasAttribute(PAGE_MARK);
}

/** The page that a link leads to, unless the link is the browser's to follow. */
function placeOf(router: Router, event: Event): Place | undefined {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link?.href || link.hasAttribute('download') || link.relList.contains('external')) return undefined;
  if (link.target && link.target !== '_self') return undefined;
  // A click in an editor only moves the caret.
  if (link.isContentEditable) return undefined;

  const written = link.getAttribute('href') ?? '';
  const isFragment = /^#(?!\/)/.test(written);
  if (isFragment) return router.locate(router.resolve(written));

  const here = router.place.peek();
  // A test host's address is not its document's.
  const isElsewhere = link.ownerDocument.location.origin !== new URL(here.href).origin;
  const href = isElsewhere ? new URL(written, here.href).href : link.href;
  const place = router.locate(href);
  if (!place) return undefined;
  if (router.scheme.hash) {
    if (documentOf(href) !== documentOf(here.href)) return undefined;
  } else if (place.path !== here.path && leadsToFile(link, place)) {
    return undefined;
  }
  // A plain link keeps the prefix too.
  return place.prefix ? place : router.locate(router.resolve(place.page));
}

function follow(router: Router, click: MouseEvent): void {
  const modified = click.button || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey;
  if (modified || click.defaultPrevented) return;
  const place = placeOf(router, click);
  if (!place) return;
  click.preventDefault();
  router.follow(place, 'push');
}

/** For a link that may lie outside the container, in a portal: follows it after the app's handlers have run. */
export function followAtDocument(router: Router, click: MouseEvent): void {
  function onClick(event: MouseEvent): void {
    if (event === click) follow(router, click);
  }
  (click.target as Element).ownerDocument.addEventListener('click', onClick, { once: true });
}

/** Turns clicks on links to the app's pages into navigations, and hover or focus into a prefetch. */
export function handleLinks(router: Router, container: Element, signal: AbortSignal): void {
  function onIntent(event: Event): void {
    const place = placeOf(router, event);
    if (place) router.prefetch(place);
  }

  container.addEventListener('click', (event) => follow(router, event as MouseEvent), { signal });
  for (const type of ['pointerover', 'focusin']) container.addEventListener(type, onIntent, { signal });
}
