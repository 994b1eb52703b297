import type { Owner } from '../dispatcher/owner.ts';
import { attempt, type Platform } from '../platform.ts';
import { amendState } from './history-state.ts';

export type Scroll = readonly [left: number, top: number];

/** Where a history entry lies. Only between entries of one series is the distance known. */
interface Position {
  series: number;
  index: number;
}

/** What an entry's state holds under `patois`. */
interface Stamp extends Position {
  scroll?: Scroll | undefined;
}

/** WebKit takes 100 writes in 10 seconds and then throws; Chromium takes 200 and then ignores them. */
const RETRY_MS = 500;
/** A browser says nothing when it cannot go as far as it was asked to. */
const RETURN_MS = 2000;

function stampOf({ state }: Platform['history']): Stamp | undefined {
  const stamp = state?.patois;
  return Number.isFinite(stamp?.series) && Number.isInteger(stamp.index) ? stamp : undefined;
}

const newSeries = (): Position => ({ series: Math.random(), index: 0 });

const isSame = (a: Position | undefined, b: Position) => a?.series === b.series && a.index === b.index;

/**
 * Keeps the browser's history in step with the page on screen. The page is the truth: a write that the browser
 * refuses is tried again, and a Back or Forward that the app refuses is undone.
 */
export class HistoryEntries {
  /** Where the first page was scrolled to before a reload. */
  readonly firstScroll: Scroll | undefined;
  readonly #owner: Owner;
  readonly #platform: Platform;
  /** By series, then index. An entry's state cannot be written once Back has left it. */
  readonly #scrolls = new Map<number, Scroll[]>();
  #href: string;
  #shown: Position;
  /** Set while Back or Forward has taken the browser to an entry that is not on screen. */
  #away: Position | undefined;
  #returning = false;
  /** Set while the current entry is about to be another page's, which must not open at this one's scroll position. */
  #handedOn = false;
  /** The write that the browser has yet to take. */
  #owed: 'push' | 'replace' | undefined;
  #cancelTimer = () => {};

  constructor(owner: Owner, platform: Platform) {
    const stamp = stampOf(platform.history);
    this.#owner = owner;
    this.#platform = platform;
    this.#href = platform.location.href;
    this.#shown = stamp ?? newSeries();
    this.firstScroll = stamp?.scroll;
    if (!stamp) this.#stamp();
    // A reload keeps the state as it is at `beforeunload`; mobile browsers fire only `pagehide`.
    for (const type of ['beforeunload', 'pagehide'])
      platform.addEventListener(type, () => this.#saveScroll(), { signal: owner.signal });
    owner.onEnd(() => this.#cancelTimer());
  }

  /** Tells of Back and Forward: with the URL that they lead to, or with none if that is the page on screen. */
  onTraverse(listener: (href: string | undefined) => void): void {
    const onPop = () => {
      const { history, location } = this.#platform;
      const stamp = stampOf(history);
      const wasReturning = this.#returning;
      this.#returning = false;
      this.#cancelTimer();
      // The app may have wiped the stamp, or made an entry of its own for the same page.
      const isShown = stamp ? isSame(stamp, this.#shown) : location.href === this.#href;
      if (isShown && (wasReturning || location.href === this.#href)) {
        this.#away = undefined;
        // An entry that the app made shares its stamp with the one before, which may have an older URL.
        this.rename(this.#href);
        if (!wasReturning) listener(undefined);
      } else if (wasReturning) {
        this.#restoreByWriting();
      } else {
        this.#away = stamp ?? newSeries();
        listener(location.href);
      }
    };
    this.#platform.addEventListener('popstate', onPop, { signal: this.#owner.signal });
  }

  /** Records that another URL is on screen. After Back or Forward, gives the position that it was left at. */
  arrive(href: string, move: 'push' | 'replace' | 'pop'): Scroll | undefined {
    if (move === 'pop') return this.#accept(href);
    if (move === 'push' && href !== this.#href) this.#owed = 'push';
    this.rename(href);
    return undefined;
  }

  /** Gives the entry on screen another URL. */
  rename(href: string): void {
    this.#href = href;
    this.#owed ??= 'replace';
    this.#write();
  }

  /** Adds an entry for the same page, for a reload to turn into the next one. */
  duplicate(): void {
    if (!this.#away) this.#push();
    this.#handedOn = true;
  }

  /** Makes the entry that Back or Forward led to the one on screen. */
  #accept(href: string): Scroll | undefined {
    const { history } = this.#platform;
    const target = this.#away ?? this.#shown;
    this.#rememberScroll();
    history.scrollRestoration = 'manual';
    const scroll = this.#scrolls.get(target.series)?.[target.index] ?? stampOf(history)?.scroll;
    this.#shown = target;
    this.#away = undefined;
    this.#returning = false;
    this.#href = href;
    this.#owed = 'replace';
    this.#write();
    return scroll;
  }

  /** Takes the browser back to the entry on screen, if Back or Forward has led it away. */
  restore(): void {
    const away = this.#away;
    this.#handedOn = false;
    if (!away || this.#returning) return;
    const distance = away.series === this.#shown.series ? this.#shown.index - away.index : 0;
    // `go(0)` would reload.
    if (distance === 0) {
      this.#restoreByWriting();
      return;
    }
    this.#returning = true;
    this.#after(RETURN_MS, () => this.#restoreByWriting());
    attempt(() => this.#platform.history.go(distance));
  }

  /** Where there is no way back to the entry, the page gets a new one. */
  #restoreByWriting(): void {
    this.#shown = stampOf(this.#platform.history) ?? newSeries();
    this.#away = undefined;
    this.#returning = false;
    this.#owed = this.#platform.location.href === this.#href ? 'replace' : 'push';
    this.#write();
  }

  #write(): void {
    if (!this.#owed || this.#away) return;
    const { history, location } = this.#platform;
    this.#cancelTimer();
    if (this.#owed === 'push') this.#push();
    else if (location.href !== this.#href || !isSame(stampOf(history), this.#shown)) this.#stamp(this.#href);

    if (this.#owed === 'replace' && location.href === this.#href) this.#owed = undefined;
    if (this.#owed) this.#after(RETRY_MS, () => this.#write());
  }

  #push(): void {
    const { history } = this.#platform;
    const next = { series: this.#shown.series, index: this.#shown.index + 1 };
    this.#saveScroll();
    // The browser would restore the position too early, on the page that is leaving.
    history.scrollRestoration = 'manual';
    attempt(() => history.pushState({ patois: next }, '', this.#href));
    if (!isSame(stampOf(history), next)) return;
    this.#scrolls.get(next.series)?.splice(next.index);
    this.#shown = next;
    this.#owed = undefined;
  }

  #rememberScroll(): Scroll {
    const { series, index } = this.#shown;
    const scroll = [this.#platform.scrollX, this.#platform.scrollY] as const;
    const scrolls = this.#scrolls.get(series) ?? [];
    scrolls[index] = scroll;
    this.#scrolls.set(series, scrolls);
    return scroll;
  }

  #saveScroll(): void {
    if (!this.#away && !this.#handedOn) this.#stamp(undefined, this.#rememberScroll());
  }

  #stamp(href?: string, scroll?: Scroll): void {
    const { series, index } = this.#shown;
    amendState(this.#platform.history, { patois: { series, index, scroll } }, href);
  }

  #after(ms: number, action: () => void): void {
    this.#cancelTimer();
    this.#cancelTimer = this.#owner.clock.setTimeout(action, ms);
  }
}
