import { readFile } from 'node:fs/promises';
import { expect, test } from '../support/test.ts';
import {
  addCulture,
  button,
  download,
  edit,
  field,
  header,
  kept,
  keys,
  openEditor,
  openFiles,
  panel,
  pick,
} from './editor.ts';

/** Users have drafts in this format. A change to this file needs a new format number, and code to read the old. */
const FORMAT_1 = JSON.parse(await readFile(new URL('drafts-v1.json', import.meta.url), 'utf8'));

/** Puts records into the database with plain IndexedDB, and gives all that it holds. Bytes go as text. */
const stored = (page, records = []) =>
  page.evaluate(async (added) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const opening = indexedDB.open('patois-drafts:/');
    opening.onupgradeneeded = () => opening.result.createObjectStore('drafts');
    const database = await done(opening);
    const store = database.transaction('drafts', 'readwrite').objectStore('drafts');
    for (const [key, value] of added)
      store.put(value.bytes ? { bytes: new TextEncoder().encode(value.bytes) } : value, key);
    const [names, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    await new Promise((resolve) => (store.transaction.oncomplete = resolve));
    database.close();
    return values.map((value, index) => [
      names[index],
      value.bytes ? { bytes: new TextDecoder().decode(value.bytes) } : value,
    ]);
  }, records);

async function openWith(page, records) {
  await page.goto('icon.svg');
  await stored(page, records);
  await openEditor(page);
}

/** Serves the files as a later deploy would have them. */
function deployChange(site, change) {
  site.handle = async ({ request, response, send }) => {
    if (!request.url.includes('resource-files')) return send();
    const chunk = await readFile(site.folder + request.url, 'utf8');
    response
      .writeHead(200, { 'Content-Type': 'text/javascript', 'Cache-Control': 'no-store' })
      .end(change(chunk));
  };
}

test('writes format 1', async ({ page }) => {
  await openEditor(page);
  await addCulture(page, 'it');
  await openFiles(page, { 'Menu.json': '{"open":"Open"}', 'Menu.de.json': '{"open":"Öffnen"}' });
  await page.getByLabel('JSON syntax').selectOption('icu');
  await page.getByLabel('Source language').selectOption('en');
  await edit(page, 'Menu', 'open', 'de', 'Aufmachen');
  await page.getByLabel('Comment', { exact: true }).fill('A verb');
  await kept(page);
  expect(await stored(page)).toEqual(FORMAT_1);
});

test('reads format 1, and leaves alone what it does not know', async ({ page }) => {
  const unknown = [
    [['edit', 'app', 'broken'], 7],
    [['glossary', 'app'], { words: [] }],
  ];
  const rivalled = [
    ['edit', 'app', 'Counter', 'it', 'reset', 'text'],
    { value: 'Azzera', base: '', rivals: ['Da capo'] },
  ];
  await openWith(page, [...FORMAT_1, ...unknown, rivalled]);
  await expect(field(page)).toHaveValue('Aufmachen');
  await expect(page.getByLabel('Comment', { exact: true })).toHaveValue('A verb');
  await expect(page.getByLabel('JSON syntax')).toHaveValue('icu');
  await page.getByLabel('Files', { exact: true }).selectOption('app');
  await pick(page, 'Counter', 'reset', 'it');
  await expect(panel(page)).toContainText('Another tab wrote: Da capo');

  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Discard').click();
  await expect(header(page, 'Italian')).toHaveCount(0);
  await kept(page);
  expect(await stored(page)).toEqual(expect.arrayContaining(unknown));
});

test('keeps a text over a reload, though its field was never left', async ({ page }) => {
  await openEditor(page);
  await addCulture(page, 'it');
  await edit(page, 'Counter', 'reset', 'it', 'Azzera');
  await kept(page);
  await page.reload();
  await pick(page, 'Counter', 'reset', 'it');
  await expect(field(page)).toHaveValue('Azzera');
});

