import { launch } from './puppeteer.ts';
import { test as base, expect } from './test.ts';
import { launchWebKit } from './webkit.ts';

export const BROWSERS = ['chromium', 'firefox', 'webkit'];

/** Firefox's own console line for a request with no URL left. It is no exception of the page's. */
const ABANDONED_REQUEST = /^Failed to load ‘’\. A ServiceWorker intercepted/;

/**
 * A `test` with the fixture `newTab(url)`, which opens a URL, from the site's base, in the named browser. In every
 * browser a tab has Puppeteer's `goto`, `reload`, `evaluate`, `click`, `type` and `select`. An uncaught error fails
 * the test; in WebKit, only from a page's first `evaluate` on.
 */
export const drivenIn = (name) =>
  base.extend({
    newTab: async ({ site }, use) => {
      const browser = await (name === 'webkit' ? launchWebKit() : launch(name));
      const errors = [];
      await use(async (url) => {
        const tab = await browser.newPage();
        tab.on('pageerror', ({ message }) => ABANDONED_REQUEST.test(message) || errors.push(message));
        await tab.goto(new URL(url, site.url).href);
        return tab;
      });
      await browser.close();
      expect(errors, 'uncaught errors').toEqual([]);
    },
  });

/** Polls what `read` gives in the tab. A tab that is loading cannot be read. */
export const expectIn = (tab, read, ...args) => expect.poll(() => tab.evaluate(read, ...args).catch(String));

export const expectText = (tab, query, text) =>
  expectIn(tab, (query) => `${document.querySelector(query)?.textContent}`, query).toContain(text);
