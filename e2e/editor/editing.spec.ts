import { readPolicy } from '../support/server.ts';
import { expect, expectAccessible, open, selector, test } from '../support/test.ts';
import {
  addCulture,
  button,
  edit,
  field,
  grid,
  header,
  keys,
  openEditor,
  openFiles,
  panel,
  pick,
  previewLines,
  selected,
} from './editor.ts';

const SHOP = {
  'Shop.json': `{
  // Shown above the basket
  "greeting": "Hello, {{name}}",
  "items_one": "{{count}} item",
  "items_other": "{{count}} items",
  "terms": "Read the <link>terms</link>",
  "leave": "Goodbye"
}`,
  'Shop.de.json': {
    greeting: 'Hallo, {{name}}',
    items_one: '{{count}} Ding',
    items_other: '{{count}} Dinge',
    terms: 'Lies die AGB',
  },
};

test.describe('with opened files', () => {
  test.beforeEach(async ({ page }) => {
    await openEditor(page);
    await openFiles(page, SHOP);
  });

  test('shows one row for all the forms of a plural, and coverage that follows the edits', async ({
    page,
  }) => {
    await expect(keys(page)).toHaveText(['greeting', 'items', 'terms', 'leave']);
    await expect(header(page, 'German')).toContainText('75%');
    await edit(page, 'Shop', 'leave', 'de', 'Tschüss');
    await expect(header(page, 'German')).toContainText('100%');
  });

  test('searches keys, texts and comments, and takes the query literally', async ({ page }) => {
    for (const [query, found] of [
      ['LEAV', ['leave']],
      ['dinge', ['items']],
      ['basket', ['greeting']],
      ['{{name', ['greeting']],
      ['.*(', []],
    ]) {
      await page.getByLabel('Search').fill(query);
      await expect(keys(page)).toHaveText(found);
    }
    await expectAccessible(page);
  });

  test('filters missing, faulty and edited entries, and keeps a mended row until it is left', async ({
    page,
  }) => {
    await page.getByLabel('Show').selectOption('faulty');
    await expect(keys(page)).toHaveText(['terms']);
    await page.getByLabel('Show').selectOption('missing');
    await expect(keys(page)).toHaveText(['leave']);
    await field(page).fill('Tschüss');
    await expect(header(page, 'German')).toContainText('100%');
    await expect(field(page)).toBeFocused();
    await page.getByLabel('Show').selectOption('edited');
    await expect(keys(page)).toHaveText(['leave']);
    await page.getByLabel('Show').selectOption('missing');
    await expect(keys(page)).toHaveText([]);
  });

  test('is edited by keyboard alone', async ({ page }) => {
    const { keyboard } = page;
    await grid(page).focus();
    await keyboard.type('Servus');
    await keyboard.press('Shift+Enter');
    await keyboard.type('du');
    await expect(field(page)).toHaveValue('Servus\ndu');
    await keyboard.press('Enter');
    await expect(grid(page)).toBeFocused();
    await expect(selected(page)).toHaveText('{{count}} Dinge');

    await keyboard.press('F2');
    await keyboard.type('!');
    await keyboard.press('Enter');
    await keyboard.type('gone');
    await keyboard.press('Escape');
    await expect(grid(page)).toBeFocused();
    await expect(previewLines(page)).toHaveText(['1 Ding!', '2 Dinge']);

    await keyboard.press('Control+End');
    await keyboard.press('ArrowLeft');
    await expect(selected(page)).toHaveText('Goodbye');
    await expect(grid(page)).toHaveAttribute(
      'aria-activedescendant',
      await selected(page).getAttribute('id'),
    );
  });

  test('starts an edit with a letter of any keyboard', async ({ page, context }) => {
    await grid(page).focus();
    const session = await context.newCDPSession(page);
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'Ж', text: 'Ж' });
    await expect(field(page)).toHaveValue('Ж');
  });

  test('leaves Enter to an input method that is composing', async ({ page }) => {
    await field(page).focus();
    await field(page).dispatchEvent('keydown', { key: 'Enter', isComposing: true });
    await expect(field(page)).toBeFocused();
  });

  test('checks each edit, and takes the finding back when it is reverted', async ({ page }) => {
    await edit(page, 'Shop', 'greeting', 'de', 'Hallo, {{nome}}');
    await expect(field(page)).toHaveAccessibleDescription(
      /uses \{\{nome\}\}, but the source has \{\{name\}\}/,
    );
    await expect(selected(page).getByRole('img', { name: 'Error' })).toBeVisible();
    await button(page, 'Revert').click();
    await expect(field(page)).toHaveValue('Hallo, {{name}}');
    await expect(selected(page).getByRole('img')).toHaveCount(0);
  });

  test('checks the translations again when the source changes', async ({ page }) => {
    await edit(page, 'Shop', 'greeting', 'en', 'Hello, {{user}}');
    await pick(page, 'Shop', 'greeting', 'de');
    await expect(panel(page)).toContainText('the source has {{user}}');
  });

  test('offers the plural forms of an added culture, and previews each', async ({ page }) => {
    await addCulture(page, 'pl_pl');
    await expect(header(page, 'Polish (Poland)')).toContainText('0%');
    await pick(page, 'Shop', 'items', 'pl-PL');
    await page.getByLabel('one 1').fill('{{count}} rzecz');
    await expect(panel(page)).toContainText('has no _few (2, 3, 4, …), _many');
    await page.getByLabel('few 2').fill('{{count}} rzeczy');
    await page.getByLabel('many 5').fill('{{count}} rzeczy!');
    await page.getByLabel('other 1.5').fill('{{count, number}} rzeczy?');
    await expect(previewLines(page)).toHaveText(['1 rzecz', '2 rzeczy', '5 rzeczy!', '1,5 rzeczy?']);
    await expect(panel(page)).not.toContainText('has no');
  });

  test('refuses a word that is no culture', async ({ page }) => {
    await addCulture(page, '../italian');
    await expect(page.getByRole('alert')).toContainText('Use a language tag');
    await expect(grid(page)).toHaveAttribute('aria-colcount', '3');
  });

  test("shows the source's comment, and markup in a text as text", async ({ page }) => {
    await edit(page, 'Shop', 'greeting', 'de', '<img src=x> {{name}}');
    await expect(panel(page)).toContainText('Shown above the basket');
    await expect(previewLines(page)).toHaveText(['<img src=x> {{name}}']);
  });
});

