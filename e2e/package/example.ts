import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { offlineReady } from '../reliability/offline-ready.ts';
import { replaceOnce } from '../support/replace-once.ts';
import { serve } from '../support/server.ts';
import { expect, expectAccessible, open, selector, started } from '../support/test.ts';
import { addExpense, field, pathOf, signIn, submit, vendors } from './expenses-page.ts';
import { test as base, run } from './installs.ts';

const test = base.extend({
  site: async ({ example, page }, use) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    // A missing message is logged. The browser logs each failed request too, which offline is no fault.
    page.on('console', (entry) => {
      const isProblem = ['error', 'warning'].includes(entry.type());
      if (isProblem && !/Failed to load resource|blocked by Playwright/.test(entry.text()))
        problems.push(entry.text());
    });
    const site = await serve(join(example, 'dist'));
    await use(site);
    site.close();
    expect(problems).toEqual([]);
  },
});

async function openList(page, site) {
  await open(page, `${site.url}en/expenses/`);
  await signIn(page);
  await expect(page.getByText('You have no expenses yet.')).toBeVisible();
}

/** Goes through every screen of a new visit, and calls `look` at each. */
async function tour(page, url, look) {
  await open(page, url);
  await look();
  await page.locator('main a.primary').click();
  await signIn(page, 'wrong');
  await expect(field(page, 'password')).toHaveAttribute('aria-invalid', 'true');
  await look();
  await signIn(page);
  await page.locator('p.card').waitFor();
  await addExpense(page, 'Nordlicht Rail', 'travel', '148');
  await look();
  await vendors(page).click();
  await field(page, 'vendor.email').fill('nobody');
  await field(page, 'items.0.amount').fill('0');
  await submit(page);
  await expect(page.locator('.summary li')).toHaveCount(2);
  await look();
  await page.locator('.delete').click();
  await page.getByRole('alertdialog').waitFor();
  await look();
}

