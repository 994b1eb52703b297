import { answerWith, gate, goOffline, intercept, requestsFor } from '../support/faults.ts';
import { HOSTS } from './hosts.ts';
import { offlineReady } from './offline-ready.ts';
import { bundlesOf, expectCulture, listRoutes, ownText } from './page-state.ts';
import {
  choose,
  expect,
  navLink,
  notice,
  open,
  savedCulture,
  started,
  switchFailure,
  switchTo,
  test,
} from './test.ts';
import { NEW_TEXT, variant } from './variants.ts';

test.use({ serviceWorkers: 'allow' });

const WORKER = /patois-worker\.js/;

const cachedUrls = (page) =>
  page.evaluate(async () => {
    const all = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return all.flat().map(({ url }) => url);
  });

const workerScopes = (page) =>
  page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).map(({ scope }) => scope));

async function visit(page, site, culture) {
  await open(page, site.url);
  await switchTo(page, culture);
  await offlineReady(page, site, culture);
}

test('after one visit, every route opens offline in the cultures used so far', async ({ page, site }) => {
  await visit(page, site, 'ar');
  await offlineReady(page, site, 'en');
  goOffline(site);
  for (const route of listRoutes()) {
    await open(page, route);
    await expectCulture(page, 'ar');
    await open(page, `en/${route}`);
    await expectCulture(page, 'en');
    await expect(notice(page)).toHaveCount(0);
  }
  await navLink(page, 'weather/').click();
  await expect(page.locator('tbody tr').first()).toBeVisible();
});

test('a culture that was left before the worker started opens offline too', async ({ page, site }) => {
  const worker = gate(site, WORKER);
  await open(page, '');
  await switchTo(page, 'ja');
  await switchTo(page, 'de');
  worker.open();
  for (const culture of ['en', 'ja', 'de']) await offlineReady(page, site, culture);
  goOffline(site);
  await open(page, 'ja/counter/');
  await expectCulture(page, 'ja');
});

test('an offline switch to a culture that was never loaded fails cleanly', async ({ page, site }) => {
  await visit(page, site, 'de');
  const reconnect = goOffline(site);
  await open(page, 'counter/');
  await choose(page, 'ja');
  await expect(switchFailure(page)).toHaveText(ownText('de', 'cultureFailed'));
  await expectCulture(page, 'de');
  expect(await savedCulture(page)).toBe('de');
  reconnect();
  await switchTo(page, 'ja');
});

test('the worker starts after the page is up, and fetches only the current culture', async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    const { register } = ServiceWorkerContainer.prototype;
    ServiceWorkerContainer.prototype.register = function (...args) {
      window.atRegistration = [document.readyState, !!document.querySelector('[data-started]')];
      return register.apply(this, args);
    };
  });
  await open(page, 'de/');
  await offlineReady(page, site, 'de');
  expect(await page.evaluate(() => window.atRegistration)).toEqual(['complete', true]);
  expect(new Set(requestsFor(site, /\/resources\//))).toEqual(
    new Set(bundlesOf(site.folder, 'de').map((path) => `/${path}`)),
  );
});

test('the page works while the worker is stuck installing', async ({ page, site }) => {
  const stuck = gate(site, /assets\/weather-day-/);
  await open(page, '');
  await stuck.reached;
  await switchTo(page, 'de');
  await navLink(page, 'counter/').click();
  await expect(page.locator('h1')).toHaveText('Zähler');
  await page.reload();
  await expectCulture(page, 'de');
});

test("the page opens from the network when the worker's cache throws", async ({ page, context, site }) => {
  await visit(page, site, 'de');
  await context.serviceWorkers()[0].evaluate(() => {
    caches.match = caches.open = () => Promise.reject(new DOMException('Unexpected internal error.'));
  });
  await page.goto('counter/');
  await expectCulture(page, 'de');
});

for (const [fault, breakServer] of [
  ['hangs', (site) => gate(site, /^\/counter\/$/)],
  ['answers 503', (site) => intercept(site, /^/, answerWith(503))],
]) {
  test(`the cached page opens when the server ${fault}`, async ({ page, site }) => {
    await visit(page, site, 'de');
    breakServer(site);
    await open(page, 'counter/');
    await expect(page.locator('h1')).toHaveText('Zähler');
  });
}

test('the first load after a deploy shows it, and the cache follows', async ({ page, site }) => {
  site.folder = await variant('first');
  await visit(page, site, 'de');
  await offlineReady(page, site, 'en');
  const before = await cachedUrls(page);

  site.folder = await variant('second');
  site.requests.length = 0;
  await open(page, 'de/counter/');
  await expect(page.locator('button.primary')).toHaveText(NEW_TEXT);
  for (const culture of ['de', 'en']) await offlineReady(page, site, culture);
  expect(await cachedUrls(page)).toHaveLength(before.length);
  // The changed text is in its page's part and in a whole resource, in German alone.
  expect(requestsFor(site, /\/resources\/(?!Patois-parts\/(counter|all)-\w+\.de\.)/)).toEqual([]);

  goOffline(site);
  await open(page, 'counter/');
  await expect(page.locator('h1[data-second-deploy]')).toHaveText('Zähler');
  await expect(page.locator('button.primary')).toHaveText(NEW_TEXT);
});

test('an old tab under the worker reaches the new deploy', async ({ page, site }) => {
  site.folder = await variant('first');
  await open(page, 'counter/');
  await offlineReady(page, site, 'en');
  site.folder = await variant('second');
  await choose(page, 'de');
  await expect(page.locator('button.primary')).toHaveText(NEW_TEXT);
});

for (const host of ['a sub-path', 'a sub-path on a host that drops trailing slashes']) {
  test(`works offline under ${host}, and claims no more than that`, async ({ page }) => {
    const site = await HOSTS[host]();
    try {
      await open(page, `${site.url}de/weather/`);
      await offlineReady(page, site, 'de');
      expect(await workerScopes(page)).toEqual([site.url]);
      goOffline(site);
      await open(page, `${site.url}de/counter/`);
      await expect(page.locator('h1')).toHaveText('Zähler');
    } finally {
      site.close();
    }
  });
}

test('the worker removes itself and its cache when the option is turned off', async ({ page, site }) => {
  await visit(page, site, 'de');
  await offlineReady(page, site, 'en');
  site.folder = await variant('onlineOnly');
  await page.reload();
  await started(page);
  await expect.poll(() => workerScopes(page)).toEqual([]);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
  await switchTo(page, 'ja');
});
