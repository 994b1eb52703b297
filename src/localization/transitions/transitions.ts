import { batch, type ReadonlySignal, signal } from '@preact/signals';
import { isNewerDeploy, latestDeploy } from '../../runtime/deploys.ts';
import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { HOST, type HostContext } from '../../runtime/host-context.ts';
import type { Stake } from '../../runtime/navigation/exit.ts';
import { amendState } from '../../runtime/navigation/history-state.ts';
import { type CultureChoice, sameCultures, withoutCultureQuery } from '../cultures/culture-choice.ts';
import { markLanguage } from '../cultures/culture-tag.ts';
import { type CultureView, VIEW } from '../cultures/culture-view.ts';
import type { Cultures } from '../cultures/resolve-culture.ts';
import type { Approach, Pages } from '../routing/pages.ts';
import type { Place } from '../routing/route-table.ts';

/** A link, Back, a redirect or a call of `navigate`. */
export interface PageRequest extends Approach {
  /** A redirect changes it on the way, and so does a switch that commits first. */
  place: Place;
  /** Set for "Try again". */
  again?: boolean;
}

/** A request to change what is on screen. With none of the optional fields, it is for what the URL opens in. */
export interface TransitionRequest {
  /** Only what the `visitor` or their app asked for may raise a question. Nothing from `outside` ever reloads. */
  cause: 'visitor' | 'outside' | 'start';
  page?: PageRequest;
  /** The tag that the visitor picked. It is saved when the switch commits. */
  choice?: string;
  /** Cultures to open in, whatever the URL and the saved choice say. */
  cultures?: Cultures;
}

interface Transition extends TransitionRequest {
  /** Aborted when a later request overtakes this one. */
  token: AbortController;
  stage: 'asking' | 'loading';
  guardsAgreed: boolean;
  visitorAgreed: boolean;
}

/** What is on screen: a URL and two cultures. */
interface Screen extends Cultures {
  href: string;
  place: Place | undefined;
}

