import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readPolicy } from '../support/server.ts';
import { expect, test } from '../support/test.ts';
import {
  addCulture,
  button,
  chooseFiles,
  download,
  edit,
  field,
  kept,
  keys,
  openEditor,
  openFiles,
} from './editor.ts';

const resx = (value, comment = '') =>
  `<?xml version="1.0" encoding="utf-16"?>\r\n<root>\r\n\t<!-- kept -->\r\n\t<data name="Title">\r\n\t\t<value>${value}</value>${comment}\r\n\t</data>\r\n</root>`;
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test.beforeEach(({ page }) => openEditor(page));

test("downloads one of the site's files, unchanged but for the edit", async ({ page }) => {
  await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
  const original = await readFile('public/resources/Counter.de.json', 'utf8');
  const { name, bytes } = await download(page, 'Download Counter.de.json');
  expect(name).toBe('Counter.de.json');
  expect(`${bytes}`).toBe(original.replace(/("reset": )".*"/, '$1"Von vorn"'));
});

test("keeps a JSON file's mark, comments, spacing and line ends", async ({ page }) => {
  const json = (text) => `\uFEFF{\r\n\t/* first */ "a" : "${text}",\r\n\t"b":["x","y"],\r\n}`;
  await openFiles(page, { 'Odd.json': json('one') });
  await edit(page, 'Odd', 'a', 'en', 'two');
  expect(`${(await download(page, 'Download Odd.json')).bytes}`).toBe(json('two'));
});

test('gives a UTF-16 .resx file back in UTF-16, with the text and the comment, after a reload too', async ({
  page,
}) => {
  await openFiles(page, { 'Form.resx': utf16(resx('Title')), 'Form.de.resx': utf16(resx('Titel')) });
  await edit(page, 'Form', 'Title', 'de', 'Dies & das');
  await page.getByLabel('Comment', { exact: true }).fill('Kurz');
  await kept(page);
  await page.reload();
  const { bytes } = await download(page, 'Download Form.de.resx');
  expect(bytes).toEqual(utf16(resx('Dies &amp; das', '\r\n\t\t<comment>Kurz</comment>')));
});

test('says why a text cannot go into its file, and keeps it in the draft', async ({ page }) => {
  await openFiles(page, { 'Form.resx': resx('Title') });
  await field(page).fill('bell \u0007');
  await button(page, 'Download Form.resx').click();
  await expect(page.getByRole('alert')).toContainText('XML cannot hold the character U+0007');
  await expect(field(page)).toHaveValue('bell \u0007');
});

test('opens dropped files', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{ "dropped": "Yes" }'], 'Drop.json'));
    return transfer;
  });
  await page.locator('h1').dispatchEvent('drop', { dataTransfer });
  await expect(keys(page)).toHaveText(['dropped']);
});

for (const way of ['chosen', 'dropped']) {
  test(`keeps the layout of a ${way} folder, for a new culture too`, async ({ page }, testInfo) => {
    const folder = testInfo.outputPath('locales');
    for (const tag of ['en', 'fr']) {
      await mkdir(join(folder, tag), { recursive: true });
      await writeFile(join(folder, tag, 'menu.json'), `{ "open": "${tag}" }`);
    }
    await writeFile(join(folder, 'notes.txt'), 'not a resource');
    if (way === 'chosen') await page.locator('input[webkitdirectory]').setInputFiles(folder);
    else {
      const session = await page.context().newCDPSession(page);
      const drag = { x: 200, y: 200, data: { items: [], files: [folder], dragOperationsMask: 1 } };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, ...drag });
    }
    await expect(keys(page)).toHaveText(['open']);
    await addCulture(page, 'it');
    await field(page).fill('Apri');
    const archive = `${(await download(page, 'Download all')).bytes}`;
    expect(archive).toContain('locales/fr/menu.json{ "open": "fr" }');
    expect(archive).toContain('locales/it/menu.json{\n  "open": "Apri"\n}');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('names each file that it cannot open, and opens the rest', async ({ page }) => {
  await chooseFiles(page, { 'Good.json': { fine: 'Fine' }, 'Bad.json': '{\n "a": }', 'photo.png': 'x' });
  await expect(page.getByRole('alert')).toContainText('Bad.json:2:');
  await expect(page.getByRole('alert')).toContainText('photo.png  This is not a resource file');
  await expect(keys(page)).toHaveText(['fine']);
});

test("closes opened files after asking, and leaves the site's draft alone", async ({ page }) => {
  await edit(page, 'Counter', 'reset', 'de', 'Von vorn');
  await openFiles(page, { 'Counter.de.json': { reset: 'Anders' } });
  await edit(page, 'Counter', 'reset', 'de', 'Ganz anders');
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Close the files').click();
  await kept(page);
  await page.reload();
  expect(`${(await download(page, 'Download Counter.de.json')).bytes}`).toContain('Von vorn');
  await expect(page.getByLabel('Files', { exact: true })).toHaveCount(0);
});

for (const policy of ['the strict policy', 'a policy that allows no worker']) {
  test(`opens a large file whole, and names the fault in another, under ${policy}`, async ({
    page,
    site,
  }) => {
    const allowsWorker = policy === 'the strict policy';
    const strict = await readPolicy(site.folder);
    site.headers['Content-Security-Policy'] = allowsWorker ? strict : strict.replace(' patois-editor', '');
    await openEditor(page);
    let workers = 0;
    page.on('worker', () => workers++);
    const messages = Array.from({ length: 12_000 }, (_, index) => [`key${index}`, `Text number ${index}`]);
    const json = JSON.stringify(Object.fromEntries(messages));
    await chooseFiles(page, { 'Big.json': json, 'Torn.json': json.slice(0, -1) });
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '12001');
    await expect(page.getByRole('alert')).toContainText('Torn.json:1:');
    expect(workers).toBe(Number(allowsWorker));
  });
}