test('previews and checks ICU messages once their syntax is chosen', async ({ page }) => {
  await openEditor(page);
  await openFiles(page, { 'en.json': { cats: '{n, plural, =0 {No cats} one {# cat} other {# cats}}' } });
  await page.getByLabel('JSON syntax').selectOption('icu');
  await expect(previewLines(page)).toHaveText(['No cats', '1 cat', '2 cats']);
  await field(page).fill('{n, plural, one {# cat}');
  await expect(panel(page)).toContainText('The syntax is invalid');
});

test('renders a bounded part of 10,000 keys by 50 cultures, wherever it is scrolled', async ({ page }) => {
  const languages =
    'af am ar az be bg bn bs ca cs cy da de el es et eu fa fi fr ga gl gu he hi hr hu hy is it ja ka kk km kn ko lt lv mk ml mn mr ms nb ne nl pl pt ro';
  const file = (tag) =>
    Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`k${index}`, `${tag} ${index}`]));
  await openEditor(page);
  await openFiles(
    page,
    Object.fromEntries(['en', ...languages.split(' ')].map((tag) => [`Big.${tag}.json`, file(tag)])),
  );
  const expectBounded = async () => expect(await grid(page).locator('*').count()).toBeLessThan(800);
  await expect(grid(page)).toHaveAttribute('aria-rowcount', '10001');
  await expect(grid(page)).toHaveAttribute('aria-colcount', '51');
  await expectBounded();

  await grid(page).evaluate((element) => element.scrollTo(element.scrollWidth, element.scrollHeight / 2));
  await expect(page.getByText('ro 5002')).toBeVisible();
  await expect(selected(page)).toHaveText('af 0');
  await expectBounded();

  await grid(page).press('Control+End');
  await expect(selected(page)).toHaveText('ro 9999');
  await selected(page).click({ trial: true });
  await expectBounded();
  await page.getByLabel('Search').fill('ko 7777');
  await expect(keys(page)).toHaveText(['k7777']);
});

