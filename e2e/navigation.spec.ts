import { expect, open, saveCulture, savedCulture, selector, started, test } from './support/test.ts';

const link = (page, name) => page.getByRole('navigation').getByRole('link', { name });
const scrollY = (page) => page.evaluate(() => Math.round(scrollY));

test('a link changes page, title and focus without a load, and Back returns', async ({ page, site }) => {
  await open(page, '/');
  await link(page, 'Counter').click();
  await expect(page.locator('h1')).toHaveText('Counter');
  await expect(page.locator('h1')).toBeFocused();
  await expect(page).toHaveTitle('Counter');
  await expect(page.locator('nav [aria-current=page]')).toHaveText('Counter');
  await page.goBack();
  await expect(page).toHaveTitle(/^Patois/);
  expect(site.requests.filter((url) => url.endsWith('/'))).toEqual(['/']);
});

test('the old page stays until the text of the new one is there', async ({ page, site }) => {
  await open(page, '/');
  const asked = new Promise((resolve) => {
    site.handle = ({ request, send }) => (request.url.includes('parts/counter-') ? resolve(send) : send());
  });
  await link(page, 'Counter').click();
  const send = await asked;
  await expect(page.locator('h1')).toHaveText('Apps that open in your language');
  await expect(page).toHaveURL(site.url);
  send();
  await expect(page.locator('h1')).toHaveText('Counter');
});

test('hover and focus prefetch code and text', async ({ page, site }) => {
  await open(page, '/');
  await link(page, 'Counter').hover();
  await link(page, 'Weather').focus();
  const wanted = [
    '/assets/counter-',
    '/resources/Patois-parts/counter-',
    '/assets/weather-',
    '/resources/Patois-parts/weather-',
  ];
  await expect
    .poll(() => wanted.filter((start) => site.requests.some((url) => url.startsWith(start))))
    .toEqual(wanted);
});

test('scrolls to the top of a new page, and back to where it was on Back and on reload', async ({ page }) => {
  await page.setViewportSize({ width: 400, height: 400 });
  await open(page, '/');
  await page.evaluate(() => scrollTo(0, 700));
  await link(page, 'Weather').dispatchEvent('click');
  await expect(page.locator('h1')).toHaveText('Weather');
  expect(await scrollY(page)).toBe(0);
  await page.goBack();
  await expect.poll(() => scrollY(page)).toBe(700);
  await page.evaluate(() => scrollTo(0, 500));
  await page.reload();
  await started(page);
  await expect.poll(() => scrollY(page)).toBe(500);
});

test('a fragment link scrolls to its element and focuses it', async ({ page }) => {
  await page.setViewportSize({ width: 400, height: 300 });
  await open(page, '/');
  await page.getByRole('link', { name: 'Skip to content' }).press('Enter');
  await expect(page.locator('main')).toBeFocused();
  await expect(page).toHaveURL(/#content$/);
  expect(await scrollY(page)).toBeGreaterThan(0);
});

test("modified clicks, downloads, targets, files and outside links stay the browser's", async ({ page }) => {
  await open(page, '/');
  const taken = await page.evaluate(() => {
    const clicks = {
      plain: [{}, {}],
      ctrl: [{}, { ctrlKey: true }],
      meta: [{}, { metaKey: true }],
      shift: [{}, { shiftKey: true }],
      middle: [{}, { button: 1 }],
      download: [{ download: 'a' }, {}],
      target: [{ target: '_blank' }, {}],
      external: [{ rel: 'external' }, {}],
      file: [{ href: '/data/weather.json' }, {}],
      outside: [{ href: 'https://other.invalid/counter/' }, {}],
    };
    return Object.entries(clicks).flatMap(([name, [attributes, init]]) => {
      const anchor = Object.assign(document.createElement('a'), { href: '/counter/', ...attributes });
      let prevented;
      const stop = (event) => {
        prevented = event.defaultPrevented;
        event.preventDefault();
      };
      addEventListener('click', stop, { once: true });
      document
        .querySelector('footer')
        .appendChild(anchor)
        .dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }));
      return prevented ? name : [];
    });
  });
  expect(taken).toEqual(['plain']);
});

test('a prefix picks the culture and leaves the saved choice alone, links keep it, and a switch rewrites it', async ({
  page,
}) => {
  await saveCulture(page, 'de');
  await open(page, '/ja/counter/');
  await link(page, '天気').click();
  await expect(page).toHaveURL(/\/ja\/weather\/$/);
  expect(await savedCulture(page)).toBe('de');
  await selector(page).selectOption('fr');
  await expect(page).toHaveURL(/\/fr\/weather\/$/);
  await page.goBack();
  await expect(page.locator('h1')).toHaveText('カウンター');
  expect(await savedCulture(page)).toBe('fr');
});

test('an unknown path, or an unsupported prefix, shows the not-found page', async ({ page }) => {
  await saveCulture(page, 'de');
  await open(page, '/ko/counter/');
  await expect(page.locator('h1')).toHaveText('Seite nicht gefunden');
});
