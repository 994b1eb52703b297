import { test } from '@playwright/test';
import { HELLO } from '../../fixtures/plugin/tiny-app.ts';
import { readCatalog } from '../../src/catalog/read-catalog.ts';
import { readFolder } from '../../src/tooling/files/read-folder.ts';
import { readStateFiles } from '../../src/tooling/files/read-state-files.ts';
import { statusOf } from '../../src/workflow/state/judge.ts';
import { readState } from '../../src/workflow/state/state-format.ts';
import { writeTranslations } from '../../src/workflow/state/write-translations.ts';
import { expect, expectAccessible } from '../support/test.ts';
import { startDevApp } from './dev-app.ts';
import {
  addCulture,
  button,
  edit,
  field,
  grid,
  kept,
  keys,
  openEditor,
  panel,
  pick,
  selected,
} from './editor.ts';

const FOLDER = 'public/resources';
const SOURCE = {
  hello: 'Hello',
  bye: 'Bye',
  thanks: 'Thanks, {{name}}',
  cats_one: '{{count}} cat',
  cats_other: '{{count}} cats',
};
const SECRET = 'only-the-server-knows';

/** Upper case stands in for a language. Into Dutch, it loses the placeholders. */
const engine = (texts, { to }) => texts.map((text) => (to === 'nl' ? 'WEG' : text.toUpperCase()));

let app;
test.beforeAll(async () => {
  app = await startDevApp(
    { ...HELLO, [`${FOLDER}/App.json`]: SOURCE },
    { translate: { engine, model: SECRET } },
  );
});
test.afterAll(() => app.dispose());

async function onDisk() {
  const folder = `${app.root}/${FOLDER}`;
  return [readCatalog(await readFolder(folder)), readState(await readStateFiles(folder))];
}

async function flagged(culture) {
  const [catalog, state] = await onDisk();
  const statuses = ['hello', 'bye', 'thanks', 'cats'].flatMap((key) =>
    Object.entries(statusOf(catalog, state, { resource: 'App', culture, key })).flatMap(([flag, set]) =>
      set ? `${key} ${flag}` : [],
    ),
  );
  return statuses;
}

async function record(culture, translations) {
  const placed = translations.map((each) => ({ resource: 'App', culture, ...each }));
  const writes = writeTranslations(...(await onDisk()), placed);
  await app.write(
    Object.fromEntries(
      writes.map(({ path, bytes }) => [`${FOLDER}/${path}`, new TextDecoder().decode(bytes)]),
    ),
  );
}

async function save(page) {
  await button(page, 'Save to the files').click();
  await expect(page.getByText('The files are saved.')).toBeVisible();
}

const mark = (page, name) => grid(page).getByRole('img', { name, exact: true });

test('shows and filters what needs review, accepts it with one key, and records that', async ({ page }) => {
  await record('fr', [
    { key: 'hello', text: 'Salut', source: '0123456789abcdef' },
    { key: 'bye', text: 'Adieu', engine: 'deepl' },
    { key: 'thanks', text: 'Merci, {{name}}', engine: 'deepl' },
    { key: 'cats_one', text: '{{count}} chat', engine: 'deepl' },
    { key: 'cats_other', text: '{{count}} chats', engine: 'deepl' },
  ]);
  await page.setViewportSize({ width: 1366, height: 768 });
  await openEditor(page, `${app.url}translate/`);
  await expect(button(page, 'Save to the files')).toBeInViewport({ ratio: 1 });
  await page.getByLabel('Columns').selectOption('fr');
  await page.getByLabel('Show').selectOption('outdated');
  await expect(keys(page)).toHaveText(['hello']);
  await expect(mark(page, 'Outdated')).toHaveCount(1);
  await expect(panel(page)).toContainText('The source has changed');
  await expectAccessible(page);

  await page.getByLabel('Show').selectOption('unreviewed');
  await expect(keys(page)).toHaveText(['bye', 'thanks', 'cats']);
  await grid(page).press('Control+Enter');
  await expect(keys(page)).toHaveText(['thanks', 'cats']);
  await grid(page).press('ArrowDown');
  await field(page).fill('{{count}} minet');
  await page.keyboard.press('Control+Enter');
  await expect(mark(page, 'Unreviewed')).toHaveCount(1);
  await kept(page);

  await openEditor(page, `${app.url}translate/`);
  await expect(page.getByText('Accepted: 2')).toBeVisible();
  await save(page);
  expect(await flagged('fr')).toEqual(['hello outdated', 'thanks unreviewed']);

  await record('fr', [{ key: 'thanks' }]);
  await expect(mark(page, 'Unreviewed')).toHaveCount(0);
});

