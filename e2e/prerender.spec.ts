import { readFile } from 'node:fs/promises';
import { gate, intercept } from './support/faults.ts';
import { expect, open, parsed, saveCulture, savedCulture, selector, started, test } from './support/test.ts';

/** Holds the app's code back until the returned function is called. */
const holdCode = (site) => gate(site, /\.js$/).open;

/** Sends a page up to the scripts that follow its text, and the rest when the returned function is called. */
async function holdScripts(site, path) {
  const html = await readFile(`${site.folder}${path}index.html`, 'utf8');
  const cut = html.indexOf('<script', html.indexOf('</select>'));
  let rest;
  intercept(site, new RegExp(`^${path}$`), ({ response }) => {
    rest = response;
    response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).write(html.slice(0, cut));
  });
  return () => rest.end(html.slice(cut));
}

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('a prefixed page reads in its culture, and tells search engines of the others', async ({
    page,
    request,
  }) => {
    await page.goto('/ar/counter/');
    await expect(page.locator('html[lang=ar][dir=rtl] h1')).toHaveText('العدّاد');
    await expect(page).toHaveTitle('العدّاد');
    await expect(selector(page)).toHaveValue('ar');
    await expect(page.locator('meta[name=description]')).toHaveAttribute('content', /^عُدّ/);
    await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', /\/ar\/counter\/$/);
    await expect(page.locator('link[hreflang]')).toHaveCount(11);
    expect(await (await request.get('/sitemap.xml')).text()).toContain('/zh-Hant/counter/</loc>');
  });

  test('a plain page reads in the default culture', async ({ page }) => {
    await page.goto('/counter/');
    await expect(page.getByRole('heading', { name: 'Counter' })).toBeVisible();
  });
});

for (const [saved, path] of [
  ['de', '/'],
  ['en', '/'],
  ['en', '/ar/'],
  ['ja', '/counter/'],
]) {
  test(`${path} with ${saved} saved shows its markup before the code, and takes it over in place`, async ({
    page,
    site,
  }) => {
    const culture = path === '/ar/' ? 'ar' : saved;
    await saveCulture(page, saved);
    const release = holdCode(site);
    await page.goto(path, { waitUntil: 'commit' });
    await expect(page.locator(`html[lang=${culture}] [data-culture=${culture}] h1`)).toBeVisible();
    await expect(page).toHaveTitle(/./);
    await parsed(page);
    await page.waitForFunction(() => getComputedStyle(document.querySelector('header')).display === 'flex');
    const layout = () =>
      page.$$eval('#app :is(h1, h2, p, a, select, dd, footer)', (all) =>
        all.map((element) => {
          element.seenAs ??= Math.random();
          return [element.seenAs, element.getBoundingClientRect().toJSON()];
        }),
      );
    const before = await layout();
    release();
    await started(page);
    expect(await layout()).toEqual(before);
    expect(new URL(page.url()).pathname).toBe(path);
  });
}

for (const [awaited, hold, path, switched] of [
  ['the code', holdCode, '/de/counter/', '/fr/counter/'],
  ['the code', holdCode, '/counter/', '/counter/'],
  ['the end of the page', holdScripts, '/de/counter/', '/fr/counter/'],
]) {
  test(`a choice made at ${path} before ${awaited} arrives is honoured`, async ({ page, site }) => {
    await saveCulture(page, 'de');
    const release = await hold(site, path);
    await page.goto(path, { waitUntil: 'commit' });
    await selector(page).selectOption('fr');
    release();
    await expect(page.locator('h1')).toHaveText('Compteur');
    await expect(selector(page)).toHaveValue('fr');
    expect([await savedCulture(page), new URL(page.url()).pathname]).toEqual(['fr', switched]);
  });
}

test('a selector that was left alone is no choice', async ({ page }) => {
  await open(page, '/de/counter/');
  await page.getByRole('navigation').getByRole('link').first().click();
  await expect(page).not.toHaveURL(/counter/);
  expect(await savedCulture(page)).toBeNull();
});

test('the app opens even if the markup never comes', async ({ page, site }) => {
  await saveCulture(page, 'de');
  site.handle = ({ request, send }) => request.url.includes('/markup/') || send();
  await page.goto('/counter/', { waitUntil: 'commit' });
  await expect(page.locator('h1')).toHaveText('Zähler');
});
