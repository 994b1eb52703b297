import { readdir, readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { createTinyApp, HELLO } from '../../fixtures/plugin/tiny-app.ts';
import { test as base, started } from '../plugin/tiny-app.ts';
import { gate } from '../support/faults.ts';
import { serve } from '../support/server.ts';

const BILL = {
  vendor: 'Vendor',
  kind: 'Kind',
  at: 'Time',
  note: 'Note',
  items: 'Items',
  amount: 'Amount',
  payer: 'Paid by',
  billable: 'Billable',
};

const SOURCE = new URL('app/', import.meta.url);

/** The site is the app in app/, prerendered once for all the tests of a worker. */
export const test = base.extend({
  built: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const files = {
        ...HELLO,
        'public/resources/Bill.json': BILL,
        'public/resources/Bill.ar.json': { items: 'البنود' },
        'public/appsettings.json': { help: '/built/' },
      };
      for (const name of await readdir(SOURCE))
        files[`src/${name}`] = await readFile(new URL(name, SOURCE), 'utf8');
      const app = await createTinyApp(files);
      const alias = { valibot: fileURLToPath(import.meta.resolve('valibot')) };
      await app.build({ routes: 'src/app.tsx', prerender: true }, { resolve: { alias } });
      await use(app);
      await app.dispose();
    },
    { scope: 'worker' },
  ],
  site: async ({ built }, use) => {
    const site = await serve(built.dist);
    await use(site);
    site.close();
  },
  baseURL: ({ site }, use) => use(site.url),
});

/** Opens a page, lets the visitor act on its markup, and only then lets the app's code through. */
export async function early(page, site, path, act) {
  const code = gate(site, /\.js$/);
  await page.goto(path, { waitUntil: 'commit' });
  await act();
  code.open();
  await started(page);
}
