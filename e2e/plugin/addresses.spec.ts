import { HELLO, routed } from '../../fixtures/plugin/tiny-app.ts';
import { offlineReady } from '../reliability/offline-ready.ts';
import { answerWith, gate, goOffline, intercept } from '../support/faults.ts';
import { readPolicy, serve } from '../support/server.ts';
import { test as base, expect, heading, open, selector, started } from './tiny-app.ts';

const notice = (page) => page.locator('.patois-notice');

const test = base.extend({
  /** A second origin, which serves whatever folder it is given. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  cdn: async ({}, use) => {
    const cdn = await serve('', '/files/');
    cdn.headers['Access-Control-Allow-Origin'] = '*';
    await use(cdn);
    cdn.close();
  },
});

test.use({ serviceWorkers: 'allow' });

for (const [name, routing, configFor, about] of [
  [
    '`renderBuiltUrl`',
    {},
    (cdn) => ({ experimental: { renderBuiltUrl: (file) => cdn.url + file } }),
    'about/',
  ],
  ['a base', { hash: true }, (cdn) => ({ base: cdn.url }), '#/about/'],
]) {
  test(`runs under its policy, and offline, with code that ${name} puts on another origin`, async ({
    page,
    deploy,
    cdn,
  }) => {
    const site = await deploy(routed(routing), { prerender: true, offline: true }, configFor(cdn));
    cdn.folder = site.folder;
    site.headers['Content-Security-Policy'] = await readPolicy(site.folder);
    intercept(site, /assets/, answerWith(404));

    const mend = intercept(cdn, /\.js$/, answerWith(404));
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await page.goto(site.url);
    await expect(notice(page)).toBeVisible();
    await page.clock.resume();
    mend();

    await open(page, site.url);
    await selector(page).selectOption('de');
    await offlineReady(page, site, 'de');
    goOffline(site);
    goOffline(cdn);
    await page.goto('about:blank');
    await open(page, site.url + about);
    await expect(heading(page)).toHaveText('Über uns');
    await expect(heading(page)).toHaveCSS('color', 'rgb(1, 2, 3)');
  });
}

test('an app with no routes takes its text too from a base on another origin', async ({
  page,
  deploy,
  cdn,
}) => {
  const site = await deploy(HELLO, {}, { base: cdn.url });
  cdn.folder = site.folder;
  site.headers['Content-Security-Policy'] = await readPolicy(site.folder);
  intercept(site, /assets|resources/, answerWith(404));
  await open(page, site.url);
  await expect(heading(page)).toHaveText('Hello');
});

test('runs under a policy that allows only the nonce', async ({ page, deploy }) => {
  const site = await deploy(routed(), { prerender: true }, { html: { cspNonce: 'bm9uY2U' } });
  site.headers['Content-Security-Policy'] = "script-src 'nonce-bm9uY2U'; style-src 'nonce-bm9uY2U'";
  await open(page, `${site.url}about/`);
  await selector(page).selectOption('de');
  await expect(heading(page)).toHaveText('Über uns');
  await expect(heading(page)).toHaveCSS('color', 'rgb(1, 2, 3)');
});

for (const [built, served] of [
  ['/', '/shop/'],
  ['/shop/', '/'],
]) {
  test(`a page that was built for ${built} and is served at ${served} says so`, async ({ page, deploy }) => {
    const site = await deploy(HELLO, {}, { base: built }, served);
    await page.goto(site.url);
    await expect(notice(page)).toContainText(
      `served at ${served}, but was built for the base ${built}. Set Vite's`,
    );
  });
}

test('the canonical and hreflang links last only while their page is on screen', async ({ page, deploy }) => {
  const site = await deploy(routed({ culturePrefix: true }), { prerender: { origin: 'https://a.test' } });
  const links = page.locator('link[rel=canonical], link[hreflang]');
  const leaving = {
    '/de/about/': () => selector(page).selectOption('en'),
    '/': () => page.getByRole('link').click(),
  };
  for (const [path, leave] of Object.entries(leaving)) {
    await open(page, new URL(`${path}?from=mail`, site.url).href);
    await expect(links).toHaveCount(4);
    await leave();
    await expect(links).toHaveCount(0);
  }

  // A catch-all rewrite answers with the home page's file.
  site.handle = ({ request, send }) => send(request.url.startsWith('/item/') ? '/' : request.url);
  await open(page, `${site.url}item/7/`);
  await expect(heading(page)).toHaveText('Item 7');
  await expect(links).toHaveCount(0);
});

test('works on a host that redirects pages to lower case', async ({ page, deploy }) => {
  const contents = {
    ...routed({ culturePrefix: true }, "route('/FAQ/', { page: Home }),"),
    'public/resources/App.zh-Hans.json': { hello: '你好' },
    'public/resources/About.zh-Hans.json': { title: '关于' },
  };
  const site = await deploy(contents, { prerender: true, offline: true }, { base: '/Shop/' }, '/Shop/');
  site.handle = ({ request: { url }, response, send }) => {
    if (url.endsWith('/') && url !== url.toLowerCase())
      response.writeHead(301, { Location: url.toLowerCase() }).end();
    else send(url.replace('/shop/', '/Shop/').replace('/zh-hans/', '/zh-Hans/').replace('/faq/', '/FAQ/'));
  };
  const lower = site.url.toLowerCase();

  const code = gate(site, /\.js$/);
  await page.goto(`${site.url}FAQ/`, { waitUntil: 'commit' });
  await expect(heading(page)).toHaveText('Hello');
  await page.goto(`${site.url}zh-Hans/`, { waitUntil: 'commit' });
  await expect(heading(page)).toHaveText('你好');
  code.open();
  await started(page);
  await expect(page).toHaveURL(new RegExp(`^${lower}zh-hans/$`, 'i'));
  await page.getByRole('link').click();
  await expect(heading(page)).toHaveText('关于');
  await page.reload();
  await started(page);
  await selector(page).selectOption('de');
  await expect(page).toHaveURL(`${lower}de/about/`);

  await offlineReady(page, { ...site, url: lower }, 'de');
  goOffline(site);
  await open(page, `${lower}de/`);
  await expect(heading(page)).toHaveText('Hallo');
  await expect(notice(page)).toHaveCount(0);
});
