import { shortName } from './support/parts.ts';
import { storedBundles } from './support/stored-bundles.ts';
import {
  expect,
  open,
  saveCulture,
  savedCulture,
  selector,
  started,
  stopClock,
  test,
} from './support/test.ts';

const HEADINGS = {
  en: 'Apps that open in your language',
  de: 'Apps, die in Ihrer Sprache starten',
  ja: 'あなたの言語で開くアプリ',
};

function bundles(site) {
  const found = site.requests
    .map((url) => /^\/resources\/(.+)\.([\w-]+)\.\w+\.json$/.exec(url))
    .filter(Boolean);
  return found.map(([, name, culture]) => `${shortName(name)}.${culture}`).sort();
}

/** Records every heading that is ever part of the document, painted or not. */
async function recordHeadings(page) {
  await page.addInitScript(() => {
    window.headings = new Set();
    new MutationObserver(() => {
      for (const { textContent } of document.querySelectorAll('h1'))
        if (textContent) window.headings.add(textContent);
    }).observe(document, { subtree: true, childList: true, characterData: true });
  });
  return () => page.evaluate(() => [...window.headings]);
}

test('switches in place, and opens the next time in that language and no other', async ({ page }) => {
  const headings = await recordHeadings(page);
  await open(page, '/');
  expect(await savedCulture(page)).toBeNull();
  await selector(page).selectOption('de');
  await expect(page).toHaveTitle(/mehrsprachige/);
  expect([await headings(), await savedCulture(page)]).toEqual([[HEADINGS.en, HEADINGS.de], 'de']);

  await open(page, '/');
  expect(await headings()).toEqual([HEADINGS.de]);
  await expect(selector(page)).toHaveValue('de');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
});

test('keeps state and focus over a switch', async ({ page }) => {
  await open(page, '/counter/');
  await page.locator('main button').first().click({ clickCount: 2 });
  await selector(page).focus();
  await selector(page).selectOption('ru');
  await expect(page.locator('output')).toHaveText('Вы сделали 2 клика.');
  await expect(selector(page)).toBeFocused();
  await selector(page).selectOption('ar');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
});

test('labels the selector, and lists each culture under its own name and language', async ({ page }) => {
  await open(page, '/');
  const options = await page
    .getByLabel('Language')
    .locator('option')
    .evaluateAll((all) => all.map(({ value, lang, text }) => [value, lang, text]));
  expect(
    options
      .map(([value]) => value)
      .sort()
      .join(' '),
  ).toBe('ar de en es es-CR fr ja ru zh-Hans zh-Hant');
  expect(options).toEqual(
    expect.arrayContaining([
      ['fr', 'fr', 'Français'],
      ['ja', 'ja', '日本語'],
    ]),
  );
});

test("fetches only its culture's and route's bundles, once each, and none on the next visit", async ({
  page,
  site,
}) => {
  const needed = ['Patois.de', 'common.de', 'counter.de'];
  await stopClock(page);
  await saveCulture(page, 'de');
  await open(page, '/counter/');
  expect(bundles(site)).toEqual(needed);
  await expect.poll(() => storedBundles(page)).toEqual(needed);
  await open(page, '/counter/');
  expect(bundles(site)).toEqual(needed);
});

test('asks for the text before the code has arrived', async ({ page, site }) => {
  site.handle = ({ request, send }) => request.url.endsWith('.js') || send();
  await page.goto('/ja/weather/2027-03-01/', { waitUntil: 'commit' });
  await expect.poll(() => bundles(site)).toEqual(['Patois.ja', 'common.ja', 'weather-day.ja']);
  await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
});

test('reads a value that another tool saved, and keeps junk out of URLs', async ({ page, site }) => {
  await saveCulture(page, '"de_de"');
  await open(page, '/');
  await expect(page.locator('h1')).toHaveText(HEADINGS.de);
  await saveCulture(page, '../junk');
  await open(page, '/');
  await expect(page.locator('h1')).toHaveText(HEADINGS.en);
  expect(site.requests.join()).not.toContain('junk');
});

test("reads ASP.NET Core's cookie and query", async ({ page, context, site }) => {
  await context.addCookies([
    { name: '.AspNetCore.Culture', value: 'c%3Dja-JP%7Cuic%3Dja-JP', url: site.url },
  ]);
  await open(page, '/');
  await expect(page.locator('h1')).toHaveText(HEADINGS.ja);
  await open(page, '/?culture=de-CH&ui-culture=en');
  await expect(page.locator('h1')).toHaveText(HEADINGS.en);
  await expect(page.getByText(/1['’]234['’]567\.89/)).toBeVisible();
});

test('takes from es what es-CR does not override', async ({ page }) => {
  await open(page, '/es-CR/');
  await expect(page.locator('h1')).toContainText('pura vida');
  await expect(page.getByRole('link', { name: 'Ver el pronóstico' })).toBeVisible();
});

test('is followed by other tabs, but not by one whose URL names a culture', async ({ page, context }) => {
  const [plain, prefixed] = [await context.newPage(), await context.newPage()];
  await open(prefixed, '/ja/');
  await open(plain, '/');
  await open(page, '/');
  await selector(page).selectOption('de');
  await expect(plain.locator('h1')).toHaveText(HEADINGS.de);
  await expect(prefixed.locator('h1')).toHaveText(HEADINGS.ja);
});

test.describe('a British browser', () => {
  test.use({ locale: 'en-GB' });

  test('gets English text with day-first dates', async ({ page }) => {
    await page.goto('/weather/');
    await started(page);
    await expect(page.locator('tbody td').first()).toHaveText(/^Mon,? 1 March$/);
  });
});
