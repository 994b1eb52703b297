import { started } from '../support/test.ts';

// What a visitor does in examples/expenses. These find controls by name and role, so they serve in any language.

export const field = (page, name) => page.locator(`[name="${name}"]`);

export const submit = (page) => page.locator('button[type=submit]').click();

export const vendors = (page) => page.locator('.expenses a');

export const pathOf = (page) => decodeURI(new URL(page.url()).pathname);

export async function signIn(page, password = 'demo', email = 'ada@example.com') {
  await started(page);
  await field(page, 'email').fill(email);
  await field(page, 'password').fill(password);
  await submit(page);
}

/** From the list, and back to it. */
export async function addExpense(page, vendor, category, amount) {
  await page.locator('main a.primary').click();
  await field(page, 'vendor.name').fill(vendor);
  await field(page, 'category').selectOption(category);
  await field(page, 'items.0.description').fill('Receipt');
  await field(page, 'items.0.amount').fill(amount);
  await submit(page);
  await vendors(page).getByText(vendor).waitFor();
}
