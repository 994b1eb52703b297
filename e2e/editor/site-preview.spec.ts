import { readPolicy } from '../support/server.ts';
import {
  expect,
  expectAccessible,
  saveCulture,
  savedCulture,
  selector,
  started,
  test,
} from '../support/test.ts';
import { addCulture, button, edit, field, kept, openEditor, pick } from './editor.ts';

const html = (page) => page.locator('html');

async function previewHebrew(page, url) {
  await openEditor(page, url);
  await addCulture(page, 'he');
  await edit(page, 'Home', 'heading', 'he', 'שלום');
  await edit(page, 'Counter', 'title', 'he', 'מונה');
  await button(page, 'See the site in Hebrew').click();
  await expect(page.locator('h1')).toHaveText('שלום');
}

test('shows the site in a culture that only the draft has, with fallback for the rest', async ({
  page,
  site,
}) => {
  site.headers['Content-Security-Policy'] = await readPolicy(site.folder);
  await previewHebrew(page);
  await expect(html(page)).toHaveAttribute('dir', 'rtl');
  await expect(selector(page)).toHaveValue('he');
  await page.getByRole('link', { name: 'Counter', exact: true }).click();
  await expect(page.locator('h1')).toHaveText('מונה');
  await expectAccessible(page);
  expect(site.requests.filter((url) => url.includes('.he.'))).toEqual([]);

  await button(page, 'Back to the editor').click();
  await expect(field(page)).toHaveValue('מונה');
  await pick(page, 'Translate', 'title', 'he');
  await field(page).fill('תרגום');
  await expect(page.locator('h1')).toHaveText('תרגום');
});

test('leaves the saved choice as it was, through switches and a reload', async ({ page }) => {
  await saveCulture(page, 'en-GB');
  await previewHebrew(page, 'en/translate/');
  for (const culture of ['fr', 'he']) {
    await selector(page).selectOption(culture);
    await expect(html(page)).toHaveAttribute('lang', culture);
  }
  expect(await savedCulture(page)).toBe('en-GB');
  await page.reload();
  await started(page);
  await expect(html(page)).toHaveAttribute('lang', 'en');
});

test("keeps a draft culture out of the URL's prefix", async ({ page, site }) => {
  await previewHebrew(page, 'en/translate/');
  await page.goBack();
  await expect(html(page)).toHaveAttribute('lang', 'en');
  await selector(page).selectOption('he');
  await expect(page).toHaveURL(`${site.url}translate/`);
  await expect(html(page)).toHaveAttribute('lang', 'he');
});

test('ends with the built text, cultures and saving back in place', async ({ page }) => {
  await openEditor(page);
  await addCulture(page, 'it');
  await edit(page, 'Home', 'heading', 'en', 'A draft');
  await kept(page);
  await button(page, 'See the site in English').click();
  await expect(page.locator('h1')).toHaveText('A draft');
  await selector(page).selectOption('it');
  await expect(html(page)).toHaveAttribute('lang', 'it');

  await button(page, 'End the preview').click();
  await expect(page.locator('h1')).not.toHaveText('A draft');
  await expect(html(page)).toHaveAttribute('lang', 'en');
  await expect(page.locator('option[value=it]')).toHaveCount(0);
  expect(await savedCulture(page)).toBeNull();
  await selector(page).selectOption('de');
  await expect(html(page)).toHaveAttribute('lang', 'de');
  expect(await savedCulture(page)).toBe('de');
});

test('edits in place during the preview, and at no other time', async ({ page, site }) => {
  site.headers['Content-Security-Policy'] = await readPolicy(site.folder);
  const altClick = () => page.locator('h1').click({ modifiers: ['Alt'] });
  await previewHebrew(page);
  await altClick();
  await expect(field(page)).toBeFocused();
  await page.keyboard.type('!');
  await expect(page.locator('h1')).toHaveText('שלום!');
  await page.keyboard.press('Enter');
  await button(page, 'End the preview').click();
  await expect(page.locator('.pt-theme')).toHaveCount(0);
  await page.evaluate(() => addEventListener('click', ({ altKey }) => (window.heardAltClick = altKey)));
  await altClick();
  expect(await page.evaluate(() => window.heardAltClick)).toBe(true);
});
