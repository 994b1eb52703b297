import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { HELLO } from '../../fixtures/plugin/tiny-app.ts';
import { expect, test } from '../plugin/tiny-app.ts';

const look = fc.option(fc.record({ value: fc.nat(3), decoration: fc.nat(3), wrapped: fc.boolean() }));

const control = fc.record({
  kind: fc.constantFrom(...'text email range date textarea checkbox radios select multiple'.split(' ')),
  bound: fc.boolean(),
  named: fc.boolean(),
  build: look,
  visit: look,
  edit: fc.nat(5),
});

test('after a take-over, any page is a fresh render plus the edits, and the app knows of them', async ({
  page,
  deploy,
}) => {
  const main = await readFile(new URL('random-page.tsx', import.meta.url), 'utf8');
  const alias = { 'preact-render-to-string': fileURLToPath(import.meta.resolve('preact-render-to-string')) };
  const site = await deploy({ ...HELLO, 'src/main.tsx': main }, {}, { resolve: { alias } });
  await page.goto(site.url);
  await page.waitForFunction(() => window.compare);

  await fc.assert(
    fc.asyncProperty(fc.array(control, { maxLength: 8 }), fc.nat(5), async (controls, focus) => {
      const { takenOver, fresh } = await page.evaluate((args) => window.compare(...args), [controls, focus]);
      expect(takenOver).toEqual(fresh);
    }),
    { seed: 20_262, numRuns: Number(process.env.PATOIS_RUNS ?? 200), includeErrorInReport: true },
  );
});
