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

  const written = link.getAttribute('href') ?? '';
  const isFragment = /^#(?!\/)/.test(written);
  if (isFragment) return router.locate(router.resolve(written));

  const here = router.place.peek();
  const place = router.locate(link.href);
  if (!place) return undefined;
  if (router.scheme.hash) {
    if (documentOf(link.href) !== documentOf(here.href)) return undefined;
  } else if (place.path !== here.path && leadsToFile(link, place)) {
    return undefined;
  }
  // A plain link keeps the prefix too.
  return place.prefix ? place : router.locate(router.resolve(place.page));
}

/** Turns clicks on links to the app's pages into navigations, and hover or focus into a prefetch. */
export function handleLinks(router: Router, container: Element, signal: AbortSignal): void {
  function onClick(event: MouseEvent): void {
    const modified = event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (modified || event.defaultPrevented) return;
    const place = placeOf(router, event);
    if (!place) return;
    event.preventDefault();
    router.navigate(place.href);
  }

  function onIntent(event: Event): void {
    const place = placeOf(router, event);
    if (place) router.prefetch(place);
  }

  container.addEventListener('click', onClick as EventListener, { signal });
  for (const type of ['pointerover', 'focusin']) container.addEventListener(type, onIntent, { signal });
}
