import { attempt, type Platform } from '../platform.ts';
import type { Scroll } from './history-entries.ts';

/** Where the view goes when a page shows. */
export interface Arrival {
  /** Whether to move focus and scroll, as a page load would. For the first page, a page load has. */
  moved: boolean;
  /** Without its `#`. */
  fragment: string;
  /** Where the visitor left the page, if they have been here before. */
  scroll: Scroll | undefined;
}

/** The element that a fragment names, found as a browser finds it. */
function targetOf(fragment: string, document: Document): HTMLElement | undefined {
  for (const name of [fragment, attempt(() => decodeURIComponent(fragment))]) {
    if (!name) continue;
    const anchors = [...document.querySelectorAll<HTMLElement>('a[name]')];
    const target = document.getElementById(name) ?? anchors.find((a) => a.getAttribute('name') === name);
    if (target) return target;
  }
  return undefined;
}

function moveFocus(element: HTMLElement): void {
  const isBareAnchor = element.matches('a:not([href], [tabindex])');
  if (element.tabIndex < 0 || isBareAnchor) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/**
 * Calls `step` whenever the page changes, until it says that it got there or the visitor takes over: a page's
 * content may come after its first render. Returns a function that stops it.
 */
function keepTrying(container: Element, platform: Platform, step: () => boolean): () => void {
  if (step()) return () => {};
  const { documentElement } = container.ownerDocument;
  const { overflowAnchor } = documentElement.style;
  const listening = new AbortController();
  const mutations = new MutationObserver(tryAgain);
  const resizes = new ResizeObserver(tryAgain);
  let reached = platform.scrollY;

  function stop(): void {
    if (listening.signal.aborted) return;
    listening.abort();
    mutations.disconnect();
    resizes.disconnect();
    documentElement.style.overflowAnchor = overflowAnchor;
  }

  function tryAgain(): void {
    const end = documentElement.scrollHeight - documentElement.clientHeight;
    // A page that shrinks pulls the position with it.
    const visitorScrolled = Math.abs(platform.scrollY - Math.min(reached, end)) > 1;
    if (visitorScrolled || step()) stop();
    reached = platform.scrollY;
  }

  // The browser's own anchoring would pass for the visitor's scrolling.
  documentElement.style.overflowAnchor = 'none';
  mutations.observe(container, { childList: true, subtree: true });
  resizes.observe(container);
  for (const type of ['wheel', 'pointerdown', 'keydown', 'input'])
    platform.addEventListener(type, stop, { capture: true, passive: true, signal: listening.signal });
  return stop;
}

/**
 * Does what a page load would: scrolls, and moves focus so that a screen reader tells of the new page. Returns a
 * function for when the next arrival comes.
 */
export function arrive(
  { moved, fragment, scroll }: Arrival,
  container: Element,
  platform: Platform,
): () => void {
  const findTarget = () => targetOf(fragment, container.ownerDocument);
  let needsFocus = moved;

  function placeFocus(): boolean {
    const element = needsFocus && (findTarget() ?? container.querySelector('h1'));
    if (element) {
      moveFocus(element);
      needsFocus = false;
    }
    return !needsFocus;
  }

  function scrollTo([left, top]: Scroll): boolean {
    platform.scrollTo({ left, top, behavior: 'instant' });
    return Math.abs(platform.scrollY - top) <= 1;
  }

  function placeView(): boolean {
    // The first page is at the top already, unless the visitor has scrolled its markup.
    if (scroll) return (!moved && scroll[1] === 0) || scrollTo(scroll);
    const target = findTarget();
    target?.scrollIntoView();
    if (target && moved) moveFocus(target);
    return !!target || fragment === '';
  }

  if (moved && !scroll && !findTarget()) scrollTo([0, 0]);
  return keepTrying(container, platform, () => {
    const focused = placeFocus();
    const scrolled = placeView();
    return focused && scrolled;
  });
}