test('counts a text as outdated if its source changes after it was typed or accepted', async ({ page }) => {
  await record('es', [{ key: 'bye', text: 'Adiós', engine: 'deepl' }]);
  await openEditor(page, `${app.url}translate/`);
  await edit(page, 'App', 'hello', 'es', 'Hola');
  await pick(page, 'App', 'bye', 'es');
  await button(page, 'Accept').click();
  await edit(page, 'App', 'hello', 'en', 'Hello there');
  await edit(page, 'App', 'bye', 'en', 'Bye now');
  await page.getByLabel('Search').fill('');
  await page.getByLabel('Columns').selectOption('es');
  await expect(mark(page, 'Outdated')).toHaveCount(2);
  await save(page);
  expect(await flagged('es')).toEqual(['hello outdated', 'bye outdated', 'bye unreviewed']);
});

test("applies the engine's suggestions one by one and all at once, and never over typed text", async ({
  page,
}) => {
  await openEditor(page, `${app.url}translate/`);
  await addCulture(page, 'it');
  await edit(page, 'App', 'hello', 'en', 'Good day');
  await pick(page, 'App', 'hello', 'it');
  await button(page, 'Suggest a translation').click();
  await expect(panel(page)).toContainText('Suggestion from custom');
  await expect(field(page)).toHaveValue('');
  await expectAccessible(page);
  await button(page, 'Apply').click();
  await expect(field(page)).toHaveValue('GOOD DAY');
  await field(page).fill('typo');
  await page.keyboard.press('Escape');
  await expect(selected(page).getByRole('img', { name: 'Unreviewed' })).toBeVisible();

  await page.getByLabel('Search').fill('');
  await button(page, 'Suggest for Italian').click();
  await expect(page.getByText('Suggestions: 3')).toBeVisible();
  await edit(page, 'App', 'bye', 'it', 'Ciao');
  await button(page, 'Apply all').click();
  await save(page);
  expect(JSON.parse(await app.read(`${FOLDER}/App.it.json`))).toMatchObject({
    hello: 'GOOD DAY',
    bye: 'Ciao',
    thanks: 'THANKS, {{name}}',
    cats_one: '{{count}} CAT',
    cats_other: '{{count}} CATS',
  });
  expect(await flagged('it')).toEqual(['hello unreviewed', 'thanks unreviewed', 'cats unreviewed']);
  const served = await page.request.get(`${app.url}@id/__x00__patois/resource-files`);
  expect(await served.text()).toContain('custom');
  expect(await served.text()).not.toContain(SECRET);
});

test('offers no suggestion that fails the checks, and says which', async ({ page }) => {
  await openEditor(page, `${app.url}translate/`);
  await addCulture(page, 'nl');
  await button(page, 'Suggest for Dutch').click();
  await expect(page.getByRole('alert')).toContainText('App "thanks"');
  await expect(page.getByText('Suggestions: 2')).toBeVisible();
});

test('names the line of a damaged state file, and saves nothing', async ({ page }) => {
  await record('de', [{ key: 'bye', text: 'Tschüss' }]);
  await openEditor(page, `${app.url}translate/`);
  await edit(page, 'App', 'hello', 'de', 'Servus');
  const state = `${FOLDER}/.patois/de.jsonl`;
  await app.write({ [state]: `${await app.read(state)}<<<<<<< ours\n` });
  await expect(page.getByRole('alert')).toContainText('.patois/de.jsonl:4');
  await button(page, 'Save to the files').click();
  await expect(page.getByText('Nothing was saved')).toBeVisible();
  expect(await app.read(`${FOLDER}/App.de.json`)).not.toContain('Servus');
  await app.remove(state);
});