test('lays the draft over the files of a new deploy, and asks where both changed a text', async ({
  page,
  site,
}) => {
  await openEditor(page);
  await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
  await edit(page, 'Counter', 'add', 'de', 'Plus eins');
  await kept(page);
  deployChange(site, (chunk) =>
    chunk.replaceAll('Zurücksetzen', 'Auf null').replaceAll('Zähler', 'Zählwerk'),
  );
  await page.reload();

  await button(page, 'Show them').click();
  await expect(keys(page)).toHaveText(['reset']);
  await expect(field(page)).toHaveValue('Von vorn');
  await expect(panel(page)).toContainText('The file now has: Auf null');
  await button(page, 'Keep mine').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  const file = JSON.parse((await download(page, 'Download Counter.de.json')).bytes);
  expect(file).toMatchObject({ title: 'Zählwerk', reset: 'Von vorn', add: 'Plus eins' });
});

test('forgets an edit that a deploy has taken up, and keeps one whose resource is gone', async ({
  page,
  site,
}) => {
  await openEditor(page);
  await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
  await edit(page, 'Weather', 'title', 'de', 'Aussichten');
  await kept(page);
  deployChange(site, (chunk) =>
    chunk.replaceAll('Zurücksetzen', 'Von vorn').replaceAll('"Weather.', '"Sky.'),
  );
  await page.reload();
  await pick(page, 'Weather', 'title', 'de');
  await expect(field(page)).toHaveValue('Aussichten');
  await kept(page);
  expect((await stored(page)).map(([key]) => key[2])).not.toContain('Counter');
});

test("shows each tab the other's edits, and keeps both", async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await openEditor(tab);
  await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
  await edit(other, 'Counter', 'add', 'de', 'Plus eins');
  await pick(page, 'Counter', 'add', 'de');
  await expect(field(page)).toHaveValue('Plus eins');
  await other.reload();
  const file = JSON.parse((await download(other, 'Download Counter.de.json')).bytes);
  expect(file).toMatchObject({ reset: 'Von vorn', add: 'Plus eins' });
});

test('keeps both texts when two tabs edit one cell before hearing of each other', async ({
  page,
  context,
}) => {
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  const other = await context.newPage();
  for (const tab of [page, other]) await openEditor(tab);
  await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
  await kept(page);
  await pick(other, 'Counter', 'reset', 'de');
  await other.keyboard.type('Auf null');
  await kept(other);
  await expect(field(other)).toHaveValue('Auf null');
  await expect(panel(other).locator('q')).toHaveText(['Von vorn']);
  await button(other, 'Use this').click();
  await expect(field(other)).toHaveValue('Von vorn');
  await expect(other.getByRole('alert')).toHaveCount(0);
});

test('works without IndexedDB, says so, and asks before the page is left', async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await openEditor(page);
  await expect(page.getByRole('alert')).toContainText('cannot keep your draft');
  await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
  expect(`${(await download(page, 'Download Counter.de.json')).bytes}`).toContain('Von vorn');
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe('beforeunload');
  await dialog.accept();
});

test('says so when the disk is full, and stores the edit once there is room', async ({ page }) => {
  await openEditor(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.makeRoom = () => (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
  await expect(page.getByRole('alert')).toContainText('cannot keep your draft');
  await page.evaluate(() => void window.makeRoom());
  await button(page, 'Try again').click();
  await kept(page);
  await page.reload();
  await pick(page, 'Counter', 'reset', 'de');
  await expect(field(page)).toHaveValue('Von vorn');
});

for (const moment of ['before', 'after']) {
  test(`does not touch drafts of a newer format, stored ${moment} the page opened`, async ({ page }) => {
    const newer = [
      ['format', 2],
      [['edit', 'app', 'Counter', 'de', 'reset', 'text'], { value: 'Neuer', base: '', history: [] }],
    ];
    await openWith(page, moment === 'before' ? newer : []);
    if (moment === 'after') await stored(page, newer);
    await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
    await expect(page.getByRole('alert')).toContainText('A newer version');
    await expect(field(page)).toHaveValue('Von vorn');
    expect(await stored(page)).toEqual(newer);
  });
}
