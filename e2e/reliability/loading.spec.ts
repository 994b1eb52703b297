import { answerWith, gate, homePage, intercept } from '../support/faults.ts';
import { partOf } from '../support/parts.ts';
import { expectCulture, ownText } from './page-state.ts';
import {
  expect,
  navLink,
  notice,
  open,
  saveCulture,
  savedCulture,
  stopClock,
  switchTo,
  test,
} from './test.ts';

const APP_CODE = /assets\/index-.*\.js/;
const PAGE_CODE = /assets\/counter-/;

const press = (page, culture, key) =>
  notice(page)
    .getByRole('button', { name: ownText(culture, key) })
    .click();

test.describe('in a French browser with German saved', () => {
  test.use({ locale: 'fr-FR' });
  test.beforeEach(({ page }) => saveCulture(page, 'de'));

  test('opens in the next culture, says so, and keeps the saved choice', async ({ page, site }) => {
    const lift = intercept(site, partOf('counter', 'de'), answerWith(404));
    await open(page, 'counter/');
    await expectCulture(page, 'fr');
    await expect(notice(page)).toContainText(ownText('fr', 'cultureFailed'));
    expect(await savedCulture(page)).toBe('de');

    lift();
    await press(page, 'fr', 'retry');
    await expectCulture(page, 'de');
    await expect(notice(page)).toHaveCount(0);
  });

  test('opens in the next culture when the saved one hangs for 10 s', async ({ page, site }) => {
    await stopClock(page);
    const hung = gate(site, partOf('counter', 'de'));
    await page.goto('counter/');
    await hung.reached;
    await page.clock.runFor(10_000);
    await expectCulture(page, 'fr');
    expect(await savedCulture(page)).toBe('de');
  });

  for (const [fault, pattern, answer] of [
    ['no culture can be loaded', /\/resources\//, answerWith(404)],
    ["the app's code is missing", APP_CODE, answerWith(404)],
    ["the app's code comes as HTML", APP_CODE, homePage],
    [
      "the app's code is cut short",
      APP_CODE,
      answerWith(200, 'function (', { 'Content-Type': 'text/javascript' }),
    ],
    ["the first page's code is missing", PAGE_CODE, answerWith(404)],
  ]) {
    test(`says so in the saved language and offers a reload when ${fault}`, async ({
      page,
      site,
      uncaught,
    }) => {
      const lift = intercept(site, pattern, answer);
      await page.goto('counter/');
      await expect(page.getByRole('alert')).toContainText(ownText('de', 'pageFailed'));
      lift();
      await press(page, 'de', 'reload');
      await expectCulture(page, 'de');
      await expect(notice(page)).toHaveCount(0);
      // A start that fails is meant to reach the console.
      uncaught.length = 0;
    });
  }

  test("says so when the app's code hangs for 15 s, and opens if it still comes", async ({ page, site }) => {
    await stopClock(page);
    const hung = gate(site, APP_CODE);
    await page.goto('counter/', { waitUntil: 'commit' });
    await expect(page.locator('h1')).toHaveText('Zähler');
    await expect(notice(page)).toHaveCount(0);
    await page.clock.runFor(15_000);
    await expect(notice(page)).toContainText(ownText('de', 'pageFailed'));
    hung.open();
    // The bundles may have timed out as the clock jumped. The host then asks for them again.
    await expectCulture(page, 'de');
    await expect(notice(page)).toHaveCount(0);
  });
});

for (const [part, pattern] of [
  ['code', PAGE_CODE],
  ['text', partOf('counter', 'de')],
]) {
  test(`stays on the page and offers a retry when the next page's ${part} is missing`, async ({
    page,
    site,
  }) => {
    await open(page, '');
    await switchTo(page, 'de');
    const lift = intercept(site, pattern, answerWith(404));
    await navLink(page, 'counter/').click();
    await expect(notice(page)).toContainText(ownText('de', 'pageFailed'));
    await expect(page).toHaveURL(site.url);
    await expectCulture(page, 'de');

    lift();
    await press(page, 'de', 'retry');
    await expect(page.locator('h1')).toHaveText('Zähler');
    await expect(page).toHaveURL('counter/');
  });
}

test("gives up on the next page's code when it hangs for 15 s", async ({ page, site }) => {
  await stopClock(page);
  await open(page, '');
  const hung = gate(site, PAGE_CODE);
  await navLink(page, 'counter/').click();
  await hung.reached;
  await page.clock.runFor(15_000);
  await expect(notice(page)).toContainText(ownText('en', 'pageFailed'));
  hung.open();
  await press(page, 'en', 'retry');
  await expect(page.locator('h1')).toHaveText('Counter');
});
