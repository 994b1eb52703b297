import { answer } from '../../scripts/file-server.js';
import { intercept, requestsFor } from '../support/faults.ts';
import { endlessDeploys } from './endless-deploys.ts';
import { expectCulture } from './page-state.ts';
import {
  expect,
  navLink,
  notice,
  open,
  savedCulture,
  stopClock,
  stored,
  storedBundles,
  switchTo,
  test,
} from './test.ts';
import { variant } from './variants.ts';

const BUNDLES = /\/resources\//;

async function expectSwitchToLast(page) {
  await switchTo(page, 'de');
  await navLink(page, 'counter/').click();
  await expect(page.locator('h1')).toHaveText('Zähler');
  await page.goBack();
  await expect(page.locator('h1')).not.toHaveText('Zähler');
  await expectCulture(page, 'de');
  await expect(page.getByRole('alert')).toHaveCount(0);
}

test.describe('local storage', () => {
  test('a switch lasts for the visit when local storage throws on access', async ({ page }) => {
    await page.addInitScript(() =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      }),
    );
    await open(page, '');
    await expectSwitchToLast(page);
  });

  test('a switch lasts for the visit when local storage is full', async ({ page }) => {
    await open(page, '');
    await page.evaluate(() => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          localStorage.setItem(String.fromCharCode(65 + localStorage.length), 'x'.repeat(size));
        } catch {}
      }
    });
    await expectSwitchToLast(page);
    expect(await savedCulture(page)).toBeNull();
  });

  test('the culture stays when another tab clears local storage', async ({ page, context }) => {
    await open(page, '');
    await switchTo(page, 'ja');
    await page.evaluate(() => {
      window.cleared = new Promise((resolve) => addEventListener('storage', () => resolve()));
    });
    const other = await context.newPage();
    await other.goto('icon.svg');
    await other.evaluate(() => localStorage.clear());
    await page.evaluate(() => window.cleared);

    await navLink(page, 'counter/').click();
    await expect(page.locator('h1')).toHaveText('カウンター');
    await switchTo(page, 'de');
    expect(await savedCulture(page)).toBe('de');
  });
});

const BROKEN_DATABASES = {
  'is missing': () => Object.defineProperty(window, 'indexedDB', { value: undefined }),
  throws: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
  },
  'is full': () => {
    const { put } = IDBObjectStore.prototype;
    // A browser reports a full disk by aborting the transaction, after `put` has returned.
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      queueMicrotask(() => this.transaction.abort());
      return request;
    };
  },
};

const CORRUPT_ENTRIES = {
  text: '<!doctype html>',
  'a layer without messages': [{ culture: 'de' }],
  'a message that is no text': [{ culture: 'de', messages: { title: 7 } }],
  'a layer in no culture': [{ culture: 'not a culture', messages: { count_other: 'x' } }],
};

// The clock stands still in these tests, so a page that waited for any timer would never open.
test.describe('IndexedDB', () => {
  test.beforeEach(({ page }) => stopClock(page));

  for (const [fault, script] of Object.entries(BROKEN_DATABASES)) {
    test(`the network is used at once when IndexedDB ${fault}`, async ({ page }) => {
      await page.addInitScript(script);
      await open(page, '');
      await expectCulture(page, 'en');
      await expectSwitchToLast(page);
    });
  }

  test('a database that never answers costs one wait of 250 ms', async ({ page }) => {
    await page.addInitScript(() => {
      IDBFactory.prototype.open = () => new EventTarget();
    });
    await page.goto('');
    await page.clock.runFor(250);
    await expectCulture(page, 'en');
    await expectSwitchToLast(page);
  });

  test('the network is used when the database closes mid-visit', async ({ page, context, site }) => {
    await page.addInitScript(() => {
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (...args) {
        this.addEventListener('close', () => Object.assign(window, { databaseClosed: true }));
        return transaction.apply(this, args);
      };
    });
    await open(page, '');
    await stored(page, 'common', 'en');
    const session = await context.newCDPSession(page);
    await session.send('Storage.clearDataForOrigin', {
      origin: new URL(site.url).origin,
      storageTypes: 'indexeddb',
    });
    await page.waitForFunction(() => window.databaseClosed);
    await expectSwitchToLast(page);
  });

  for (const [kind, entry] of Object.entries(CORRUPT_ENTRIES)) {
    test(`a corrupt entry is replaced from the network: ${kind}`, async ({ page, site }) => {
      await open(page, 'de/counter/');
      await expect.poll(() => storedBundles(page)).toEqual(['Patois.de', 'common.de', 'counter.de']);
      await storedBundles(page, entry);
      await page.reload();
      await expectCulture(page, 'de');
      await expect(notice(page)).toHaveCount(0);
      expect(requestsFor(site, BUNDLES)).toHaveLength(6);

      // This transaction is queued behind the page's writes.
      await storedBundles(page);
      await page.reload();
      await expectCulture(page, 'de');
      expect(requestsFor(site, BUNDLES)).toHaveLength(6);
    });
  }

  test('two apps on one origin keep their own bundles', async ({ page, site }) => {
    // Their counters differ, so each would take the other's bundle for a stale one.
    const other = await variant('subPath');
    site.folder = await variant('second');
    intercept(site, /^\/app\//, async ({ request, response }) => {
      const { status, headers, body } = await answer(other, request.url, '/app/');
      response.writeHead(status, { ...headers, 'Cache-Control': 'no-cache' }).end(body);
    });
    for (const url of ['de/counter/', 'app/de/counter/', 'de/counter/', 'app/de/counter/']) {
      await open(page, url);
      await expect.poll(() => storedBundles(page)).toEqual(['Patois.de', 'common.de', 'counter.de']);
    }
    expect(requestsFor(site, BUNDLES)).toHaveLength(6);
  });

  test('the database holds only the bundles of the latest deploy', async ({ page, site }) => {
    const deploys = endlessDeploys(site);
    for (const culture of ['de', 'ja', 'de', 'ar', 'de', 'de']) {
      deploys.next();
      await open(page, `${culture}/counter/`);
      await expect
        .poll(() => storedBundles(page))
        .toEqual(['Patois', 'common', 'counter'].map((name) => `${name}.${culture}`));
    }
    expect(new Set(requestsFor(site, BUNDLES)).size).toBe(18);
  });
});
