import { expect, open } from '../plugin/tiny-app.ts';
import { gate } from '../support/faults.ts';
import { test } from './built-app.ts';

const button = (page, name) => page.getByRole('button', { name });

/** Opens the page, and gives what it writes to the console from then on. */
async function openWork(page) {
  await open(page, '/work/');
  const logged = [];
  page.on('console', (entry) => {
    if (!entry.location().url.endsWith('.ico')) logged.push(entry.text());
  });
  return logged;
}

test('a form and a timer go on after a lazy dialog has opened beside them', async ({ page }) => {
  await openWork(page);
  await button(page, 'dialog').click();
  await expect(page.getByLabel('comment')).toBeVisible();
  await expect(page.locator('time')).not.toHaveText(await page.locator('time').textContent());
  await button(page, 'save').click();
  await expect(button(page, 'save')).toHaveText('save: true');
});

test('the service of a component that goes while its text loads is disposed', async ({ page, site }) => {
  const text = gate(site, /Bill/);
  const logged = await openWork(page);
  await button(page, 'text').click();
  await text.reached;
  await button(page, 'text').click();
  await expect.poll(() => logged).toEqual(['made', 'disposed']);
});

for (const [failure, name, trace] of [
  ["a save that the app's own timeout aborts", 'time out', 'AbortError'],
  ['a failed load that nobody reads', 'load', 'unread'],
]) {
  test(`${failure} is logged, and shows no bar`, async ({ page }) => {
    const logged = await openWork(page);
    await button(page, name).click();
    await expect.poll(() => logged).toEqual([expect.stringContaining(trace)]);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test("a failure at the end of a chain reaches the dispatcher's onError", async ({ page }) => {
  await openWork(page);
  await button(page, 'chain').click();
  await expect(button(page, 'chain')).toHaveText('chain: Error: failed');
});
