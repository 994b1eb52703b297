/** Where the translator pointed, or where the keyboard was. */
export interface Spot {
  element: Element;
  /** In the viewport. The keyboard has none. */
  point?: { x: number; y: number };
}

/** A control would react to any of these before its click. */
const PRESSES = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'] as const;

const hasOnlyAlt = (event: MouseEvent | KeyboardEvent) =>
  event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;

/** The element that an event is for, unless it belongs to the editor. */
function pageElement(event: Event): Element | undefined {
  const [target] = event.composedPath();
  return target instanceof Element && !target.closest('.pt-theme') ? target : undefined;
}

function selectedElement(): Element | null | undefined {
  const selection = getSelection();
  return selection?.isCollapsed ? undefined : selection?.anchorNode?.parentElement;
}

/** Calls `open` on Alt-click and on Alt+Enter, and keeps both from the page. It imports nothing, so it is cheap to load. */
export function watchGestures(signal: AbortSignal, open: (spot: Spot) => void): void {
  function keepFromPage(event: Event): void {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  function onPress(event: MouseEvent): void {
    const element = pageElement(event);
    if (!element || event.button !== 0 || !hasOnlyAlt(event)) return;
    keepFromPage(event);
    // A disabled control gets no click.
    const last = element.closest(':disabled:not(fieldset)') ? 'pointerup' : 'click';
    if (event.type === last) open({ element, point: { x: event.clientX, y: event.clientY } });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const element = pageElement(event);
    if (!element || event.key !== 'Enter' || !hasOnlyAlt(event)) return;
    keepFromPage(event);
    open({ element: selectedElement() ?? element });
  }

  for (const type of PRESSES) addEventListener(type, onPress, { capture: true, signal });
  addEventListener('keydown', onKeyDown, { capture: true, signal });
}
