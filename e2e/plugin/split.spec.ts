import {
  CULTURES,
  catalogApp,
  generateSplitApp,
  PAGES,
  SPLIT_APP_OPTIONS,
} from '../../fixtures/plugin/split-app.ts';
import { answerWith, gate, intercept, requestsFor } from '../support/faults.ts';
import { expect, heading, open, selector, started, test } from './tiny-app.ts';

const partsAskedOf = (site) =>
  requestsFor(site, /Patois-parts/)
    .map((url) => /parts\/([a-z\d]+).*?\.([\w-]+)\./.exec(url).slice(1).join(' '))
    .sort();

/** Everything that a walk through the app shows. Each page is opened anew, so that none brings another's text. */
async function walk(page, site, seed) {
  const seen = [];
  async function look() {
    // A component that waits for its text has rendered nothing yet.
    const allShown = () =>
      [...document.querySelectorAll('ul')].every(
        (list) => list.querySelectorAll('li:not(:empty)').length === +list.dataset.uses,
      );
    await page.waitForFunction(allShown);
    seen.push(await page.title(), ...(await page.locator('li').allTextContents()));
  }
  async function switchTo(culture) {
    await selector(page).selectOption(culture);
    await expect(page.locator('html')).toHaveAttribute('lang', culture);
    await expect(selector(page)).not.toHaveAttribute('aria-busy', 'true');
    await look();
  }
  const names = Object.keys(PAGES);
  for (const [index, name] of names.entries()) {
    const [first, second] = [0, 1].map((step) => CULTURES[(seed + index + step) % CULTURES.length]);
    const next = names[(index + 1) % names.length];
    await open(page, `${site.url}${PAGES[name]}?culture=${first}`);
    await look();
    await switchTo(second);
    await page.getByRole('link', { name: next }).click();
    await page.locator(`#${next}`).waitFor({ state: 'attached' });
    await look();
    await page.getByRole('button', { name: 'dialog' }).click();
    await page.locator('#dialog').waitFor({ state: 'attached' });
    await look();
    await switchTo(first);
  }
  return seen;
}

for (const seed of [1, 2, 3, 40]) {
  test(`generated app ${seed} shows the same text with split on and off`, async ({ page, deploy }) => {
    const whole = await deploy(generateSplitApp(seed), SPLIT_APP_OPTIONS);
    const split = await deploy(generateSplitApp(seed), { ...SPLIT_APP_OPTIONS, split: true });
    const expected = await walk(page, whole, seed);
    expect(expected.filter((text) => /^k\d/.test(text))).toEqual([]);
    expect(await walk(page, split, seed)).toEqual(expected);
    expect(requestsFor(split, /\/Big\./)).toEqual([]);
  });
}

test("a page's text arrives beside its code, and another page's when it is needed", async ({
  page,
  deploy,
}) => {
  const site = await deploy(catalogApp(), { split: true });
  const code = gate(site, /\.js$/);
  await page.goto(site.url, { waitUntil: 'commit' });
  await expect.poll(() => partsAskedOf(site)).toEqual(['common en', 'page0 en']);
  code.open();
  await started(page);
  await expect(heading(page)).toHaveText('en page0.a');
  await page.waitForFunction(() => window.localizers);

  site.requests.length = 0;
  const nextCode = gate(site, /page1.*\.js$/);
  await page.getByRole('link').hover();
  await expect.poll(() => partsAskedOf(site)).toEqual(['page1 en']);
  nextCode.open();
  await page.getByRole('link').click();
  await expect(heading(page)).toHaveText('en page1.a');
  expect(await page.evaluate(() => window.localizers)).toBe(1);

  site.requests.length = 0;
  await selector(page).selectOption('de');
  await expect(heading(page)).toHaveText('de page1.a');
  expect(partsAskedOf(site)).toEqual(['common de', 'page0 de', 'page1 de']);
});

test('a part that fails leaves the page as it is, and can be tried again', async ({ page, deploy }) => {
  const site = await deploy(catalogApp(), { split: true });
  await open(page, site.url);
  const mend = intercept(site, /parts\/page1/, answerWith(404));
  await page.getByRole('link').click();
  await expect(page.getByRole('alert')).toBeVisible();
  await selector(page).selectOption('de');
  await expect(heading(page)).toHaveText('de page0.a');
  mend();
  await page.getByRole('link').click();
  await expect(heading(page)).toHaveText('de page1.a');
});

test("opens in the next culture when the saved one's part is gone", async ({ page, deploy }) => {
  const site = await deploy(catalogApp(), { split: true });
  intercept(site, /parts\/page0.*\.de\./, answerWith(404));
  await open(page, `${site.url}?culture=de`);
  await expect(heading(page)).toHaveText('en page0.a');
});

test('an app of many pages starts with no index, and has it before it navigates', async ({
  page,
  deploy,
}) => {
  const site = await deploy(catalogApp(40), { split: true, prerender: true });
  const index = gate(site, /Patois-index/);
  await open(page, site.url);
  await index.reached;
  index.open();
  await page.getByRole('link').click();
  await expect(heading(page)).toHaveText('en page1.a');
});
