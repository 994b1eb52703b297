import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import { partsOf } from '../../runtime/navigation/app-url.ts';
import type { Departure } from '../../runtime/navigation/exit.ts';
import { VIEW } from '../cultures/culture-view.ts';
import { loadedLocalizer } from '../messages/localizer.ts';
import type { Message } from '../messages/message.ts';
import type { PageRequest, Transitions } from '../transitions/transitions.ts';
import { titleOf } from './page-loader.ts';
import type { Pages } from './pages.ts';
import { isSamePage, type Place } from './route-table.ts';
import type { NavigateOptions, Router } from './router-context.ts';

/** Turns links, code, Back and the first load into requests, and tells of their failures. */
export function createRouter(owner: Owner, pages: Pages, transitions: Transitions): Router {
  const host = contextOf(owner, HOST);
  const view = contextOf(owner, VIEW);
  const { exit } = host;
  const { table, loader, place, visit } = pages;

  function giveNotice(error: unknown, retry?: () => void): void {
    host.record(error);
    host.notice.value = { key: 'pageFailed', error, retry };
  }

  async function request(page: PageRequest): Promise<boolean> {
    try {
      return await transitions.run({ cause: 'visitor', page });
    } catch (error) {
      // The URL is located anew, since a check may have put the not-found page in its route's place.
      const target = table.locate(page.place.href) ?? page.place;
      const move = page.move === 'pop' ? 'push' : page.move;
      giveNotice(error, () => request({ ...page, place: target, move, again: true }));
      return false;
    }
  }

  /** For a URL that is the browser's to load. */
  async function depart(departure: Departure): Promise<boolean> {
    const to = departure.href;
    await exit.catchUp();
    const allowed = await exit.askGuards({ from: place.peek().href, to, signal: owner.signal });
    // Another program takes a `mailto:` or the like, and the page stays.
    const unloads = /^(https?|file|blob):/.test(to);
    if (!allowed || (unloads && exit.wouldLose('unsaved') && !exit.confirmLoss())) return false;
    exit.leave(departure);
    return true;
  }

  function navigate(href: string, { replace, fullLoad }: NavigateOptions = {}): Promise<boolean> {
    const move = replace ? 'replace' : 'push';
    const target = fullLoad ? undefined : table.locate(href);
    return target ? request({ place: target, move }) : depart({ href, move });
  }

  async function follow(target: Place, move: 'push' | 'pop'): Promise<void> {
    exit.visitorsMoves.value++;
    await request({ place: target, move });
    exit.visitorsMoves.value--;
  }

  const changeQuery: Router['changeQuery'] = (change, options = {}) => {
    const { navigation } = transitions;
    const underWay = navigation && isSamePage(navigation.place, place.peek()) ? navigation : undefined;
    const from = underWay?.place ?? place.peek();
    const { query, fragment } = partsOf(from.page);
    const fields = new URLSearchParams(query);
    change(fields);
    const search = `${fields}` ? `?${fields}` : '';
    const href = table.resolve(from.path + search + fragment, from);
    if (options.fullLoad) return navigate(href, options);
    const move = options.replace && underWay?.move !== 'push' ? 'replace' : 'push';
    return request({ ...underWay, place: table.locate(href) as Place, move, inPlace: true });
  };

  async function onTraverse(href: string | undefined): Promise<void> {
    const target = href === undefined ? undefined : table.locate(href);
    if (target) {
      await follow(target, 'pop');
    } else if (href === undefined) {
      transitions.callOffNavigation();
    } else {
      // Other code on the page has made an entry outside the app's base.
      const departed = await depart({ href, move: 'reload' });
      if (!departed) pages.history.restore();
    }
  }

  async function navigationEnded(): Promise<void> {
    while (transitions.navigation) await transitions.nextEnd();
  }

  async function open(): Promise<void> {
    // Start-up work may have navigated.
    await navigationEnded();
    if (visit.peek()) return;
    try {
      await transitions.run({ cause: 'start', page: { place: place.peek(), move: 'replace' } });
    } catch (error) {
      // With no page to render, starting would wipe the markup that the visitor has typed in.
      if (exit.entered.exists()) throw error;
      giveNotice(error);
    }
    await navigationEnded();
  }

  function prefetch(target: Place): void {
    // The transition that needs the page asks again, and is the one to deal with a failure.
    loader.load(target, target.prefix ?? view.cultures.peek().ui).catch(() => {});
  }

  const isAdmitted = () => !!visit.value || !place.value.route.checks.length;

  function text(message: Message | undefined): string | undefined {
    if (!message || !isAdmitted()) return undefined;
    return loadedLocalizer(view, message.resource).dynamic(message.key, message.values, message.options);
  }

  pages.history.onTraverse(onTraverse);
  // The first page's code loads beside its text and the start-up work.
  loader.loadCode(place.peek().route, view.cultures.peek().ui).catch(() => {});

  return {
    scheme: table.scheme,
    place,
    visit,
    pending: transitions.pendingPage,
    locate: table.locate,
    resolve: (to) => table.resolve(to, place.value),
    isAdmitted,
    page: () => visit.value && loader.code(place.value.route, view.cultures.value.ui),
    head: () => ({ title: text(titleOf(place.value)), description: text(place.value.route.description) }),
    navigate,
    follow,
    changeQuery,
    refresh() {
      const target = table.locate(place.peek().href) as Place;
      return request({ place: target, move: 'replace', anew: true, inPlace: true });
    },
    prefetch,
    open,
  };
}
