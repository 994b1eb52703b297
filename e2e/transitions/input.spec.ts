import { answerWith, gate, intercept } from '../support/faults.ts';
import { expect, field, heading, inApp, link, notice, open, selector, test } from './test.ts';

async function typeInto(page, url) {
  await open(page, url);
  await field(page).click();
  await field(page).fill('Ada');
}

test.describe('after a deploy', () => {
  test('Cancel keeps the page, for a link to it in another culture', async ({ page, site, seen }) => {
    await typeInto(page, 'users/1');
    site.deploy();
    await link(page, '/de/users/1').click();
    await expect(notice(page)).toContainText('The page could not be loaded.');
    await expect(field(page)).toHaveValue('Ada');
    await expect(page).toHaveURL('users/1');
    expect(seen).toMatchObject({ dialogs: ['confirm'], loads: ['/users/1'] });
  });

  for (const typed of ['Ada', '']) {
    test(`another tab's switch gives a notice and no reload, with "${typed}" typed`, async ({
      page,
      context,
      site,
      seen,
    }) => {
      await open(page, 'plain/');
      await field(page).fill(typed);
      site.deploy();
      const other = await context.newPage();
      await open(other, '');
      await selector(other).selectOption('de');
      await expect(notice(page)).toContainText('The language could not be loaded.');
      await expect(field(page)).toHaveValue(typed);
      expect(seen).toMatchObject({ dialogs: [], loads: ['/plain/'] });

      seen.reply = 'accept';
      await page.bringToFront();
      await page.getByRole('button', { name: 'Try again' }).click();
      await expect(heading(page)).toHaveText('Servus plain');
      expect(seen.dialogs).toEqual(typed ? ['confirm'] : []);
    });
  }

  test('a switch and a link ask about input that the app never told of', async ({ page, site, seen }) => {
    await typeInto(page, 'plain/');
    site.deploy();
    await selector(page).selectOption('de');
    await expect(page.locator('nav [role=alert]')).toBeVisible();
    await link(page, '/later/').click();
    await expect(notice(page)).toBeVisible();
    await expect(field(page)).toHaveValue('Ada');
    expect(seen).toMatchObject({ dialogs: ['confirm', 'confirm'], loads: ['/plain/'] });
  });

  test("neither the last page's input nor the app's own selector raises a question", async ({
    page,
    site,
    seen,
  }) => {
    await typeInto(page, 'plain/');
    await link(page, '/').click();
    await expect(heading(page)).toHaveText('Hello home');
    site.deploy();
    await page.getByLabel('Own selector').selectOption('de');
    await expect(heading(page)).toHaveText('Servus home');
    expect(seen.dialogs).toEqual([]);
  });

  test('a page that cannot start keeps what was typed into its markup', async ({ page, site, seen }) => {
    const text = gate(site, /resources\/App\.de\./);
    await page.goto('de/plain/', { waitUntil: 'commit' });
    await field(page).fill('Ada');
    await text.reached;
    site.deploy();
    text.open();
    await expect(notice(page)).toBeVisible();
    await expect(field(page)).toHaveValue('Ada');
    expect(seen).toMatchObject({ dialogs: [], loads: ['/de/plain/'] });
    // A start that fails is meant to reach the console.
    await expect.poll(() => seen.errors.splice(0)).toEqual([expect.stringContaining('App.de.')]);
  });

  test('a first page whose code is gone keeps what was typed into its markup', async ({
    page,
    site,
    seen,
  }) => {
    const code = gate(site, /assets\/later-/);
    await page.goto('later/', { waitUntil: 'commit' });
    await field(page).fill('Ada');
    await code.reached;
    site.deploy();
    code.open();
    await expect(notice(page)).toBeVisible();
    await expect(field(page)).toHaveValue('Ada');
    expect(seen).toMatchObject({ dialogs: [], loads: ['/later/'] });
    await expect.poll(() => seen.errors.splice(0)).toEqual([expect.stringContaining('later-')]);
  });

  test("the app's own prompt can hold a reload, and the page is as it was", async ({ page, site, seen }) => {
    await open(page, 'plain/');
    await page.evaluate(() => addEventListener('beforeunload', (event) => event.preventDefault()));
    site.deploy();
    await link(page, '/later/').click();
    await expect(notice(page)).toBeVisible();
    await expect(page).toHaveURL('plain/');
    expect(await inApp(page, ({ pending }) => pending.value)).toBe(false);
    expect(seen.dialogs).toEqual(['beforeunload']);
  });
});

test('a guard refuses a link and Back after the app has replaced the history state', async ({
  page,
  seen,
}) => {
  await open(page, '');
  await inApp(page, ({ navigate }) => navigate('/locked/'));
  await field(page).fill('Ada');
  await page.evaluate(() => history.replaceState({}, ''));
  expect(await inApp(page, ({ navigate }) => navigate('/plain/'))).toBe(false);
  await link(page, '/plain/').click();
  await page.evaluate(() => {
    window.pops = 0;
    addEventListener('popstate', () => window.pops++);
    history.back();
  });
  await page.waitForFunction(() => window.pops === 2);
  await expect(page).toHaveURL('locked/');
  await expect(field(page)).toHaveValue('Ada');
  expect(seen.loads).toEqual(['/']);
});

for (const [kind, depart] of [
  ['a download', ({ navigate }) => navigate('/export.csv', { fullLoad: true })],
  ['a mailto:', ({ navigate }) => navigate('mailto:ada@example.invalid')],
]) {
  test(`closing the tab still prompts after ${kind}`, async ({ page, site, seen }) => {
    intercept(site, /export\.csv/, answerWith(200, 'a,b', { 'Content-Disposition': 'attachment' }));
    await open(page, 'users/1');
    await field(page).click();
    const download = kind === 'a download' && page.waitForEvent('download');
    await inApp(page, depart);
    await download;
    await field(page).fill('Ada');
    await page.close({ runBeforeUnload: true });
    await expect.poll(() => seen.dialogs).toEqual(['beforeunload']);
  });
}

test('work that was saved just before a navigation raises no question', async ({ page, seen }) => {
  await typeInto(page, 'users/1');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(heading(page)).toHaveText('Hello home');
  expect(seen.dialogs).toEqual([]);
});

test('a page stays mounted for other parameters, unless its work was discarded', async ({ page, seen }) => {
  await open(page, 'users/1');
  await link(page, '/users/2').click();
  await expect(heading(page)).toHaveText('Hello user 2');
  await expect(field(page)).toHaveAttribute('data-mounted-for', '1');

  await field(page).fill('Ada');
  seen.reply = 'accept';
  await link(page, '/users/1').click();
  await expect(heading(page)).toHaveText('Hello user 1');
  await expect(field(page)).toHaveValue('');
  expect(seen.dialogs).toEqual(['confirm']);
});

test('work that begins while the next page loads is asked about', async ({ page, site, seen }) => {
  await open(page, 'users/1');
  const code = gate(site, /assets\/later-/);
  await link(page, '/later/').click();
  await page.waitForFunction(() => window.app?.pending.value);
  await field(page).fill('Ada');
  code.open();
  await expect.poll(() => seen.dialogs).toEqual(['confirm']);
  await expect(field(page)).toHaveValue('Ada');
  await expect(page).toHaveURL('users/1');
});
