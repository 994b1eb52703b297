import { gate } from '../support/faults.ts';
import { expect, heading, link, open, selector, started, test } from './test.ts';

test('a protected page never shows before sign-in, and the return URL leads back to it', async ({ page }) => {
  await page.addInitScript(() => {
    const look = () => {
      window.sawSecret ||= document.body?.textContent.includes('Secret');
    };
    new MutationObserver(look).observe(document, { childList: true, subtree: true, characterData: true });
  });
  await open(page, 'de/');
  await open(page, 'de/vault/?tab=2');
  await expect(page).toHaveURL('de/login/?returnUrl=%2Fvault%2F%3Ftab%3D2');
  expect(await page.evaluate(() => window.sawSecret)).toBe(false);

  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.locator('section')).toHaveText('Secret Hallo vault');
  await expect(page).toHaveURL('de/vault/?tab=2');
  await page.goBack();
  await expect(heading(page)).toHaveText('Hallo home');
});

test('links, a switch and Back follow a localized path', async ({ page, seen }) => {
  await open(page, 'de/');
  await link(page, '/weather/').click();
  await expect(page).toHaveURL('de/wetter/');
  await expect(link(page, '/weather/')).toHaveAttribute('aria-current', 'page');
  await selector(page).selectOption('en');
  await expect(page).toHaveURL('en/weather/');
  await expect(heading(page)).toHaveText('Hello weather');
  await page.goBack();
  await expect(link(page, '/weather/')).toHaveAttribute('href', '/de/wetter/');
  expect(seen.loads).toEqual(['/de/']);

  await open(page, 'de/weather/?day=2');
  await expect(page).toHaveURL('de/wetter/?day=2');
});

for (const [url, text] of [
  ['de/wetter/', 'Hallo weather'],
  ['tags/c%2B%2B/', 'Hello c++'],
]) {
  test(`/${url} has status 200, and its text before the app's code`, async ({ page, site }) => {
    const code = gate(site, /assets\/index-/);
    const response = await page.goto(url, { waitUntil: 'commit' });
    expect(response.status()).toBe(200);
    await expect(heading(page)).toHaveText(text);
    code.open();
    await started(page);
    await expect(heading(page)).toHaveText(text);
  });
}
