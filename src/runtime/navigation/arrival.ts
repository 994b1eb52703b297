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
 * Calls `scroll` whenever the page changes, until it says that it got there or the visitor takes over: a page's
 * content may come after its first render. Returns a function that stops it.
 */
function keepScrolling(container: Element, platform: Platform, scroll: () => boolean): () => void {
  if (scroll()) return () => {};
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
    if (visitorScrolled || scroll()) stop();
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

  function scrollBack([left, top]: Scroll): boolean {
    platform.scrollTo({ left, top, behavior: 'instant' });
    return Math.abs(platform.scrollY - top) <= 1;
  }

  function scrollToTarget(): boolean {
    const target = findTarget();
    target?.scrollIntoView();
    if (target && moved) moveFocus(target);
    return !!target || fragment === '';
  }

  const focused = moved ? (findTarget() ?? container.querySelector('h1')) : undefined;
  if (focused) moveFocus(focused);
  if (scroll && (moved || scroll[1] > 0)) return keepScrolling(container, platform, () => scrollBack(scroll));
  if (moved && !findTarget()) scrollBack([0, 0]);
  return scroll ? () => {} : keepScrolling(container, platform, scrollToTarget);
}
