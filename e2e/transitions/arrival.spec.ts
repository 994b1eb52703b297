import { gate } from '../support/faults.ts';
import { expect, heading, inApp, link, open, selector, test } from './test.ts';

const scrollY = (page) => page.evaluate(() => Math.round(scrollY));

test('two changes of the query in one handler both count', async ({ page }) => {
  await open(page, 'search/');
  await inApp(page, ({ setQuery }) => {
    setQuery({ sort: 'name' });
    setQuery({ page: 2 });
  });
  await expect(page).toHaveURL('search/?sort=name&page=2');
});

test('a field that changes the query keeps focus under a fragment', async ({ page }) => {
  await open(page, 'search/#results');
  await page.getByLabel('Search').click();
  for (const [key, text] of [
    ['t', 't'],
    ['e', 'te'],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator('#results')).toHaveText(text);
  }
  await expect(page.getByLabel('Search')).toBeFocused();
  await expect(page).toHaveURL('search/?q=te#results');
});

test("the app goes on past the browser's limit on history writes, and the URL catches up", async ({
  page,
}) => {
  await open(page, 'search/');
  await page.evaluate(() => {
    // As WebKit does, with a lower limit. The test lifts it, where a browser would after ten seconds.
    window.writesLeft = 10;
    for (const name of ['pushState', 'replaceState']) {
      history[name] = (...args) => {
        if (window.writesLeft-- <= 0) throw new DOMException('Too often', 'SecurityError');
        History.prototype[name].apply(history, args);
      };
    }
  });
  await inApp(page, async ({ setQuery }) => {
    for (let q = 0; q < 15; q++) await setQuery({ q }, { replace: true });
  });
  await link(page, '/plain/').click();
  await selector(page).selectOption('de');
  await expect(heading(page)).toHaveText('Hallo plain');
  await page.evaluate(() => Object.assign(window, { writesLeft: 100 }));
  await expect(page).toHaveURL('plain/');
});

test.describe('Back to a list that fills later', () => {
  async function goBackToList(page, site) {
    await open(page, 'list/');
    await expect(page.getByText('f', { exact: true })).toBeAttached();
    await page.evaluate(() => scrollTo(0, 2500));
    await link(page, '/plain/').dispatchEvent('click');
    await expect(heading(page)).toHaveText('Hello plain');
    const rows = gate(site, /rows\.json/);
    await page.goBack();
    await rows.reached;
    return rows;
  }

  test('ends where the visitor was', async ({ page, site }) => {
    (await goBackToList(page, site)).open();
    await expect.poll(() => scrollY(page)).toBe(2500);
  });

  test('ends there though the page changes its query meanwhile', async ({ page, site }) => {
    const rows = await goBackToList(page, site);
    await inApp(page, ({ setQuery }) => setQuery({ page: 1 }, { replace: true }));
    rows.open();
    await expect.poll(() => scrollY(page)).toBe(2500);
  });

  test('leaves a visitor who has scrolled since', async ({ page, site }) => {
    const rows = await goBackToList(page, site);
    await page.evaluate(() => scrollTo(0, 100));
    rows.open();
    await expect(page.getByText('f', { exact: true })).toBeAttached();
    expect(await scrollY(page)).toBe(100);
  });
});

for (const [url, title] of [
  ['no/such/page', 'Page not found'],
  ['', 'Hello'],
  ['de/', 'Hallo'],
]) {
  test(`a route with no title has that of index.html, coming from /${url}`, async ({ page }) => {
    await open(page, url);
    await expect(page).toHaveTitle(title);
    if (url.startsWith('no/')) {
      // The built-in not-found page has no layout, and so no links.
      await page.evaluate(() => {
        const anchor = Object.assign(document.createElement('a'), { href: '/plain/' });
        document.getElementById('app').appendChild(anchor).click();
      });
    } else await link(page, '/plain/').click();
    await expect(page).toHaveTitle('Tea & Co');
  });
}

test("a page that a link reloads into does not open at the last one's position", async ({ page, site }) => {
  await open(page, 'terms/');
  await page.evaluate(() => scrollTo(0, 900));
  site.deploy();
  await link(page, '/later/').dispatchEvent('click');
  await expect(heading(page)).toHaveText('Servus later');
  expect(await scrollY(page)).toBe(0);
});

test('a link is current however its path is encoded', async ({ page }) => {
  await open(page, 'tags/c++');
  await expect(link(page, '/tags/c%2B%2B')).toHaveAttribute('aria-current', 'page');
});

test("a plain link to a file is the browser's, and a <Link> or a reload reaches a parameter with a dot", async ({
  page,
  seen,
}) => {
  await open(page, '');
  await link(page, '/john.doe').click();
  await expect(heading(page)).toHaveText('Hello slug john.doe');
  await open(page, 'john.doe');
  await expect(heading(page)).toHaveText('Hello slug john.doe');
  await link(page, 'prices').click();
  await expect.poll(() => seen.loads).toEqual(['/', '/john.doe', '/price-list.pdf']);
});

test('a fragment finds a named anchor', async ({ page }) => {
  await open(page, '');
  await link(page, 'fees').click();
  await expect(page.locator('a[name=fees]')).toBeInViewport();
  await expect(page.locator('a[name=fees]')).toBeFocused();
});
