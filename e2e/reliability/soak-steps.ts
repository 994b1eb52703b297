import { expect } from '@playwright/test';
import { answerWith, cutShort, homePage, intercept } from '../support/faults.ts';
import { endlessDeploys } from './endless-deploys.ts';
import { judge, listRoutes, readPage, wholly } from './page-state.ts';
import { watchInput } from './soak-input.ts';
import { choose, navLink, notice, open, savedCulture } from './test.ts';

export const CULTURES = ['en', 'ar', 'de', 'es-CR', 'ja', 'zh-Hant'];

const FAULTS = { 404: answerWith(404), 500: answerWith(500), HTML: homePage, 'cut short': cutShort };

/** The sample in another culture loads after its page, at a time that no step could wait for. It never fails. */
const SAMPLE = /\/(formats-\w+|common)\.(ar|ja)\./;

/** Runs in the page: where it is, and what it is telling the visitor. */
function readProgress() {
  return {
    path: location.pathname,
    shown: document.querySelector('header nav [aria-current=page]')?.pathname,
    told: !!document.querySelector('.patois-notice'),
    refused: !!document.querySelector('header [role=alert]'),
    pending: document.querySelector('[data-pending]')?.dataset.pending,
    deploy: window.__patois.manifest.deploy,
    document: performance.timeOrigin,
    entry: navigation.currentEntry.index,
  };
}

/** Waits until the tab is whole in one culture and `done` holds, and gives its state. */
async function settle(tab, done = (_state) => true) {
  let state = {};
  await expect(async () => {
    const page = await tab.evaluate(`({ ...(${readPage})(), ...(${readProgress})() })`);
    state = judge(page, page.lang);
    // A first page whose code is missing leaves the shell, and a notice unless that has been dismissed.
    expect(state).toMatchObject({ ...wholly(page.lang), hasPage: expect.any(Boolean), shown: page.path });
    expect(state.pending).toBe('false');
    expect(done(state), JSON.stringify(state)).toBe(true);
  }).toPass({ intervals: [10, 25, 50, 100], timeout: 30_000 });
  return state;
}

