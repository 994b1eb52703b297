import { test as base } from '@playwright/test';
import { HELLO, routed } from '../../fixtures/plugin/tiny-app.ts';
import { expect, expectAccessible, savedCulture } from '../support/test.ts';
import { startDevApp } from './dev-app.ts';
import { addCulture, button, edit, field, header, kept, keys, openEditor, panel, pick } from './editor.ts';

const GERMAN = 'public/resources/App.de.json';
const APP = {
  ...HELLO,
  'public/resources/App.json': { hello: 'Hello', bye: 'Bye' },
  [GERMAN]: '{\r\n\t// kept\r\n\t"hello": "Hallo",\r\n\t"bye": "Tschüss"\r\n}',
};

/** With this, the editor learns of a change only by trying to save. */
const unwatched = {
  name: 'unwatched',
  config: () => ({ server: { watch: { ignored: '**/resources/**' } } }),
};

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  develop: async ({}, use) => {
    let app: Awaited<ReturnType<typeof startDevApp>> | undefined;
    await use(async (contents, config = {}, options = {}) => {
      app = await startDevApp(contents, options, config);
      return app;
    });
    await app?.dispose();
  },
});

const save = (page) => button(page, 'Save to the files').click();

test('serves the editor under the base with no set-up, and saves only the edits', async ({
  page,
  develop,
}) => {
  const app = await develop(APP, { base: '/shop/' });
  const before = await app.read(GERMAN);
  await openEditor(page, `${app.url}translate/`);
  await expect(page).toHaveTitle('Translate');
  await edit(page, 'App', 'hello', 'de', 'Servus');
  await addCulture(page, 'it');
  await edit(page, 'App', 'bye', 'it', 'Ciao');
  await expectAccessible(page);
  await save(page);
  await expect(page.getByText('The files are saved.')).toBeVisible();
  expect(await app.read(GERMAN)).toBe(before.replace('Hallo', 'Servus'));
  expect(JSON.parse(await app.read('public/resources/App.it.json'))).toEqual({ bye: 'Ciao' });
  await expect(page.locator('.pt-draft li')).toHaveCount(0);
  await expect(header(page, 'Italian')).toContainText('50%');
});

test('does not save over a change on disk, and then saves beside it', async ({ page, develop }) => {
  const app = await develop(APP, { plugins: [unwatched] });
  await openEditor(page, `${app.url}translate/`);
  await edit(page, 'App', 'hello', 'de', 'Servus');
  await edit(page, 'App', 'bye', 'de', 'Baba');
  const theirs = { hello: 'Hallo', bye: 'Ade', more: 'Mehr' };
  await app.write({ [GERMAN]: theirs });
  await save(page);
  await expect(page.getByText('Nothing was saved')).toBeVisible();
  expect(JSON.parse(await app.read(GERMAN))).toEqual(theirs);
  await expect(panel(page)).toContainText('The file now has: Ade');

  await save(page);
  await expect(page.getByText('Edits in conflict stay in the draft')).toBeVisible();
  expect(JSON.parse(await app.read(GERMAN))).toEqual({ ...theirs, hello: 'Servus' });
  await button(page, 'Keep mine').click();
  await save(page);
  await expect(page.getByText('The files are saved.')).toBeVisible();
  expect(JSON.parse(await app.read(GERMAN)).bye).toBe('Baba');
});

test('follows the files on disk, and keeps the draft', async ({ page, develop }) => {
  const app = await develop(APP);
  await openEditor(page, `${app.url}translate/`);
  await field(page).fill('Servus');
  await app.write({ 'public/resources/App.json': { fresh: 'Fresh', hello: 'Hello', bye: 'Bye' } });
  await expect(keys(page)).toHaveText(['fresh', 'hello', 'bye']);
  await expect(field(page)).toHaveValue('Servus');
});

test('opens the app in the draft beside the editor, where it follows edits and saves', async ({
  page,
  context,
  develop,
}) => {
  const app = await develop(APP);
  await openEditor(page, `${app.url}translate/`);
  await addCulture(page, 'it');
  await edit(page, 'App', 'hello', 'it', 'Ciao');
  await kept(page);
  const link = page.getByRole('link', { name: 'See the site in Italian' });
  const [preview] = await Promise.all([context.waitForEvent('page'), link.click()]);
  await expect(preview.locator('h1')).toHaveText('Ciao');

  await app.write({ 'public/resources/App.fr.json': { hello: 'Salut' } });
  await expect(preview.locator('option[value=fr]')).toHaveCount(1);
  await field(page).fill('Salve');
  await expect(preview.locator('h1')).toHaveText('Salve');
  await save(page);
  await expect(page.getByText('The files are saved.')).toBeVisible();
  await expect(preview.locator('h1')).toHaveText('Salve');
  expect(await savedCulture(preview)).toBeNull();
});

test("leaves /translate/ to an app's own route, but not to a catch-all", async ({ page, develop }) => {
  const app = await develop(routed({}, "route('/{*path}', { page: () => <h1>Anything</h1> }),"));
  await openEditor(page, `${app.url}translate/`);
  await pick(page, 'App', 'hello', 'de');
  await app.write(routed({}, "route('/translate/', { page: () => <h1>Ours</h1> }),"));
  await expect
    .poll(async () => (await page.request.get(`${app.url}translate/`)).text())
    .toContain('main.tsx');
});

test("reads and saves in the app's dialect", async ({ page, develop }) => {
  const files = {
    'public/resources/App.json': { hello: { message: 'Hello' }, bye: { message: 'Bye' } },
    [GERMAN]: { hello: { message: 'Hallo' } },
  };
  const app = await develop({ ...HELLO, ...files }, {}, { dialect: 'chrome' });
  await openEditor(page, `${app.url}translate/`);
  await expect(keys(page)).toHaveText(['hello', 'bye']);
  await edit(page, 'App', 'bye', 'de', 'Ade');
  await save(page);
  await expect(page.getByText('The files are saved.')).toBeVisible();
  expect(JSON.parse(await app.read(GERMAN))).toEqual({ ...files[GERMAN], bye: { message: 'Ade' } });
});
