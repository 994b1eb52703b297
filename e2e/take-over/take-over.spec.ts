import { expect, open, started } from '../plugin/tiny-app.ts';
import { answerWith, gate, intercept } from '../support/faults.ts';
import { early, test } from './built-app.ts';

const state = async (page) => JSON.parse(await page.locator('output').textContent());

for (const path of ['/signup/', '/signup/?utm_source=mail', '/signup/?invited']) {
  test(`at ${path}, the app hears of all that was entered before it came, and typing goes on`, async ({
    page,
    site,
  }) => {
    await early(page, site, path, async () => {
      await page.getByLabel('news').uncheck();
      await page.getByLabel('plan').selectOption('paid');
      await page.getByLabel('note').fill('two\nlines');
      await page.getByLabel('amount').fill('1234.5');
      await page
        .getByLabel('file')
        .setInputFiles({ name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.from('') });
      await page.getByText('terms').click();
      await page.locator('#editor').pressSequentially('rich');
      await page.getByLabel('name').pressSequentially('Aa');
      await page.keyboard.press('ArrowLeft');
    });
    await page.keyboard.type('d');
    await expect
      .poll(() => state(page))
      .toEqual({
        name: 'Ada',
        news: false,
        plan: 'paid',
        note: 'two\nlines',
        amount: 1234.5,
        file: 'cv.txt',
      });
    await expect(page.getByLabel('note')).toHaveValue('two\nlines');
    await expect(page.locator('details')).toHaveAttribute('open');
    await expect(page.locator('#editor')).toHaveText('rich');
    if (path.includes('invited')) await expect(page.getByLabel('code')).toHaveValue('');
  });
}

test('a word that an IME is composing as the app starts is finished as one', async ({ page, site }) => {
  const ime = await page.context().newCDPSession(page);
  await early(page, site, '/signup/', async () => {
    await page.getByLabel('name').focus();
    await ime.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  });
  await ime.send('Input.insertText', { text: '日本' });
  await expect(page.getByLabel('name')).toHaveValue('日本');
});

test('what only the browser renders does not take the text of the input after it', async ({ page, site }) => {
  await early(page, site, '/', () => page.getByLabel('search').fill('maps'));
  await expect(page.getByLabel('extra')).toHaveValue('');
  await expect(page.getByLabel('search')).toHaveValue('maps');
  await expect(page.getByLabel('search')).toBeFocused();
});

for (const path of ['/late/', '/suspended/']) {
  test(`at ${path}, a lazy component gets what was entered in its markup`, async ({ page, site }) => {
    const chunk = gate(site, /comment.*\.js$/);
    await early(page, site, path, () => page.getByLabel('comment').fill('one'));
    chunk.open();
    await expect(page.locator('output')).toHaveText('one');
    await page.keyboard.type('?');
    await expect(page.locator('main')).toHaveText('one?after');
  });
}

for (const path of ['/modal/', '/modal/?second', '/modal/?moved']) {
  test(`at ${path}, a modal dialog stays open, typing in it goes on, and it can be closed`, async ({
    page,
    site,
  }) => {
    await early(page, site, path, async () => {
      await page.getByText('open').click();
      await page.getByLabel('name').pressSequentially('Aa');
      await page.keyboard.press('ArrowLeft');
    });
    await page.keyboard.type('d');
    await expect(page.locator('output')).toHaveText('Ada');
    await expect(page.locator(':modal')).toHaveId('ask');
    await page.getByText('close').click();
    await expect(page.locator(':modal, dialog[open]')).toHaveCount(0);
  });
}

test('an edit follows a label that changed a little, and does not go to one that is another', async ({
  page,
  site,
}) => {
  await early(page, site, '/search/', async () => {
    await page.locator('textarea').fill('my dog');
    await page.getByPlaceholder('Search').fill('lamp');
  });
  await page.keyboard.type('s');
  await expect.poll(() => state(page)).toEqual({ shadow: '', search: 'lamps', other: '' });
});

test('the app hears of what was typed into a shadow root, and typing goes on', async ({ page, site }) => {
  const settings = gate(site, /appsettings\.json/);
  await page.goto('/search/', { waitUntil: 'commit' });
  await page.locator('shadow-field input').pressSequentially('Aa');
  await page.keyboard.press('ArrowLeft');
  settings.open();
  await started(page);
  expect((await state(page)).shadow).toBe('Aa');
  await page.keyboard.type('d');
  await expect.poll(() => state(page)).toMatchObject({ shadow: 'Ada' });
});

test('a click on a link in an editor only moves the caret', async ({ page }) => {
  await open(page, '/search/');
  await page.getByText('a link in a draft').click();
  await page.keyboard.press('End');
  await page.keyboard.type('!');
  await expect(page.locator('[contenteditable]')).toHaveText('a link in a draft!');
});

test('a <Link> in a portal navigates in place', async ({ page }) => {
  await open(page, '/search/');
  const body = await page.evaluateHandle(() => document.body);
  await page.getByText('a link in a portal').click();
  await expect(page.getByText('forgot')).toBeVisible();
  expect(await body.evaluate((node) => node.isConnected)).toBe(true);
});

test("a page that start-up navigates to has none of the first page's attributes", async ({ page }) => {
  await page.addInitScript(() => sessionStorage.setItem('start-up', '/login/'));
  await open(page, '/');
  expect(await page.locator('main').innerHTML()).toBe('<a href="/forgot/">forgot</a>');
});

test.describe('in Britain', () => {
  test.use({ locale: 'en-GB' });

  test("attributes follow the visitor's formats and the settings of today", async ({ page, site }) => {
    intercept(site, /appsettings\.json/, answerWith(200, '{ "help": "/changed/" }'));
    await open(page, '/');
    await expect(page.locator('p')).toHaveText(/^14/);
    await expect(page.locator('p')).toHaveAttribute('title', /^14/);
    await expect(page.getByRole('link')).toHaveAttribute('href', '/changed/');
  });
});

test('a start-up task that never settles gets the notice', async ({ page }) => {
  await page.clock.install();
  await page.addInitScript(() => sessionStorage.setItem('start-up', 'hang'));
  const settings = page.waitForResponse(/appsettings\.Production/);
  await page.goto('/');
  await settings;
  await page.clock.runFor(20_000);
  await expect(page.getByRole('alert')).toContainText('Reload');
});

test('a save on hidden runs before a reload, and before the page is left', async ({ page }) => {
  await open(page, '/');
  await page.reload();
  await started(page);
  await page.goto('/login/');
  expect(await page.evaluate(() => localStorage.getItem('saves'))).toBe('++');
});

test('a word that the visitor colours in an editor stays so', async ({ page }) => {
  await open(page, '/signup/');
  await page.locator('#editor').pressSequentially('one two');
  await page.keyboard.press('Control+Shift+ArrowLeft');
  await page.evaluate(() => document.execCommand('foreColor', false, 'red'));
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(page.locator('#editor > font')).toHaveText('two');
});
