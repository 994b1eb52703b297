import { expect, open } from '../plugin/tiny-app.ts';
import { expectAccessible } from '../support/test.ts';
import { early, test } from './built-app.ts';

const button = (page, name) => page.getByRole('button', { name });

async function save(page) {
  await button(page, 'save').click();
  await expect(page.locator('pre')).not.toBeEmpty();
  return JSON.parse(await page.locator('pre').textContent());
}

async function fillRow(page, row, amount, payer) {
  await page.getByLabel('Amount').nth(row).fill(amount);
  await page.getByRole('radiogroup', { name: 'Paid by' }).nth(row).getByLabel(payer).check();
}

async function fillIn(page) {
  await page.getByLabel('Vendor').fill('Ada');
  await page.getByLabel('Kind').selectOption('travel');
  await fillRow(page, 0, '€1', 'me');
}

test('a form filled in before the app came is saved whole, after a lazy component has opened beside it', async ({
  page,
  site,
}) => {
  await early(page, site, '/bill/', async () => {
    await fillIn(page);
    await page.getByLabel('Time').fill('3pm');
    await page.getByLabel('Billable').check();
    await page.getByLabel('Note').fill('late');
  });
  await button(page, 'comment').click();
  await expect(page.getByLabel('comment')).toBeVisible();
  expect(await save(page)).toEqual({
    vendor: { name: 'Ada' },
    kind: 'travel',
    at: '15:00',
    note: 'late',
    items: [{ amount: 1, payer: 'me', billable: true }],
  });
});

test('rows keep their choices and the focus as they move', async ({ page }) => {
  await open(page, '/bill/');
  await fillIn(page);
  for (const [row, payer] of [
    [1, 'firm'],
    [2, 'me'],
  ]) {
    await button(page, 'add').click();
    await fillRow(page, row, `${row + 1}`, payer);
  }
  await button(page, 'up').nth(2).press('Enter');
  await expect(button(page, 'up').nth(1)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(page, 'up').nth(0)).toBeFocused();
  await button(page, 'remove').nth(1).press('Enter');
  await expect(page.getByRole('group', { name: 'Items' })).toBeFocused();
  expect(await page.$$eval('[type=radio]:checked', (all) => all.map(({ value }) => value))).toEqual([
    'me',
    'firm',
  ]);
  expect((await save(page)).items).toEqual([
    { amount: 3, payer: 'me', billable: false },
    { amount: 2, payer: 'firm', billable: false },
  ]);
});

test('a summary names the row of a problem and leads to its control, and all of it is accessible', async ({
  page,
}) => {
  await open(page, '/bill/');
  await button(page, 'save').click();
  await page.getByRole('link', { name: 'Items, row 1: Paid by: Fill in this field.' }).click();
  await expect(page.getByRole('radio', { name: 'me' })).toBeFocused();
  await expectAccessible(page);
});