/** A visitor and a server that act at random, with a model of what has to come of each step. */
export async function createSoak(context, site, pick) {
  const deploys = endlessDeploys(site, SAMPLE);
  const routes = listRoutes();
  const tabs = [];
  const visitors = new Map();
  /** The last choice that succeeded. */
  let saved = null;
  let fault: { target: string; lift(): void } | undefined;

  const mayFail = (culture) => fault?.target === culture;
  const inSavedCulture = ({ lang, told }) => lang === (saved ?? 'en') || (mayFail(saved) && told);
  const opened = (state) => inSavedCulture(state) && (state.hasPage || (mayFail('code') && state.told));

  async function openTab(route) {
    const tab = await context.newPage();
    tabs.push(tab);
    visitors.set(tab, watchInput(tab));
    await open(tab, site.url + route);
    await settle(tab, opened);
  }

  /**
   * A move ends on its page, or where it began if the visitor declines to lose their input, or under a fault with a
   * notice. Without a fault, trying again has to work.
   */
  async function expectArrival(tab, before, path, entry?) {
    const visitor = visitors.get(tab);
    const arrived = (now) => now.path === path && (entry ?? now.entry) === now.entry;
    const stayed = (now) => visitor.declined && now.path === before.path && now.entry === before.entry;
    const state = await settle(tab, (now) => (visitor.declined ? stayed(now) : arrived(now) || now.told));
    if (arrived(state) || visitor.declined || fault) return;
    await notice(tab).getByRole('button').first().click();
    await settle(tab, (now) => (now.path === path && now.hasPage) || stayed(now));
  }

  const steps = {
    async switch(tab, before, log) {
      const culture = log(pick(CULTURES));
      const changed = culture !== saved;
      await choose(tab, culture);
      const after = await settle(
        tab,
        (now) => now.lang === culture || now.refused || now.document !== before.document,
      );
      // A reload into a new deploy carries the choice over, whatever then becomes of it.
      const reloaded = after.document !== before.document;
      if (after.refused && !reloaded) {
        const hadReason = mayFail(culture) || !before.hasPage || visitors.get(tab).declined;
        expect(hadReason, 'the switch had a reason to fail').toBe(true);
        return expect(after.lang).toBe(before.lang);
      }
      saved = culture;
      await settle(tab, reloaded ? opened : inSavedCulture);
      // Another tab never reloads for this, so it says so if a deploy has taken its text away.
      const cannotFollow = (now) => now.told && (!now.hasPage || deploys.isOutdated(now.deploy));
      for (const other of changed ? tabs : [])
        await settle(other, (now) => inSavedCulture(now) || cannotFollow(now));
    },
    async navigate(tab, before, log) {
      const route = log(pick(routes.filter((route) => `/${route}` !== before.path)));
      await navLink(tab, route).click();
      await expectArrival(tab, before, `/${route}`);
    },
    async back(tab, before, log) {
      if (!before.entry) return log('nowhere to go');
      const path = await tab.evaluate(() => {
        const { url } = navigation.entries()[navigation.currentEntry.index - 1];
        history.back();
        return new URL(url).pathname;
      });
      await expectArrival(tab, before, log(path), before.entry - 1);
    },
    type: (tab, _before, log) => visitors.get(tab).edit(pick, log),
    async reload(tab) {
      visitors.get(tab).agreed = true;
      await tab.reload();
      await settle(tab, opened);
    },
    async tab(_tab, _before, log) {
      if (tabs.length === 1) return openTab(log(pick(routes)));
      log('closed');
      await tabs.pop().close();
    },
    fault(_tab, _before, log) {
      if (fault) {
        fault.lift();
        fault = undefined;
        return log('off');
      }
      // English is spared, so that there is always a culture to open in. So is the sample.
      const target = log(pick([...CULTURES.slice(1), 'code']));
      const pattern =
        target === 'code'
          ? /\/assets\w*\/(counter|weather)-/
          : new RegExp(`^(?!.*${SAMPLE.source}).*\\.${target}\\.\\w+\\.json`);
      fault = { target, lift: intercept(site, pattern, FAULTS[log(pick(Object.keys(FAULTS)))]) };
    },
    deploy: deploys.next,
  };
  const kinds = Object.entries({
    switch: 6,
    navigate: 5,
    back: 3,
    type: 5,
    reload: 1,
    tab: 1,
    fault: 3,
    deploy: 2,
  }).flatMap(([kind, weight]) => Array(weight).fill(kind));

  await openTab('');
  /** Takes one step, and checks every tab. `log` is told of each choice, and returns it. */
  return async (log) => {
    // A notice that is still up could be taken for this step's.
    for (const tab of tabs)
      await tab.evaluate(() => document.querySelector('.patois-notice button:last-child')?.click());
    const before = new Map();
    for (const each of tabs) before.set(each, await settle(each, ({ told }) => !told));
    const tab = pick(tabs);
    const agrees = pick([true, false]);
    log(`tab ${tabs.indexOf(tab) + 1}, would ${agrees ? 'agree' : 'decline'}:`);
    for (const each of tabs) visitors.get(each).prepare(agrees);

    await steps[log(pick(kinds))](tab, before.get(tab), log);

    for (const each of tabs) {
      const visitor = visitors.get(each);
      const { document } = await settle(each);
      const reloaded = before.has(each) && document !== before.get(each).document;
      if (each !== tab)
        expect(reloaded || visitor.agreed || visitor.declined, 'another tab was disturbed').toBe(false);
      await visitor.expectKept(reloaded);
      await expect.poll(() => savedCulture(each), { intervals: [10, 50] }).toBe(saved);
    }
  };
}
