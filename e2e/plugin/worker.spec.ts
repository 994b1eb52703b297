import { readFile } from 'node:fs/promises';
import { createTinyApp, INDEX, routed } from '../../fixtures/plugin/tiny-app.ts';
import { offlineReady } from '../reliability/offline-ready.ts';
import { answerWith, gate, goOffline, intercept } from '../support/faults.ts';
import { serve } from '../support/server.ts';
import { test as base, expect, heading, open, started } from './tiny-app.ts';

const JSON_TYPE = { 'Content-Type': 'application/json' };
const HTML_TYPE = { 'Content-Type': 'text/html' };

const SHOP = {
  ...routed(
    {},
    `route('/{slug}', { page: ({ params }) => <h1>Slug {params.slug}</h1> }),
     route('/settings/', { page: () => <h1>{window.setting('motto')}</h1> }),`,
  ),
  'src/app.tsx': `import { Configuration, inject, loadConfiguration } from 'patois';
import { routes } from './routes.tsx';
const expose = (host) => { window.setting = inject(host, Configuration).get; };
export default { routes, startup: [loadConfiguration, expose] };`,
  'admin/index.html': INDEX.replace('main.tsx', 'admin.ts'),
  'src/admin.ts': `import { createHost } from 'patois';
import { h } from 'preact';
createHost({ app: () => h('h1', null, 'Admin') }).start();`,
  'public/appsettings.json': { motto: 'First' },
  'public/terms.html': '<h1>Terms</h1><p data-started>',
  'public/digits.txt': '0123456789',
};

const test = base.extend({
  shop: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const app = await createTinyApp(SHOP);
      await app.build(
        { offline: true },
        { build: { rolldownOptions: { input: ['index.html', 'admin/index.html'] } } },
      );
      await use(app);
      await app.dispose();
    },
    { scope: 'worker' },
  ],
  site: async ({ shop }, use) => {
    const site = await serve(shop.dist);
    await use(site);
    site.close();
  },
});

test.use({ serviceWorkers: 'allow' });

async function visit(page, site) {
  await open(page, site.url);
  await offlineReady(page, site, 'en');
}

const keptText = (page, url) => page.evaluate(async (url) => (await caches.match(url))?.text(), url);

test('a slow download and a slow API page are waited for, where a slow route is not', async ({
  page,
  context,
  site,
}) => {
  await visit(page, site);
  intercept(site, /export/, answerWith(200, 'a,b', { 'Content-Disposition': 'attachment' }));
  intercept(site, /api\/report/, answerWith(200, '<h1>Report</h1>', HTML_TYPE));
  const gates = [gate(site, /export\.csv/), gate(site, /export$/), gate(site, /api\/report/)];
  const [report, route, bare] = [await context.newPage(), await context.newPage(), await context.newPage()];
  await open(bare, site.url);
  const downloads = [page, bare].map((tab) => tab.waitForEvent('download'));
  await page.evaluate(() => void setTimeout(() => location.assign('/export.csv')));
  await bare.evaluate(() => void setTimeout(() => location.assign('/export')));
  const reported = report.goto(`${site.url}api/report`);
  for (const { reached } of gates) await reached;

  // This request starts last, so the worker's patience has run out for all when it is answered.
  gate(site, /^\/item\/7\/$/);
  await open(route, `${site.url}item/7/`);
  await expect(heading(route)).toHaveText('Item 7');

  for (const { open } of gates) open();
  await reported;
  await expect(heading(report)).toHaveText('Report');
  for (const download of await Promise.all(downloads))
    expect(await readFile(await download.path(), 'utf8')).toBe('a,b');
});

test("another app's error page shows, while a route's gives way to the app", async ({ page, site }) => {
  await visit(page, site);
  intercept(site, /status$/, answerWith(503, '<h1>No status</h1>', HTML_TYPE));
  await page.goto(`${site.url}status`);
  await expect(heading(page)).toHaveText('No status');

  intercept(site, /^/, answerWith(503, '<h1>Back soon</h1>', HTML_TYPE));
  for (const [path, text] of [
    ['blog/latest/', 'Back soon'],
    ['item/export/', 'Back soon'],
    ['status.html', 'Back soon'],
    ['item/7/', 'Item 7'],
    ['offers', 'Slug offers'],
  ]) {
    await page.goto(site.url + path);
    await expect(heading(page), path).toHaveText(text);
  }
});