/** In a hash-routed app, `#/counter/` is a page and no fragment. */
const withoutFragment = (href: string) => href.replace(/#(?!\/).*/s, '');

/**
 * Every change of page or culture: ask, load, then commit or recover. `run` has the steps, which follow it in order.
 *
 * A request overtakes the last of its kind. A navigation and a switch run side by side, so that neither waits for
 * the other or fails with it: each works out its destination from what is on screen, anew after every wait.
 */
export class Transitions {
  readonly #host: HostContext;
  readonly #view: CultureView;
  readonly #choice: CultureChoice;
  readonly #pages: Pages | undefined;
  readonly #latest: { navigation?: Transition | undefined; switch?: Transition | undefined } = {};
  readonly #pendingPage = signal(false);
  readonly #pendingCulture = signal<string | undefined>(undefined);
  #waiting: (() => void)[] = [];

  constructor(owner: Owner, choice: CultureChoice, pages: Pages | undefined) {
    this.#host = contextOf(owner, HOST);
    this.#view = contextOf(owner, VIEW);
    this.#choice = choice;
    this.#pages = pages;
    owner.onEnd(() => {
      this.#callOff(this.#latest.navigation);
      this.#callOff(this.#latest.switch);
    });
  }

  get pendingPage(): ReadonlySignal<boolean> {
    return this.#pendingPage;
  }

  get pendingCulture(): ReadonlySignal<string | undefined> {
    return this.#pendingCulture;
  }

  /** The navigation that is under way. */
  get navigation(): PageRequest | undefined {
    return this.#latest.navigation?.page;
  }

  /** The URL on screen. The address bar may be ahead of it, or behind. */
  get href(): string {
    return this.#pages?.place.peek().href ?? this.#host.platform.location.href;
  }

  /** Resolves to whether the request was committed. It rejects if it failed, and nothing has changed then. */
  async run(request: TransitionRequest): Promise<boolean> {
    if (this.#host.root.ended) return false;
    const earlierSwitch = this.#latest.switch;
    const transition = this.#begin(request);
    const { signal } = transition.token;
    try {
      if (transition.page) {
        const allowed = await this.#ask(transition, transition.page);
        if (!allowed || signal.aborted) return false;
        transition.stage = 'loading';
        if (this.#urlDecidesCulture(transition)) this.#callOff(earlierSwitch);
        this.#publish();
        const admitted = await this.#admit(transition, transition.page);
        if (!admitted || signal.aborted) return false;
      }

      do await this.#load(transition);
      while (!signal.aborted && !this.#isLoaded(transition));
      if (signal.aborted) return false;

      if (transition.choice && this.#view.store.manifest.culture.reload) {
        await this.#loadInFull(transition);
        return false;
      }
      // The visitor may have typed while it loaded.
      if (!this.#mayLose(transition, this.#stakeOf(transition))) return false;
      this.#commit(transition);
      return true;
    } catch (error) {
      if (!signal.aborted) await this.#recover(transition);
      if (signal.aborted) return false;
      throw error;
    } finally {
      this.#end(transition);
    }
  }

  callOffNavigation(): void {
    this.#callOff(this.#latest.navigation);
  }

  /** Resolves when any transition ends. */
  nextEnd(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #begin(request: TransitionRequest): Transition {
    const kind = request.page ? 'navigation' : 'switch';
    const overtaken = this.#latest[kind];
    const token = new AbortController();
    const transition: Transition = {
      ...request,
      token,
      stage: 'asking',
      guardsAgreed: false,
      visitorAgreed: false,
    };
    // A switch has no guards to wait for, and its selector has to show the choice at once.
    if (kind === 'switch') transition.stage = 'loading';
    this.#latest[kind] = transition;
    this.#callOff(overtaken);
    // A link that overtakes Back leads on from the page on screen.
    if (request.page && request.page.move !== 'pop') this.#pages?.history.restore();
    this.#publish();
    return transition;
  }

  // Where it leads

  #destinationOf(transition: Transition): Screen {
    const { page, choice } = transition;
    const { ui, format } = this.#culturesOf(transition);
    if (page) return { ui, format, href: page.place.href, place: page.place };
    const shown = this.#pages?.place.peek();
    if (!choice) return { ui, format, href: this.href, place: shown };
    const place = shown && this.#afterChoice(shown, ui);
    return { ui, format, href: place?.href ?? withoutCultureQuery(this.href), place };
  }

  #culturesOf(transition: Transition): Cultures {
    const { page, choice, cultures } = transition;
    if (choice) return this.#choice.ifChosen(choice);
    if (!page) return cultures ?? this.#choice.resolve(this.href);
    if (this.#urlDecidesCulture(transition)) return this.#choice.resolve(page.place.href);
    return this.#view.cultures.peek();
  }

  /** A link that names no culture leaves it as it is, but Back returns to what the URL opened in. */
  #urlDecidesCulture({ page }: Transition): boolean {
    if (!page || page.place.href === this.href) return false;
    const named = this.#choice.namedBy(page.place.href);
    if (sameCultures(named, this.#choice.namedBy(this.href))) return false;
    return !!named || page.move === 'pop';
  }

  /** Once a culture is chosen, a URL names that one or none. */
  #afterChoice(place: Place, ui: string): Place {
    const prefixed = this.#pages?.table.inCulture(place, ui) ?? place;
    const page = this.#pages?.table.scheme.hash ? prefixed.page : withoutCultureQuery(prefixed.page);
    return { ...prefixed, page, href: withoutCultureQuery(prefixed.href) };
  }

  // Ask

  async #ask(transition: Transition, page: PageRequest): Promise<boolean> {
    const { token } = transition;
    await this.#host.exit.catchUp();
    if (token.signal.aborted) return false;
    const onlyFragment = withoutFragment(page.place.href) === withoutFragment(this.href) && !page.anew;
    const allowed = onlyFragment || (await this.#askGuards(transition, page.place.href));
    return allowed && !token.signal.aborted && this.#mayLose(transition, this.#stakeOf(transition));
  }

  async #askGuards(transition: Transition, to: string): Promise<boolean> {
    const { signal } = transition.token;
    transition.guardsAgreed ||= await this.#host.exit.askGuards({ from: this.href, to, signal });
    return transition.guardsAgreed && !signal.aborted;
  }

  /** What committing would put at stake. Nothing, if the page stays mounted. */
  #stakeOf(transition: Transition): Stake | undefined {
    const { place, ui } = this.#destinationOf(transition);
    if (!place || !this.#pages?.visit.peek()) return undefined;
    if (transition.page?.anew || !this.#pages.isShowing(place)) return 'unsaved';
    const shownUi = this.#view.cultures.peek().ui;
    const hasOtherPage = place.route.sourceFor(ui) !== place.route.sourceFor(shownUi);
    return hasOtherPage ? 'entered' : undefined;
  }

  /** The visitor is asked once at most. */
  #mayLose(transition: Transition, stake: Stake | undefined): boolean {
    const { exit } = this.#host;
    if (!stake || transition.visitorAgreed || !exit.wouldLose(stake)) return true;
    if (transition.cause === 'start') return false;
    if (transition.cause === 'outside')
      throw new Error(
        "The culture that another tab chose would replace this page, which holds the visitor's input.",
      );
    transition.visitorAgreed = exit.confirmLoss();
    return transition.visitorAgreed;
  }

  /** Runs the checks of the page and its layouts, which may lead elsewhere. */
  async #admit(transition: Transition, page: PageRequest): Promise<boolean> {
    const { token } = transition;
    const pages = this.#pages;
    if (!pages || !page.place.route.checks.length) return true;
    if (pages.isShowing(page.place) && !page.anew) return true;

    const asked = page.place;
    const admitted = await pages.admit(asked, token.signal);
    if (token.signal.aborted) return false;
    // A switch has changed the URL meanwhile, and a redirect has to follow that.
    if (page.place !== asked) return this.#admit(transition, page);
    if (typeof admitted !== 'string') {
      page.place = admitted;
      return true;
    }
    const move = page.move === 'push' ? 'push' : 'replace';
    if (this.#mayLose(transition, 'unsaved')) this.#host.exit.leave({ href: admitted, move });
    return false;
  }

  // Load

  /** The culture to load in, the resources on screen if they have to follow, and the page if there is one to show. */
  #needsOf(transition: Transition): { ui: string; resources: string[]; place: Place | undefined } {
    const { ui, place } = this.#destinationOf(transition);
    const keepsCulture = transition.page && ui === this.#view.cultures.peek().ui;
    const hasPage = transition.page || this.#pages?.visit.peek();
    return { ui, resources: keepsCulture ? [] : this.#view.retained(), place: hasPage ? place : undefined };
  }

  #isLoaded(transition: Transition): boolean {
    const { ui, resources, place } = this.#needsOf(transition);
    return this.#view.store.has(resources, ui) && (!place || !!this.#pages?.loader.has(place, ui));
  }

  /** When another transition ends, the destination may be another, and this load of no more concern. */
  #load(transition: Transition): Promise<unknown> {
    const { ui, resources, place } = this.#needsOf(transition);
    const loads = [this.#view.store.load(resources, ui), place && this.#pages?.loader.load(place, ui)];
    return Promise.race([Promise.all(loads), this.nextEnd()]);
  }

  // Commit

  #commit(transition: Transition): void {
    const { page, choice } = transition;
    const { notice } = this.#host;
    const destination = this.#destinationOf(transition);
    const setsCultures = !page || this.#urlDecidesCulture(transition);
    batch(() => {
      if (choice) this.#commitChoice(choice, destination);
      if (setsCultures) this.showCultures(destination);
      if (page) {
        // Work that the visitor agreed to discard must not live on in a page that stays mounted.
        this.#pages?.show(page.place, { ...page, anew: page.anew || transition.visitorAgreed });
        if (notice.peek()?.key === 'pageFailed') notice.value = undefined;
      }
      this.#end(transition);
    });
  }

  #commitChoice(tag: string, { href, place, ui }: Screen): void {
    const { history, location } = this.#host.platform;
    this.#choice.saved.save('ui', tag);
    if (place) this.#pages?.rename(place);
    else if (href !== location.href) amendState(history, {}, href);
    const { navigation } = this;
    if (navigation) navigation.place = this.#afterChoice(navigation.place, ui);
  }

  /** Their text has to be there. */
  showCultures({ ui, format }: Cultures): void {
    const { cultures, store } = this.#view;
    const { notice, phase, platform } = this.#host;
    if (!sameCultures({ ui, format }, cultures.peek())) cultures.value = { ui, format };
    store.i18next.changeLanguage(ui);
    const page = platform.document?.documentElement;
    // The head script has marked the first culture, and working out a direction costs a new page about 10 ms.
    const isMarked = store.hosted && phase.peek() === 'starting' && page?.lang === ui;
    if (page && !isMarked) markLanguage(page, ui);
    if (notice.peek()?.key === 'cultureFailed') notice.value = undefined;
  }

  // Recover

  /** A full load helps if a deploy has removed a file, or if the browser remembers that an import failed. */
  async #recover(transition: Transition): Promise<void> {
    const { cause, page, token } = transition;
    if (cause === 'outside') return;
    const deploy = await latestDeploy(this.#host);
    if (!deploy || token.signal.aborted) return;
    const { ui } = this.#destinationOf(transition);
    const importIsStuck = page?.again && !this.#pages?.loader.code(page.place.route, ui);
    if (importIsStuck || isNewerDeploy(this.#host, deploy)) await this.#loadInFull(transition, deploy);
  }

  /** Has the browser load the destination, if nobody objects. It resolves only if the page stays. */
  async #loadInFull(transition: Transition, deploy?: string): Promise<void> {
    const { page, choice } = transition;
    const allowed = await this.#askGuards(transition, this.href);
    if (!allowed || !this.#mayLose(transition, 'entered')) return;

    const destination = this.#destinationOf(transition);
    // A switch ends on the page that the visitor is on the way to, once that has been allowed.
    const { navigation } = this.#latest;
    const coming = choice && navigation?.stage === 'loading' ? navigation.page : undefined;
    let { href } = coming ? this.#afterChoice(coming.place, destination.ui) : destination;
    if (choice) {
      this.#choice.saved.save('ui', choice);
      href = this.#choice.carriedBy(href, destination.ui);
    }
    if ((page ?? coming)?.move === 'push' && href !== this.href) this.#pages?.history.duplicate();
    await this.#host.exit.leave({ href, move: 'reload', deploy });
  }

  // End

  #callOff(transition: Transition | undefined): void {
    if (!transition) return;
    transition.token.abort();
    this.#end(transition);
  }

  #end(transition: Transition): void {
    if (this.#latest.switch === transition) this.#latest.switch = undefined;
    if (this.#latest.navigation === transition) {
      this.#latest.navigation = undefined;
      // After a Back that came to nothing, the address bar is still ahead.
      if (!this.#host.root.ended) this.#pages?.history.restore();
    }
    this.#publish();
    for (const wake of this.#waiting.splice(0)) wake();
  }

  #publish(): void {
    const navigation = this.#latest.navigation?.stage === 'loading' ? this.#latest.navigation : undefined;
    const switching = navigation && this.#urlDecidesCulture(navigation) ? navigation : undefined;
    const leading = this.#latest.switch ?? switching;
    batch(() => {
      this.#pendingPage.value = !!navigation;
      this.#pendingCulture.value = leading && this.#culturesOf(leading).ui;
    });
  }
}
