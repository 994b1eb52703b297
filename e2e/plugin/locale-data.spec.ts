import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { createTinyApp, showing } from '../../fixtures/plugin/tiny-app.ts';
import { CULTURES, days, numbers } from '../../fixtures/vectors/round-trip.ts';
import { needsLocaleData } from '../../src/tooling/locale-data/locale-bundle.ts';
import { offlineReady } from '../reliability/offline-ready.ts';
import { BROWSERS, drivenIn, expectIn } from '../support/browsers.ts';
import { answerWith, goOffline, intercept, requestsFor } from '../support/faults.ts';
import { serve } from '../support/server.ts';
import { test as base, expect, open, selector } from './tiny-app.ts';

const FIND_FAULTS = fileURLToPath(new URL('../../fixtures/vectors/find-faults.ts', import.meta.url));
const SHIPPED = ['cy', ...CULTURES.filter(needsLocaleData)];
const DATA = /Patois\.Intl|extend-intl/;

const APP = {
  'public/resources/App.json': { line: '{{n, number}} | {{day, datetime(dateStyle: long)}} | {n:N2}' },
  'public/resources/App.is.json': { days_one: '{{count}} dagur', days_other: '{{count}} dagar' },
  'public/resources/Icu.json': { line: '{n, number} | {day, date, long}' },
  'src/main.tsx': `import * as patois from 'patois';
import * as faults from ${JSON.stringify(FIND_FAULTS)};
import app from './app.tsx';
const host = patois.createHost(app);
Object.assign(window, { patois, faults, host });
host.start();`,
  'src/app.tsx': `import { signal } from '@preact/signals';
import { CultureSelector, DateInput, NumberInput, useFormats, useLocalizer } from 'patois';
const values = { n: 1234.5, day: '2024-03-09' };
const [amount, day] = [signal(values.n), signal(values.day)];
const Formats = () => <p id="formats">{useFormats().number(values.n)}</p>;
function App() {
  const t = useLocalizer('App');
  const icu = useLocalizer('Icu');
  return <main>
    <p id="default">{t('line', values)}</p><p id="icu">{icu('line', values)}</p><Formats />
    <p id="plural">{t('days', '', { count: 21 })}</p>
    <NumberInput id="amount" value={amount} /><DateInput id="day" value={day} /><output>{amount} {day}</output>
    <CultureSelector />
  </main>;
}
export default { app: App };`,
};

/** `fixture` gets the app as its `site`. */
const withApp = (fixture) =>
  fixture.extend({
    app: [
      // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
      async ({}, use) => {
        const app = await createTinyApp(APP);
        await app.build({ offline: true, syntax: { Icu: 'icu' }, culture: { supported: SHIPPED } });
        await use(app);
        await app.dispose();
      },
      { scope: 'worker', timeout: 120_000 },
    ],
    site: async ({ app }, use) => {
      const site = await serve(app.dist);
      await use(site);
      site.close();
    },
  });

const test = withApp(base);

async function expectIcelandic(page) {
  await expect(page.locator('#default')).toHaveText('1.234,5 | 9. mars 2024 | 1.234,50');
  await expect(page.locator('#icu')).toHaveText('1.234,5 | 9. mars 2024');
  await expect(page.locator('#formats')).toHaveText('1.234,5');
  await expect(page.locator('#amount')).toHaveValue('1.234,5');
  await expect(page.locator('#day')).toHaveValue('9.3.2024');
}

test('a language that the browser lacks is written and read in its own way', async ({ page, site }) => {
  await open(page, `${site.url}?culture=is`);
  await expectIcelandic(page);
  await expect(page.locator('#plural')).toHaveText('21 dagur');
  await page.locator('#amount').fill('1,250');
  await page.locator('#day').fill('4. maí 2025');
  await expect(page.locator('output')).toHaveText('1.25 2025-05-04');

  await open(page, `${site.url}?culture=cy-GB`);
  expect(await page.evaluate(() => window.patois.parseDate('cy-GB', '9/3/2024'))).toBe('2024-03-09');
});

test('other visitors get its name, and its data only with a switch', async ({ page, site }) => {
  await open(page, site.url);
  await expect(selector(page).locator('[value=ka]')).toHaveText('ქართული');
  expect(await page.evaluate(() => window.patois.cultureName('ka'))).toBe('ქართული');
  expect(await page.evaluate(() => window.patois.parseNumber('is', '1,250'))).toBeUndefined();
  expect(requestsFor(site, DATA)).toEqual([]);

  const mend = intercept(site, /Patois\.Intl/, answerWith(404, ''));
  expect(await page.evaluate(() => window.host.culture.set('is'))).toBe(false);
  mend();
  await selector(page).selectOption('is');
  await expectIcelandic(page);
  // Chromium claims to have Kazakh.
  await selector(page).selectOption('kk');
  await expect(page.locator('#icu')).toContainText('9 наурыз');
});

test('as the format culture alone, it applies when chosen and on the next visit', async ({ page, site }) => {
  await open(page, site.url);
  await page.evaluate(() => window.host.culture.setFormat('is-IS'));
  await expectIcelandic(page);
  await open(page, site.url);
  expect(await page.locator('#formats').textContent()).toBe('1.234,5');
});

test('a running dev server ships the data of a language that is added', async ({ page, develop }) => {
  const app = await develop({
    ...showing("{t('n', { n: 1234.5 })}"),
    'public/resources/App.json': { n: '{{n, number}}' },
  });
  await open(page, `${app.url}?culture=is`);
  await app.write({ 'public/resources/App.is.json': { n: '{{n, number}} kr.' } });
  await selector(page).selectOption('is');
  await expect(page.locator('h1')).toHaveText('1.234,5 kr.');
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('its data is there offline', async ({ page, site }) => {
    await open(page, `${site.url}?culture=is`);
    await offlineReady(page, site, 'is');
    goOffline(site);
    await open(page, `${site.url}?culture=is`);
    await expectIcelandic(page);
  });
});

for (const name of BROWSERS) {
  withApp(drivenIn(name))(`${name} passes the vectors, and reads back what it writes`, async ({ newTab }) => {
    base.slow();
    const tab = await newTab('');
    await expectIn(tab, () => Boolean(document.querySelector('[data-started]'))).toBe(true);
    const faults = await tab.evaluate(() => window.faults.vectorFaults());
    const samples = [numbers, days].map((values) => fc.sample(values, { seed: 4, numRuns: 12 }));
    for (const culture of CULTURES) {
      if (SHIPPED.includes(culture)) await tab.evaluate((tag) => window.host.culture.set(tag), culture);
      faults.push(
        ...(await tab.evaluate((...args) => window.faults.roundTripFaults(...args), culture, ...samples)),
      );
    }
    expect(faults).toEqual([]);
  });
}