test('offline, each HTML entry is its own page, and any other address gets the app', async ({
  page,
  site,
}) => {
  await visit(page, site);
  // This host has no such short address, which is no reason to drop the file.
  await open(page, `${site.url}terms`);
  goOffline(site);
  for (const [path, text] of [
    ['terms.html', 'Terms'],
    ['admin/', 'Admin'],
    ['admin/index.html?tab=2', 'Admin'],
    ['john.doe', 'Slug john.doe'],
    ['no/such/page', 'Page not found'],
  ]) {
    await open(page, site.url + path);
    await expect(heading(page), path).toHaveText(text);
  }
});

test('offline, settings are the latest that were fetched, and a missing file is no error', async ({
  page,
  site,
}) => {
  await visit(page, site);
  const reconnect = goOffline(site);
  await open(page, `${site.url}settings/`);
  await expect(heading(page)).toHaveText('First');
  await expect(page.locator('.patois-notice')).toHaveCount(0);
  reconnect();

  intercept(site, /appsettings\.json/, answerWith(200, '{"motto":"Second"}', JSON_TYPE));
  await open(page, `${site.url}settings/`);
  await expect.poll(() => keptText(page, `${site.url}appsettings.json`)).toContain('Second');
  goOffline(site);
  await open(page, `${site.url}settings/`);
  await expect(heading(page)).toHaveText('Second');
});

test('settings that only the server has are kept from the first visit, until it loses them', async ({
  page,
  site,
}) => {
  const overlay = `${site.url}appsettings.Production.json`;
  const remove = intercept(site, /Production/, answerWith(200, '{"motto":"Live"}', JSON_TYPE));
  await visit(page, site);
  const reconnect = goOffline(site);
  await open(page, `${site.url}settings/`);
  await expect(heading(page)).toHaveText('Live');

  remove();
  reconnect();
  await open(page, `${site.url}settings/`);
  await expect.poll(() => keptText(page, overlay)).toBeUndefined();
});

test('a part of a kept file is answered with that part, and never replaces the whole', async ({
  page,
  site,
}) => {
  await visit(page, site);
  const script = await page.locator('script[src]').first().getAttribute('src');
  const read = (url, Range?) =>
    page.evaluate(
      async ([url, headers]) => {
        const response = await fetch(url, { headers });
        return [response.status, await response.text()];
      },
      [url, Range ? { Range } : {}],
    );
  intercept(site, /digits/, answerWith(206, '01', { 'Content-Range': 'bytes 0-1/10' }));
  expect(await read('digits.txt', 'bytes=0-1')).toEqual([206, '01']);
  const [, code] = await read(script);
  expect(await read(script, 'bytes=0-3')).toEqual([206, code.slice(0, 4)]);

  goOffline(site);
  expect(await read('digits.txt', 'bytes=2-4')).toEqual([206, '234']);
  expect(await read('digits.txt?v=2')).toEqual([200, '0123456789']);
});

test('a deploy whose file names hold no hash shows at once, and then offline', async ({ page }) => {
  const edition = (text, colour) => ({
    ...routed(),
    'src/about.tsx': `import './about.css';\nexport default () => <h1>${text}</h1>;`,
    'src/about.css': `h1 { color: ${colour} }`,
  });
  const output = {
    entryFileNames: 'assets/[name].js',
    chunkFileNames: 'assets/[name].js',
    assetFileNames: 'assets/[name][extname]',
  };
  const app = await createTinyApp(edition('One', 'rgb(1, 1, 1)'));
  const site = await serve(app.dist);
  const build = () => app.build({ offline: true }, { build: { rolldownOptions: { output } } });
  async function expectSecond() {
    await page.goto(`${site.url}about/`);
    await started(page);
    await expect(heading(page)).toHaveText('Two');
    await expect(heading(page)).toHaveCSS('color', 'rgb(2, 2, 2)');
  }
  try {
    await build();
    await visit(page, site);
    await app.write(edition('Two', 'rgb(2, 2, 2)'));
    await build();
    await expectSecond();
    await expect.poll(() => keptText(page, `${site.url}assets/about.js`)).toContain('Two');
    await offlineReady(page, site, 'en');
    goOffline(site);
    await expectSecond();
  } finally {
    site.close();
    await app.dispose();
  }
});
