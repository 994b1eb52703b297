import { HELLO, routed, showing } from '../../fixtures/plugin/tiny-app.ts';
import { data, resx } from '../../fixtures/resources/sample-files.ts';
import { expect, heading, open, selector, test } from './tiny-app.ts';

const overlay = (page) => page.locator('vite-error-overlay .message-body');
const cultures = (page) => selector(page).evaluate(({ options }) => [...options].map(({ value }) => value));
const BROKEN = { 'public/resources/App.json': '{\n  "hello" "Hello"\n}' };

async function openWithState(page, url) {
  await open(page, url);
  await page.getByRole('button').click();
}
const expectStateKept = (page) => expect(page.getByRole('button')).toHaveText('1');

test('shows a saved, added or removed file or culture at once, and keeps state', async ({
  page,
  develop,
}) => {
  const app = await develop(HELLO);
  await openWithState(page, app.url);

  await app.write({ 'public/resources/App.json': { hello: 'Hi' } });
  await expect(heading(page)).toHaveText('Hi');

  await app.write({ 'public/resources/App.fr.resx': resx(data('hello', 'Salut {{toi}}')) });
  await selector(page).selectOption('fr');
  await expect(heading(page)).toHaveText('Salut {toi}');

  await app.remove('public/resources/App.fr.resx');
  await expect(heading(page)).toHaveText('Hi');
  expect(await cultures(page)).not.toContain('fr');

  await app.write({
    'public/resources/Brand.json': { name: 'Acme' },
    'public/resources/App.en.json': { hello: 'Hi from $t(Brand:name)' },
  });
  await expect(heading(page)).toHaveText('Hi from Acme');
  expect(await app.read('src/patois-resources.d.ts')).toContain('Brand');
  await expectStateKept(page);
});

test('a switch that overlaps a save ends on the saved text', async ({ page, develop }) => {
  const app = await develop(HELLO);
  await open(page, app.url);
  let hold;
  const held = new Promise((resolve) => {
    hold = resolve;
  });
  await page.route(/App\.de\./, async (route) => hold({ route, response: await route.fetch() }), {
    times: 1,
  });
  await selector(page).selectOption('de');
  const { route, response } = await held;

  const hash = () => page.evaluate(() => window.__patois.manifest.hashes.App);
  const before = await hash();
  await app.write({ 'public/resources/App.de.json': { hello: 'Servus' } });
  await expect.poll(hash).not.toBe(before);
  await route.fulfill({ response });
  await expect(heading(page)).toHaveText('Servus');
});

test('shows the error in a broken file until it is mended', async ({ page, context, develop }) => {
  const app = await develop(HELLO);
  await openWithState(page, app.url);
  await app.write(BROKEN);
  await expect(overlay(page)).toContainText('public/resources/App.json:2:');

  const later = await context.newPage();
  await later.goto(app.url);
  await expect(overlay(later)).toContainText('public/resources/App.json:2:');

  await app.write({ 'public/resources/App.json': { hello: 'Mended' } });
  for (const tab of [page, later]) {
    await expect(heading(tab)).toHaveText('Mended');
    await expect(overlay(tab)).toHaveCount(0);
  }
  await expectStateKept(page);
});

test('opens the app once a file that was broken from the start is mended', async ({ page, develop }) => {
  const app = await develop({ ...HELLO, ...BROKEN });
  const connected = page.waitForEvent('console', (entry) => entry.text() === '[vite] connected.');
  await page.goto(app.url);
  await expect(overlay(page)).toContainText('public/resources/App.json:2:');
  await connected;
  await app.write({ 'public/resources/App.json': { hello: 'Mended' } });
  await expect(heading(page)).toHaveText('Mended');
});

test('offers the pseudo-cultures, with values intact', async ({ page, develop }) => {
  const { url } = await develop({
    ...showing("{t('hello', { name: 'Ada' })}"),
    'public/resources/App.json': { hello: 'Hello, {{name}}' },
  });
  await open(page, url);
  await selector(page).selectOption('en-XA');
  await expect(heading(page)).toHaveText(/^\[(?!Hello).*Ada.*\]$/);
  await selector(page).selectOption('ar-XB');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expect(heading(page)).toContainText('Ada');
  await selector(page).selectOption('en');
  await expect(heading(page)).toHaveText('Hello, Ada');
});

test('takes up the first file of an app that had no resource folder', async ({ page, develop }) => {
  const app = await develop(showing("{t('hello', 'From the code')}"), { pseudo: false });
  await openWithState(page, app.url);
  await expect(heading(page)).toHaveText('From the code');
  expect(await cultures(page)).toEqual(['en']);
  await app.write({ 'public/resources/App.json': { hello: 'From a file' } });
  await expect(heading(page)).toHaveText('From a file');
  await expectStateKept(page);
});

test('serves routes under a sub-path, and follows edits whatever the bundle options', async ({
  page,
  develop,
}) => {
  const options = { embed: ['About'], bundleName: 'text files/{culture}/{name}.json?v={hash}' };
  const app = await develop(routed({ culturePrefix: true }), options, { base: '/shop/' });
  await open(page, `${app.url}de/about/`);
  await expect(heading(page)).toHaveText('Über uns');
  await app.write({ 'public/resources/About.de.json': { title: 'Wir' } });
  await expect(heading(page)).toHaveText('Wir');
  await expect(page).toHaveTitle('Wir');
});
