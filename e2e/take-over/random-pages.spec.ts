import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { createTinyApp, HELLO } from '../../fixtures/plugin/tiny-app.ts';
import { drivenIn } from '../support/browsers.ts';
import { serve } from '../support/server.ts';
import { expect, test } from '../support/test.ts';

const look = fc.option(fc.record({ value: fc.nat(3), decoration: fc.nat(3), wrapped: fc.boolean() }));

const control = fc.record({
  kind: fc.constantFrom(...'text email range date textarea checkbox radios select multiple'.split(' ')),
  bound: fc.boolean(),
  named: fc.boolean(),
  build: look,
  visit: look,
  edit: fc.nat(5),
});

const scenario = fc.tuple(fc.array(control, { maxLength: 8 }), fc.nat(5));
const SEED = 777;
const CLAIM = 'after a take-over, any page is a fresh render plus the edits, and the app knows of them';

let app: Awaited<ReturnType<typeof createTinyApp>>;
let site: Awaited<ReturnType<typeof serve>>;

test.beforeAll(async () => {
  const main = await readFile(new URL('random-page.tsx', import.meta.url), 'utf8');
  const alias = {
    'take-over': fileURLToPath(new URL('../../src/host/take-over/take-over.ts', import.meta.url)),
    'preact-render-to-string': fileURLToPath(import.meta.resolve('preact-render-to-string')),
  };
  app = await createTinyApp({ ...HELLO, 'src/main.tsx': main });
  await app.build({}, { resolve: { alias } });
  site = await serve(app.dist);
});

test.afterAll(async () => {
  site.close();
  await app.dispose();
});

test(CLAIM, async ({ page }) => {
  await page.goto(site.url);
  await fc.assert(
    fc.asyncProperty(scenario, async (given) => {
      const { takenOver, fresh } = await page.evaluate((args) => window.compare(...args), given);
      expect(takenOver).toEqual(fresh);
    }),
    { seed: SEED, numRuns: 150, includeErrorInReport: true },
  );
});

// These go in one call, since a round trip to these browsers costs more than a scenario.
for (const name of ['firefox', 'webkit']) {
  drivenIn(name)(`in ${name}, ${CLAIM}`, async ({ newTab }) => {
    const tab = await newTab(site.url);
    const scenarios = fc.sample(scenario, { seed: SEED + 1, numRuns: 100 });
    const results = await tab.evaluate(async (json) => {
      const compared = [];
      for (const given of JSON.parse(json)) compared.push(await window.compare(...given));
      return JSON.stringify(compared);
    }, JSON.stringify(scenarios));
    for (const [index, { takenOver, fresh }] of JSON.parse(results).entries()) {
      expect(takenOver, JSON.stringify(scenarios[index])).toEqual(fresh);
    }
  });
}
