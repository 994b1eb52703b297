import { answerWith, intercept } from '../support/faults.ts';
import { readPolicy } from '../support/server.ts';
import { offlineReady } from './offline-ready.ts';
import { expectCulture, listRoutes } from './page-state.ts';
import {
  choose,
  expect,
  navLink,
  notice,
  open,
  saveCulture,
  stopClock,
  stored,
  storedBundles,
  switchTo,
  test,
} from './test.ts';
import { variant } from './variants.ts';
import { HOSTILE } from './workbench/messages.ts';

test.describe('under the policy that the build wrote', () => {
  async function enforce(page, site) {
    const violations = [];
    site.headers = { 'Content-Security-Policy': await readPolicy(site.folder) };
    await page.exposeFunction('onViolation', (text) => violations.push(text));
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
        window.onViolation(`${violatedDirective} at ${location.pathname}`),
      ),
    );
    return violations;
  }

  /** Breaks the policy on purpose. That shows it is in force, and any earlier violation is reported first. */
  async function expectNoOther(page, violations) {
    await expect(page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<p>'))).rejects.toThrow(
      /TrustedHTML/,
    );
    const own = `require-trusted-types-for at ${new URL(page.url()).pathname}`;
    await expect.poll(() => violations).toEqual([own]);
  }

  test.describe('with the worker', () => {
    test.use({ serviceWorkers: 'allow' });

    test('every route runs, and so does the worker, with no violation', async ({ page, site }) => {
      expect(await readPolicy(site.folder)).not.toMatch(/unsafe-|\*/);
      const violations = await enforce(page, site);
      for (const route of listRoutes()) {
        await open(page, `ja/${route}`);
        await switchTo(page, 'de');
        await open(page, route);
        await expectCulture(page, 'de');
      }
      await offlineReady(page, site, 'de');
      await expectNoOther(page, violations);
    });
  });

  test('both kinds of notice show, with their styles', async ({ page, site }) => {
    const violations = await enforce(page, site);
    await open(page, '');
    intercept(site, /assets\/counter-/, answerWith(404));
    await navLink(page, 'counter/').click();
    await expect(notice(page)).toHaveCSS('position', 'fixed');
    intercept(site, /assets\/index-.*\.js/, answerWith(404));
    await page.reload();
    await expect(notice(page)).toHaveCSS('position', 'fixed');
    await expectNoOther(page, violations);
  });
});

// No policy is sent here, since it would hide an injection.
test.describe('hostile text', () => {
  const encoded = encodeURIComponent(HOSTILE);

  async function expectInert(page) {
    await expect(page.locator('img[src=x], body script')).toHaveCount(0);
    expect(await page.evaluate(() => window.injected)).toBeUndefined();
  }

  test('in the URL is ignored', async ({ page, site }) => {
    for (const url of [
      `?culture=${encoded}&ui-culture=${encoded}#${encoded}`,
      `${encoded}/counter/`,
      `weather/${encoded}/`,
      '?culture=../../data/weather&ui-culture=__proto__#%E0%A4%A',
    ]) {
      await open(page, url);
      await expectCulture(page, 'en');
      await expectInert(page);
    }
    expect(
      site.requests.filter((url) => /\.json$/.test(url) && !/^\/resources\/[\w/-]+\.en\./.test(url)),
    ).toEqual([]);
  });

  test('in the cookie is ignored', async ({ page, context, site }) => {
    for (const value of [`c=${encoded}|uic=${encoded}`, 'c=%E0%A4%A|uic=%', 'c=constructor|uic=__proto__']) {
      await context.addCookies([{ name: '.AspNetCore.Culture', value, url: site.url }]);
      await open(page, '');
      await expectCulture(page, 'en');
      await expectInert(page);
    }
  });

  test('in local storage is ignored', async ({ page }) => {
    for (const value of [HOSTILE, '__proto__', 'x'.repeat(100_000)]) {
      await saveCulture(page, value);
      await page.evaluate((text) => localStorage.setItem('patois.formatCulture', text), value);
      await open(page, '');
      await expectCulture(page, 'en');
      await expect(page.locator('main')).toContainText('1,234,567.89');
      await expectInert(page);
    }
  });

  test('in a stored bundle stays text', async ({ page }) => {
    await stopClock(page);
    await open(page, '');
    await switchTo(page, 'de');
    await navLink(page, 'counter/').click();
    await stored(page, 'counter', 'de');
    await storedBundles(page, [{ resource: 'Counter', culture: 'de', messages: { title: HOSTILE } }]);
    await open(page, '?culture=de');
    await navLink(page, 'counter/').click();
    await expect(page.locator('h1')).toHaveText(HOSTILE);
    await expectInert(page);
  });

  test('in a value stays text, and is not read as a template or a tag', async ({ page, site }) => {
    site.folder = await variant('first');
    const value = `${HOSTILE} {{name}} {0} $t(title) </strong><br><em>x</em>`;
    await open(page, `workbench/?name=${encodeURIComponent(value)}`);
    for (const id of ['#plain', '#rich']) await expect(page.locator(id)).toContainText(value);
    await expect(page.locator('#rich strong')).toHaveText(value);
    await expectInert(page);
  });

  test('in a translation stays text, in the app and in prerendered pages', async ({ page, site }) => {
    site.folder = await variant('first');
    async function expectText() {
      for (const query of ['h1', '#plain', '#rich']) await expect(page.locator(query)).toHaveText(HOSTILE);
      await expect(page).toHaveTitle(HOSTILE);
      await expectInert(page);
    }
    await open(page, 'workbench/');
    await choose(page, 'fr');
    await expectText();

    intercept(site, /assets\/index-.*\.js/, answerWith(404));
    for (const url of ['workbench/', 'fr/workbench/']) {
      await page.goto(url);
      await expect(notice(page)).toContainText(HOSTILE);
      await expectText();
    }
    await expect(page.locator('meta[name=description]')).toHaveAttribute('content', HOSTILE);
  });
});
