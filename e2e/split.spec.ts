import { variant } from './reliability/variants.ts';
import { expect, open, selector, test } from './support/test.ts';

const PATHS = ['', 'counter/', 'weather/', 'weather/2030-01-02/', 'background/', 'formats/', 'nowhere/'];

/** Runs in the page. */
function readText() {
  const attributes = [
    ...document.querySelectorAll('[title], [aria-label], [placeholder], meta[name=description]'),
  ].flatMap((element) =>
    ['title', 'aria-label', 'placeholder', 'content'].map((name) => element.getAttribute(name)),
  );
  return [document.title, document.getElementById('app').textContent, ...attributes].join('|');
}

test('the site shows the same text with split on and off', async ({ page, site }) => {
  const folders = [await variant('unsplit'), site.folder];
  await page.clock.setFixedTime('2030-01-01T10:00Z');
  for (const path of PATHS) {
    const seen = [];
    for (const folder of folders) {
      site.folder = folder;
      const texts = [];
      await open(page, `ar/${path}`);
      for (const culture of ['ar', 'es-CR']) {
        await selector(page).selectOption(culture);
        await expect(page.locator('html')).toHaveAttribute('lang', culture);
        await expect(page.locator('main [role=status]:not(:empty), main [lang]:empty')).toHaveCount(0);
        texts.push(await page.evaluate(readText));
      }
      seen.push(texts);
    }
    expect(seen[1]).toEqual(seen[0]);
  }
});
