import { type Signal, signal } from '@preact/signals';
import type { Owner } from '../dispatcher/owner.ts';
import type { Platform } from '../platform.ts';
import type { EnteredInput } from './entered-input.ts';
import { amendState } from './history-state.ts';

export interface NavigationAttempt {
  /** Absolute URLs. `to` equals `from` when the app is about to reload itself. */
  from: string;
  to: string;
  /** Fires when a later navigation overtakes this one. */
  signal: AbortSignal;
}

/** Returning `false`, or throwing, cancels the navigation. */
export type Guard = (attempt: NavigationAttempt) => unknown;

export interface UnsavedWork {
  exists(): boolean;
  /** In place of the usual question. */
  question(): string | undefined;
}

/**
 * What the visitor is asked about. Whoever goes to another page expects to lose its input, so that asks only about
 * the work that the app calls `unsaved`. A loss that nobody expects asks about anything `entered` too.
 */
export type Stake = 'unsaved' | 'entered';

export interface Departure {
  href: string;
  /** A `reload` passes the HTTP cache, and puts `href` in the current history entry. */
  move: 'push' | 'replace' | 'reload';
  /** The deploy that a reload is for. The entry remembers it, so that a stale host causes no loop. */
  deploy?: string | undefined;
}

/** The way out of the page: who has a say, what would be lost, and the one function that leaves. */
export interface Exit {
  entered: EnteredInput;
  /** How many navigations are under way that a link or Back began, and not the app's code. */
  visitorsMoves: Signal<number>;
  /** Each lasts until `owner` ends. */
  addGuard(owner: Owner, guard: Guard): () => void;
  addUnsavedWork(owner: Owner, work: UnsavedWork): void;
  askGuards(attempt: NavigationAttempt): Promise<boolean>;
  /** Lets a pending render through first, so that `setDirty(false); navigate('/')` is judged by the new state. */
  catchUp(): Promise<void>;
  /** Whether what happens now may come of a click, a key, or Back. */
  visitorJustActed(): boolean;
  hasReloadedFor(deploy: string): boolean;
  wouldLose(stake: Stake): boolean;
  /** Asks the visitor whether to lose it. */
  confirmLoss(): boolean;
  /** Reloads or leaves the page, with no further question. It resolves only if the page turns out to stay. */
  leave(departure: Departure): Promise<void>;
}

/** How long a browser is given to act on a departure. A download or a `mailto:` leaves the page where it is. */
const DEPARTURE_MS = 1000;

/** A browser says nothing when the visitor stops a load. A page that is still here after this is taken to stay. */
const STOPPED_MS = 60_000;

/** What follows a click or a key within this time is put down to it, as browsers do for pop-ups. */
const ACTION_MS = 5000;

const withoutFragment = (href: string) => href.replace(/#.*/s, '');

export function createExit(
  root: Owner,
  platform: Platform,
  entered: EnteredInput,
  usualQuestion: () => string,
): Exit {
  const { clock } = root;
  const { history, location } = platform;
  const guards = new Set<{ guard: Guard }>();
  const works = new Set<UnsavedWork>();
  /** Until this time, one `beforeunload` is the departure that has been agreed to. */
  let agreedUntil = 0;
  let agreedUnload: Event | undefined;
  let actedAt = -Infinity;
  /** Read before the app can wipe the state. */
  const openedFor: unknown = history.state?.deploy;

  const visitorJustActed = () => clock.now() - actedAt < ACTION_MS;
  const firstUnsaved = () => [...works].find((work) => work.exists());

  function onBeforeUnload(event: Event): void {
    if (clock.now() < agreedUntil) agreedUnload = event;
    agreedUntil = 0;
    if (event !== agreedUnload && firstUnsaved()) event.preventDefault();
  }

  function onAction(): void {
    actedAt = clock.now();
    agreedUntil = 0;
  }

  /** The app's own `beforeunload` may hold the page, and Back may bring it out of the back-forward cache. */
  function whenStaying(): Promise<void> {
    return new Promise((resolve) => {
      const once = { once: true, signal: root.signal };
      const onUnload = (event: Event) => {
        const { defaultPrevented, returnValue } = event as BeforeUnloadEvent;
        const prompts = defaultPrevented || (typeof returnValue === 'string' && returnValue !== '');
        if (prompts) clock.setTimeout(resolve, DEPARTURE_MS);
      };
      root.onEnd(clock.setTimeout(resolve, STOPPED_MS));
      const onHide = () => platform.addEventListener('pageshow', () => resolve(), once);
      platform.addEventListener('beforeunload', onUnload, once);
      platform.addEventListener('pagehide', onHide, once);
    });
  }

  function load(href: string, move: Departure['move']): void {
    const here = location.href;
    agreedUntil = clock.now() + DEPARTURE_MS;
    if (move === 'reload' && href === here) {
      location.reload();
      return;
    }
    if (move === 'push') location.assign(href);
    else location.replace(href);
    // A browser only scrolls to a URL that differs by its fragment.
    if (href.includes('#') && withoutFragment(href) === withoutFragment(here)) location.reload();
  }

  async function leave({ href, move, deploy }: Departure): Promise<void> {
    const before = location.href;
    if (move === 'reload') amendState(history, { deploy }, href);
    // A reload that nobody asked for and that the history could not note might come again at every load.
    const mayLoop = deploy !== undefined && history.state?.deploy !== deploy && !visitorJustActed();
    if (!mayLoop) {
      const staying = whenStaying();
      load(href, move);
      await staying;
    }
    if (move === 'reload' && location.href === href) amendState(history, { deploy: undefined }, before);
  }

  for (const type of ['click', 'keydown', 'input'])
    platform.document?.addEventListener(type, onAction, { capture: true, signal: root.signal });
  platform.addEventListener('popstate', onAction, { signal: root.signal });

  return {
    entered,
    visitorsMoves: signal(0),
    leave,
    addGuard(owner, guard) {
      // One function may be added twice, and each is removed on its own.
      const entry = { guard };
      const remove = () => {
        guards.delete(entry);
      };
      guards.add(entry);
      owner.onEnd(remove);
      return remove;
    },
    addUnsavedWork(owner, work) {
      works.add(work);
      // A listener keeps a page out of some back-forward caches, so there is none until it is needed.
      platform.addEventListener('beforeunload', (event) => onBeforeUnload(event), { signal: owner.signal });
      owner.onEnd(() => works.delete(work));
    },
    async askGuards(navigation) {
      try {
        for (const { guard } of [...guards]) {
          const answer = await guard(navigation);
          if (answer === false || navigation.signal.aborted) return false;
        }
        return true;
      } catch (error) {
        if (!navigation.signal.aborted) root.report(error);
        return false;
      }
    },
    async catchUp() {
      if (guards.size || works.size) await new Promise<void>((resolve) => clock.nextTask(resolve));
    },
    visitorJustActed,
    hasReloadedFor: (deploy) =>
      deploy === history.state?.deploy || (deploy === openedFor && !visitorJustActed()),
    wouldLose: (stake) => !!firstUnsaved() || (stake === 'entered' && entered.exists()),
    confirmLoss: () => platform.confirm(firstUnsaved()?.question() ?? usualQuestion()),
  };
}
