import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { counterpartOf } from './counterpart.ts';
import type { Edit } from './edit.ts';
import { type Focus, readFocus } from './focus.ts';
import { readEdit } from './read-edit.ts';

interface Entry {
  edit: Edit;
  find(): HTMLElement | undefined;
}

/** Preact renders in a microtask, so this comes after the render, and before any input or paint. */
const rendered = () => new Promise<void>(queueMicrotask);

/**
 * Carries the visitor's edits, focus and caret across the first render, whether a control's node is reused or
 * replaced. The app hears of each edit through the control's own events.
 */
export class Replay {
  private readonly container: Element;
  /** The edits that have not reached the app, in the order of the page, by the element that they were made in. */
  private readonly entries = new Map<HTMLElement, Entry>();
  /** Until its control is there. */
  private focus: Focus | undefined;

  /** `touched` has the elements whose edits leave no trace of what was there before. */
  constructor(container: Element, touched?: ReadonlySet<EventTarget>) {
    this.container = container;
    this.focus = readFocus(container);
    for (const element of container.querySelectorAll<HTMLElement>('*')) {
      const edit = readEdit(element, touched?.has(element) ?? false);
      if (edit) this.entries.set(element, { edit, find: counterpartOf(element, container) });
    }
  }

  /** Calls `draw` at once, which has to render into the container. */
  async across(owner: Owner, draw: () => void): Promise<void> {
    for (const { edit } of this.entries.values()) edit.beforeRender?.();
    draw();
    await rendered();

    // All are put right before any is replayed, since an edit may be meant for the element of another.
    for (const [element, { edit, find }] of this.entries) edit.afterRender?.(find() === element);
    this.focus?.find()?.focus({ preventScroll: true });
    for (const [element, entry] of [...this.entries]) {
      entry.edit.beforeReplay?.();
      await this.replay(element, entry);
    }
    await this.catchUp();
    this.followLatecomers(owner);
  }

  /** Waits for the render too: the next handler has to read the state that this one has left. */
  private async replay(element: HTMLElement, { edit, find }: Entry): Promise<void> {
    const control = find();
    if (!control || !edit.replay(control)) return;
    this.entries.delete(element);
    await rendered();
  }

  /** Replays the edits whose controls have come, which may bring more. Then puts the focus back. */
  private async catchUp(): Promise<void> {
    let left: number;
    do {
      left = this.entries.size;
      for (const [element, entry] of [...this.entries]) await this.replay(element, entry);
    } while (this.entries.size < left);

    const focused = this.focus?.find();
    if (!focused) return;
    focused.focus({ preventScroll: true });
    this.focus?.placeCaret(focused);
    this.focus = undefined;
  }

  /**
   * A control may come late: its component waits for code or text, or it is disabled until data has loaded.
   * Its edit is kept for it while the page is the same, and the focus until the visitor moves on.
   */
  private followLatecomers(owner: Owner): void {
    const isOver = () => this.entries.size === 0 && !this.focus;
    if (isOver()) return;
    const document = this.container.ownerDocument;
    const path = document.location.pathname;
    const following = new AbortController();
    const signal = AbortSignal.any([owner.signal, following.signal]);
    let replaying = false;

    const observer = new MutationObserver(async () => {
      if (document.location.pathname !== path || isOver()) following.abort();
      if (signal.aborted || replaying) return;
      replaying = true;
      await this.catchUp();
      replaying = false;
    });
    observer.observe(this.container, { subtree: true, childList: true, attributes: true });
    signal.addEventListener('abort', () => observer.disconnect());

    const leaveFocus = () => {
      if (!replaying) this.focus = undefined;
    };
    for (const type of ['focusin', 'pointerdown']) document.addEventListener(type, leaveFocus, { signal });
    // What the visitor enters now counts for more than what they entered before.
    const dropEdit = ({ target }: Event) => {
      for (const [element, { find }] of this.entries) {
        if (find() === target) this.entries.delete(element);
      }
    };
    document.addEventListener('input', dropEdit, { signal, capture: true });
  }
}
