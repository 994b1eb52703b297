import { drivenIn, expectIn, expectText } from '../support/browsers.ts';
import { answerWith, goOffline, intercept } from '../support/faults.ts';
import { partOf } from '../support/parts.ts';
import { readPolicy } from '../support/server.ts';
import { expect, savedCulture } from '../support/test.ts';
import { offlineReady } from './offline-ready.ts';
import { expectCulture, listRoutes, ownText } from './page-state.ts';
import { NEW_TEXT, variant } from './variants.ts';

const choose = (tab, culture) => tab.select('select[name=culture]', culture);

async function switchTo(tab, culture) {
  await choose(tab, culture);
  await expectCulture(tab, culture);
}

for (const name of ['firefox', 'webkit']) {
  const test = drivenIn(name);

  test(`in ${name}, switching, navigation, tabs and offline use work under the policy`, async ({
    newTab,
    site,
  }) => {
    site.headers = { 'Content-Security-Policy': await readPolicy(site.folder) };
    const tab = await newTab('');
    await expectCulture(tab, 'en');
    await tab.click('header nav a[href$="/counter/"]');
    await expectText(tab, 'h1', 'Counter');
    await tab.click('button.primary');
    await switchTo(tab, 'de');
    await expectText(tab, 'output', '1 Klick');
    await tab.evaluate(() => history.back());
    await expectIn(tab, () => !document.querySelector('output')).toBe(true);
    await tab.reload();
    await expectCulture(tab, 'de');

    const other = await newTab('weather/');
    await expectCulture(other, 'de');
    await switchTo(other, 'ar');
    await expectCulture(tab, 'ar');

    await offlineReady(other, site, 'ar');
    goOffline(site);
    for (const route of listRoutes()) {
      await other.goto(site.url + route);
      await expectCulture(other, 'ar');
    }
  });

  test(`in ${name}, a failed switch changes nothing, and an old tab reaches a new deploy`, async ({
    newTab,
    site,
  }) => {
    site.folder = await variant('first');
    const tab = await newTab('ja/counter/');
    await expectCulture(tab, 'ja');
    const lift = intercept(site, partOf('counter', 'de'), answerWith(500));
    await choose(tab, 'de');
    await expectText(tab, 'header [role=alert]', ownText('ja', 'cultureFailed'));
    await expectCulture(tab, 'ja');
    expect(await savedCulture(tab)).toBeNull();

    lift();
    site.folder = await variant('second');
    await switchTo(tab, 'de');
    await expectText(tab, 'button.primary', NEW_TEXT);
  });
}

/**
 * Runs in the page. Drags the slider to 110, and gives how many of the app's writes the browser refused. A slow
 * machine would not get there within WebKit's ten seconds, so near the end the test uses up what is left of them.
 */
async function dragPastLimit() {
  const { replaceState } = History.prototype;
  let refusals = 0;
  for (const name of ['pushState', 'replaceState']) {
    history[name] = (...args) => {
      try {
        History.prototype[name].apply(history, args);
      } catch (error) {
        refusals++;
        throw error;
      }
    };
  }
  function useUpWrites() {
    try {
      for (let count = 0; count <= 100; count++) replaceState.call(history, history.state, '');
    } catch {}
  }

  const slider = document.getElementById('level');
  for (let level = 1; level <= 110; level++) {
    if (level > 100) useUpWrites();
    slider.value = level;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    while (!document.getElementById('progress').textContent.includes(`level ${level},`))
      await new Promise((resolve) => setTimeout(resolve));
  }
  return refusals;
}

drivenIn('webkit')(
  "in webkit, the app goes on past History's limit, and the URL catches up",
  async ({ newTab, site }) => {
    site.folder = await variant('first');
    const tab = await newTab('en/workbench/');
    await expectText(tab, '[data-started] #progress', 'settled');
    expect(await tab.evaluate(dragPastLimit)).toBeGreaterThan(0);
    await expectText(tab, '#progress', 'level 110, settled');

    await tab.click('header nav a[href$="/counter/"]');
    await expectText(tab, 'h1', 'Counter');
    await switchTo(tab, 'de');
    await expectIn(tab, () => location.pathname + location.search).toBe('/de/counter/');
    await expectIn(tab, () => !!document.querySelector('.patois-notice')).toBe(false);

    await tab.evaluate(() => history.back());
    await expectIn(tab, () => location.pathname).toBe('/en/workbench/');
    await expectText(tab, '#progress', 'settled');
  },
);

drivenIn('chromium')(
  'a page restored from the back-forward cache picks up a culture changed since',
  async ({ newTab, site }) => {
    // A worker that takes control empties that cache.
    intercept(site, /patois-worker\.js/, answerWith(404));
    const tab = await newTab('icon.svg');
    await tab.evaluateOnNewDocument(() => {
      addEventListener('pageshow', ({ persisted }) => Object.assign(window, { persisted }));
      // A browser may deliver the storage events that a restored page missed, but the app cannot count on it.
      addEventListener('storage', (event) => event.stopImmediatePropagation());
    });
    await tab.goto(`${site.url}counter/`);
    await expectCulture(tab, 'en');
    await tab.click('button.primary');
    await tab.goto(site.url);
    await expectCulture(tab, 'en');
    await switchTo(tab, 'de');

    await tab.goBack();
    await expectIn(tab, () => window.persisted).toBe(true);
    await expectCulture(tab, 'de');
    await expectText(tab, 'output', '1 Klick');
  },
);