test("follows the host's culture, and mirrors the grid and its keys in Arabic", async ({ page }) => {
  await openEditor(page);
  await selector(page).selectOption('ar');
  await expect(page.getByRole('columnheader').first()).toHaveText('المفتاح');
  await grid(page).press('Home');
  await grid(page).press('ArrowLeft');
  await expect(selected(page)).toHaveAttribute('aria-colindex', '3');
  await grid(page).press('End');
  await selected(page).scrollIntoViewIfNeeded();
  await expect(selected(page)).toBeInViewport({ ratio: 0.9 });
  await expect(selected(page)).toHaveAttribute(
    'aria-colindex',
    await grid(page).getAttribute('aria-colcount'),
  );
});

for (const [culture, colorScheme, width] of [
  ['en', 'light', 1280],
  ['ar', 'dark', 320],
]) {
  test(`is accessible under the strict policy: ${culture}, ${colorScheme}, ${width} pixels`, async ({
    page,
    site,
  }) => {
    const problems = [];
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('pageerror', ({ message }) => problems.push(message));
    site.headers['Content-Security-Policy'] = await readPolicy(site.folder);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await openEditor(page, `${culture}/translate/`);
    await field(page).fill('{{nothing}}');
    await page.locator('.pt-faults p').waitFor();
    await expect(previewLines(page)).toHaveCount(1);
    expect(problems).toEqual([]);
    await expect(page.locator('h1')).toHaveCount(1);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await expectAccessible(page);
  });
}

test('costs the home page no request', async ({ page, site }) => {
  await open(page, '');
  expect(site.requests.filter((url) => /translate|resource-files/i.test(url))).toEqual([]);
});

test('fills a window of 1366 × 768, with five languages and the draft in view', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await openEditor(page);
  await field(page).fill('x');
  await expect(button(page, 'Download all')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('[role=columnheader][aria-colindex="6"]')).toBeInViewport({ ratio: 0.99 });
  expect((await grid(page).boundingBox()).height).toBeGreaterThan(768 * 0.6);
});

test('keeps the search within its place in a narrow window', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 760 });
  await openEditor(page);
  const place = await page.locator('.pt-search').boundingBox();
  expect((await page.getByLabel('Search').boundingBox()).width).toBeLessThanOrEqual(place.width);
});

test('shows each placeholder of a right-to-left text in one piece, and all of them in order', async ({
  page,
}) => {
  await openEditor(page);
  const text = '{{a}} {{b}} رقم {{index, number}}';
  await openFiles(page, { 'Feed.json': { line: text }, 'Feed.ar.json': { line: text } });
  for (const shown of [selected(page), page.locator('.pt-in-order')]) {
    await expect(shown.locator('.pt-code')).toHaveText(['{{a}}', '{{b}}', '{{index, number}}']);
    const codes = await shown.locator('.pt-code').evaluateAll((elements) =>
      elements.map(({ firstChild }) =>
        Array.from(firstChild.data, (_, index) => {
          const range = new Range();
          range.setStart(firstChild, index);
          range.setEnd(firstChild, index + 1);
          return range.getBoundingClientRect().x;
        }),
      ),
    );
    for (const lefts of codes) expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
    expect(codes[0][0]).toBeGreaterThan(codes[1][0]);
  }
});

test("suggests with the browser's translator where there is one", async ({ page }) => {
  await page.addInitScript(() => {
    window.Translator = {
      availability: async ({ targetLanguage }) => (targetLanguage === 'zu' ? 'unavailable' : 'downloadable'),
      create: async ({ targetLanguage }) => ({ translate: async (text) => `${text} (${targetLanguage})` }),
    };
  });
  await openEditor(page);
  await openFiles(page, SHOP);
  await button(page, 'Suggest for German').click();
  await button(page, 'Apply all').click();
  await page.getByLabel('Show').selectOption('unreviewed');
  await expect(keys(page)).toHaveText(['leave']);
  await expect(field(page)).toHaveValue('Goodbye (de)');
  await addCulture(page, 'zu');
  await page.getByLabel('Show').selectOption('all');
  await button(page, 'Suggest a translation').click();
  await expect(page.getByRole('alert')).toContainText('cannot translate from en to zu');
});

test('offers no suggestions in a browser with no translator', async ({ page }) => {
  await page.addInitScript(() => delete window.Translator);
  await openEditor(page);
  await expect(page.getByRole('button', { name: 'Suggest' })).toHaveCount(0);
});
