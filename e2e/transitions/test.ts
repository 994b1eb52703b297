import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { createTinyApp, INDEX } from '../../fixtures/plugin/tiny-app.ts';
import { serve } from '../support/server.ts';

export { open, selector, started } from '../support/test.ts';
export { expect };

const appOf = (german) => ({
  'index.html': INDEX.replace('<head>', '<head><title>Tea &amp; Co</title>'),
  'src/main.tsx': `import { createHost } from 'patois';\nimport app from './app.tsx';\ncreateHost(app).start();`,
  'src/app.tsx': `import { routes, services } from './routes.tsx';\nexport default { routes, services };`,
  'src/routes.tsx': readFileSync('e2e/transitions/app/routes.tsx', 'utf8'),
  'src/later.tsx': `export default () => <h1 style={{ height: '4000px' }}>${german} later<input aria-label="Name" /></h1>;`,
  'public/resources/App.json': { hello: 'Hello' },
  'public/resources/App.de.json': { hello: german },
  'public/rows.json': ['a', 'b', 'c', 'd', 'e', 'f'],
  'public/export.csv': 'a,b',
});

export const test = base.extend({
  /** Two deploys of one app, which differ in their German text and in one lazy page. */
  builds: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const apps = [await createTinyApp(appOf('Hallo')), await createTinyApp(appOf('Servus'))];
      for (const app of apps) await app.build({ prerender: true });
      await use(apps.map(({ dist }) => dist));
      for (const app of apps) await app.dispose();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  site: async ({ builds }, use) => {
    const site = await serve(builds[0]);
    site.deploy = () => {
      site.folder = builds[1];
    };
    await use(site);
    site.close();
  },
  baseURL: ({ site }, use) => use(site.url),
  /** The dialogs that the page has raised, the documents that it has asked for, and its uncaught errors. */
  seen: [
    async ({ page }, use) => {
      const seen = { dialogs: [], loads: [], errors: [], reply: 'dismiss' };
      page.on('dialog', (dialog) => {
        seen.dialogs.push(dialog.type());
        return dialog[seen.reply]();
      });
      page.on('request', (request) => {
        if (request.isNavigationRequest()) seen.loads.push(new URL(request.url()).pathname);
      });
      page.on('pageerror', ({ message }) => seen.errors.push(message));
      await use(seen);
      expect(seen.errors).toEqual([]);
    },
    { auto: true },
  ],
});

export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const heading = (page) => page.locator('h1');
export const field = (page) => page.getByLabel('Name');
export const notice = (page) => page.locator('.patois-notice');

/** Runs `action` in the page with the app's `Navigation`. */
export async function inApp(page, action) {
  const navigation = await page.waitForFunction(() => window.app);
  return navigation.evaluate(action);
}
