import { readFile } from 'node:fs/promises';
import { filesOf } from '../../fixtures/resources/sample-files.ts';
import { expect } from '../support/test.ts';

export const grid = (page) => page.getByRole('grid');
export const selected = (page) => page.locator('[role=gridcell][aria-selected=true]');
export const panel = (page) => page.locator('.pt-panel');
export const field = (page) => page.locator('textarea[name=text]').first();
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const keys = (page) => page.locator('[role=rowheader] bdi');
export const header = (page, name) => page.getByRole('columnheader').filter({ hasText: name });
export const previewLines = (page) => page.locator('.pt-preview samp');

/** Waits until every change so far is in IndexedDB. */
export const kept = (page) => expect(page.locator('[data-drafts]')).toHaveAttribute('data-drafts', 'saved');

export async function openEditor(page, url = 'translate/') {
  await page.goto(url);
  await page.locator('[data-checked]').waitFor();
}

/** Selects a cell as a translator would: by its culture and a search. */
export async function pick(page, resource, key, culture) {
  await page.getByLabel('Columns').selectOption(culture);
  await page.getByLabel('Search').fill(`${resource} ${key}`);
  const row = page.getByRole('row').filter({ has: page.locator(`[role=rowheader][title="${key}"]`) });
  await row.getByRole('gridcell').last().click();
  await expect(panel(page).getByRole('heading', { level: 2 })).toHaveText(key);
}

export async function edit(page, resource, key, culture, text) {
  await pick(page, resource, key, culture);
  await field(page).fill(text);
}

export async function addCulture(page, tag) {
  await page.getByLabel('New language').fill(tag);
  await button(page, 'Add').click();
}

export const chooseFiles = (page, contents) =>
  page
    .locator('input[type=file]:not([webkitdirectory])')
    .setInputFiles(
      filesOf(contents).map(({ path, bytes }) => ({ name: path, mimeType: '', buffer: Buffer.from(bytes) })),
    );

export async function openFiles(page, contents) {
  await chooseFiles(page, contents);
  await expect(page.getByLabel('Files', { exact: true })).toHaveValue('opened');
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}