export function describeExample() {
  test('passes its check, and prerenders only its public pages', async ({ example }) => {
    expect(await run(example, 'npm', 'run', 'check')).toContain('0 errors, 0 warnings');
    const built = (path) => readFile(join(example, 'dist', path), 'utf8');
    expect(await built('de/anmelden/index.html')).toContain('<h1>Anmelden</h1>');
    expect(await built('de/ausgaben/index.html')).not.toContain('<h1');
    expect(await built('sitemap.xml')).toContain('<loc>https://tally.example/fr/connexion/</loc>');
    expect(await built('sitemap.xml')).not.toContain('ausgaben');
  });

  test('asks for a sign-in, returns to the URL, and keeps users apart', async ({ page, site }) => {
    await open(page, `${site.url}de/ausgaben/?category=meals`);
    expect(pathOf(page)).toBe('/de/anmelden/');
    await signIn(page, 'wrong');
    await expect(field(page, 'password')).toHaveAccessibleDescription('Das Passwort stimmt nicht.');
    await selector(page).selectOption('en');
    await expect(field(page, 'password')).toHaveAccessibleDescription('That password is not right.');
    await signIn(page);
    await expect(page).toHaveURL(`${site.url}en/expenses/?category=meals`);
    await addExpense(page, 'Café Mirabelle', 'meals', '36.40');

    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.locator('h1')).toHaveText('Every receipt, accounted for');
    await page.goBack();
    await signIn(page, 'demo', 'grace@example.com');
    await expect(page.getByText('You have no expenses yet.')).toBeVisible();
  });

  test('keeps its filters in the query, through a reload, a switch and Back', async ({ page, site }) => {
    await openList(page, site);
    await addExpense(page, 'Café Mirabelle', 'meals', '36.40');
    await addExpense(page, 'Hotel Alcázar', 'travel', '1,240');
    await expect(page.locator('.total')).toHaveText('2 expenses€1,276.40');
    await page.getByLabel('Search').pressSequentially('cafe mira');
    await expect(page).toHaveURL(/\?q=cafe\+mira$/);
    await page.reload();
    await expect(vendors(page)).toHaveText(['Café Mirabelle']);
    await page.getByLabel('Category').selectOption('travel');
    await expect(vendors(page)).toHaveCount(0);
    await page.goBack();
    await expect(page.getByLabel('Category')).toHaveValue('');
    await selector(page).selectOption('de');
    await expect(page).toHaveURL(`${site.url}de/ausgaben/?q=cafe+mira`);
    await expect(page.locator('.total')).toHaveText('1 Ausgabe36,40 €');
  });

  test('edits rows across a switch, guards them, and deletes through a React dialog', async ({
    page,
    site,
  }) => {
    await openList(page, site);
    await addExpense(page, 'Hotel Alcázar', 'travel', '1,240');
    await vendors(page).click();
    await page.getByRole('button', { name: 'Add an item' }).click();
    await field(page, 'items.1.amount').fill('12.5');
    await page.getByRole('button', { name: 'Move item 2 up' }).click();
    await submit(page);
    await expect(field(page, 'items.0.description')).toHaveAccessibleDescription('Fill in this field.');
    await selector(page).selectOption('de');
    await expect(field(page, 'items.0.amount')).toHaveValue(/^12,50\s€$/);
    await field(page, 'items.0.description').fill('Frühstück');

    const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await page.getByRole('button', { name: 'Abmelden' }).click();
    await asked;
    await submit(page);
    await expect(page.locator('.total b')).toHaveText('1.252,50 €');

    await vendors(page).click();
    await page.getByRole('button', { name: 'Posten 1 entfernen' }).click();
    await expect(page.locator('output')).toHaveText('Summe: 1.240,00 €');
    const address = page.url();
    const remove = page.getByRole('button', { name: 'Löschen' });
    const width = () => page.locator('form').evaluate((form) => form.offsetWidth);
    const widthBefore = await width();
    await remove.click();
    await expect(page.getByRole('button', { name: 'Behalten' })).toBeFocused();
    expect(await width()).toBe(widthBefore);
    await page.keyboard.press('Escape');
    await expect(remove).toBeFocused();
    await remove.click();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Löschen' }).click();
    await expect(page.getByText('Sie haben noch keine Ausgaben.')).toBeVisible();
    await open(page, address);
    await expect(page.locator('h1')).toHaveText('Seite nicht gefunden');
  });

  for (const [culture, colorScheme, width] of [
    ['en', 'light', 1280],
    ['ar', 'dark', 360],
  ]) {
    test(`is clean under axe and fits, in ${culture}, ${colorScheme}, at ${width} px`, async ({
      page,
      site,
    }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await tour(page, `${site.url}${culture}/`, async () => {
        await expectAccessible(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      });
      await expect(page.locator('html')).toHaveAttribute('dir', culture === 'ar' ? 'rtl' : 'ltr');
    });
  }

  test('shows the same text with split on and off', async ({ example, site, browser }) => {
    const config = await readFile(join(example, 'vite.config.ts'), 'utf8');
    await writeFile(join(example, 'whole.config.ts'), replaceOnce(config, 'split: true', 'split: false'));
    await run(example, 'npx', 'vite', 'build', '--config', 'whole.config.ts', '--outDir', 'whole');
    const whole = await serve(join(example, 'whole'));

    async function textsOf({ url }) {
      const page = await browser.newPage();
      await page.clock.setFixedTime('2030-03-14T12:00Z');
      const texts = [];
      await tour(page, `${url}fr/`, async () => {
        texts.push([await page.title(), await page.locator('body').ariaSnapshot()].join('\n'));
      });
      await page.close();
      return texts.map((text) => text.replace(/\/url: .*/g, ''));
    }

    try {
      const texts = await textsOf(site);
      expect(texts).toEqual(await textsOf(whole));
      expect(texts.at(-1)).toContain('sera supprimée définitivement');
      const loadedParts = ({ requests }) => requests.some((url) => url.includes('parts/'));
      expect([site, whole].map(loadedParts)).toEqual([true, false]);
    } finally {
      whole.close();
    }
  });

  test.describe('offline', () => {
    test.use({ serviceWorkers: 'allow' });

    test('opens, signs in and saves on pages that it has never shown', async ({ page, site }) => {
      await open(page, `${site.url}fr/`);
      await offlineReady(page, site, 'fr');
      site.close();

      await page.goto(`${site.url}fr/dépenses/`);
      await signIn(page);
      await page.locator('p.card').waitFor();
      await addExpense(page, 'Café Mirabelle', 'meals', '36,40');
      await page.reload();
      await started(page);
      await expect(page.locator('.total')).toHaveText('1 dépense36,40 €');
    });
  });
}
