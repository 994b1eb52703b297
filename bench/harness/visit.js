import { setTimeout as sleep } from 'node:timers/promises';
import { SAVED_CULTURE } from '../workload/messages.js';
import { withTab } from './browser.js';
import { BLANK } from './server.js';

const SLOW_NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };

/** Where Patois, i18next, Lingui and Paraglide keep a visitor's choice. */
const STORAGE_KEYS = ['patois.culture', 'i18nextLng', 'lang', 'PARAGLIDE_LOCALE'];

const BUNDLE = /\/resources\/.*\.json/;

const bytesOf = (log) => log.reduce((sum, { bytes }) => sum + bytes, 0);

/** Lets a new tab's start-up end before the clock starts. */
const SETTLE_MS = 100;

/**
 * Runs in the page, before its own scripts. Both times are the browser's own, for the frame that first paints an
 * element: the last message, and what a click on the button shows.
 */
function observe({ expected, interactive }) {
  const { promise, resolve, reject } = Promise.withResolvers();
  const times = {};
  globalThis.observed = promise;

  new PerformanceObserver((list) => {
    for (const { identifier, renderTime, intersectionRect } of list.getEntries()) {
      if (!intersectionRect.height) reject(new Error(`The ${identifier} is not on screen.`));
      times[identifier] ??= renderTime;
    }
  }).observe({ type: 'element' });

  function onFrame() {
    const shown = [...document.querySelectorAll('li')].map((item) => item.textContent);
    // A page that is still arriving may end in the middle of a message.
    const partial = document.readyState === 'loading' ? shown.length - 1 : -1;
    const wrong = shown.findIndex((text, index) =>
      index === partial ? !expected[index].startsWith(text) : text !== expected[index],
    );
    if (wrong >= 0) return reject(new Error(`The page shows "${shown[wrong]}" for "${expected[wrong]}".`));
    if (times.text && shown.length !== expected.length)
      return reject(new Error(`The page shows ${shown.length} of ${expected.length} messages.`));
    if (times.text && (times.click || !interactive)) return resolve(times);
    if (interactive) document.querySelector('button')?.click();
    requestAnimationFrame(onFrame);
  }
  requestAnimationFrame(onFrame);
}

/** Runs in the page: when the last download ended, of those that ended before `time`. */
function lastByteBefore(time) {
  const downloads = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
  return Math.max(...downloads.map(({ responseEnd }) => responseEnd).filter((end) => end <= time));
}

/** Runs in the page. A read waits for earlier writes, which closing the tab would abort. */
async function finishWrites() {
  const result = (request) =>
    new Promise((resolve, reject) =>
      Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }),
    );
  for (const { name } of await indexedDB.databases()) {
    const database = await result(indexedDB.open(name));
    for (const store of database.objectStoreNames)
      await result(database.transaction(store).objectStore(store).count());
  }
}

/** Origins for an app, with nothing stored but the visitor's saved culture. */
export function originsWithSavedCulture({ browser, server }, app, length) {
  return withTab(browser, 'Saving the culture', async (page) => {
    const origins = Array.from({ length }, () => server.newOrigin(app));
    for (const origin of origins) {
      await page.goto(origin + BLANK);
      await page.evaluate(
        ([keys, culture]) => {
          for (const key of keys) localStorage.setItem(key, culture);
        },
        [STORAGE_KEYS, SAVED_CULTURE],
      );
    }
    return origins;
  });
}

/** Opens a URL in a new tab on the slow network, checking the text in every frame. */
export function visit({ browser, server }, url, { expected, interactive = true, slowdown }) {
  return withTab(browser, url, async (page) => {
    const session = await browser.newCDPSession(page);
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', SLOW_NETWORK);
    if (slowdown) await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    await page.addInitScript(observe, { expected, interactive });
    await sleep(SETTLE_MS);
    server.takeLog();
    await page.goto(url, { waitUntil: 'commit' });
    const times = await page.evaluate(() => globalThis.observed);
    if (times.text < SLOW_NETWORK.latency) throw new Error('The network was not slowed.');
    const lastByte = await page.evaluate(lastByteBefore, times.click ?? times.text);
    await page.evaluate(finishWrites);
    const log = server.takeLog();
    return {
      ...times,
      lastByte,
      requests: log.length,
      bytes: bytesOf(log),
      textBytes: bytesOf(log.filter((entry) => BUNDLE.test(entry.url))),
      // Counted in the page, so a request that the HTTP cache answers counts too.
      bundles: asked.filter((address) => BUNDLE.test(address)).length,
    };
  });
}
