import { createLogger } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { catalogApp } from '../../../../fixtures/plugin/split-app.ts';
import { createTinyApp, routed } from '../../../../fixtures/plugin/tiny-app.ts';

async function appOf(contents) {
  const app = await createTinyApp(contents);
  onTestFinished(app.dispose);
  return app;
}

const bundlesIn = (files) => Object.keys(files).filter((path) => path.startsWith('resources/'));

test('a changed text renames the files that hold it, and no other', async () => {
  const contents = catalogApp();
  const app = await appOf(contents);
  const before = await app.build({ split: true });
  await app.write({
    'public/resources/de.json': { ...contents['public/resources/de.json'], 'page1.a': 'Neuer Text' },
  });
  const after = await app.build({ split: true });
  const renamed = Object.keys(after).filter((path) => !(path in before));
  expect(renamed).toEqual(Object.keys(after).filter((path) => after[path].includes('Neuer Text')));
  expect(renamed).toHaveLength(2);
});

test('the files are in proportion to pages times cultures, however many resources there are', async () => {
  const names = Array.from({ length: 60 }, (_, index) => `Part${index}`);
  const resources = names.map((name) => [`public/resources/${name}.json`, { a: 'A', b: 'B' }]);
  const uses = (step) => `import { useLocalizer } from 'patois';
    export default () => [${names.filter((_, index) => index % step === 0).map((name) => `useLocalizer('${name}')('a')`)}];`;
  const app = await appOf(
    catalogApp(3, { ...Object.fromEntries(resources), 'src/page1.tsx': uses(2), 'src/page2.tsx': uses(3) }),
  );
  const pages = 4;
  expect(bundlesIn(await app.build({ split: true })).length).toBeLessThanOrEqual(3 * pages * 2);
});

test("the build prints each page's text size, and the line that takes a whole resource", async () => {
  const dynamic = `import { useLocalizer } from 'patois';
    interface Props { id: string }

    export default (props: Props) => useLocalizer().dynamic(props.id);`;
  const app = await appOf(catalogApp(3, { 'src/page2.tsx': dynamic }));
  const lines = [];
  await app.build(
    { split: true },
    { customLogger: { ...createLogger('silent'), info: (line) => lines.push(line) } },
  );
  const report = lines.find((line) => line.startsWith('Text of each page'));
  const sizeOf = (path) => Number(new RegExp(`^ +${path} +([\\d.]+) kB`, 'm').exec(report)[1]);
  expect(sizeOf('/page2/')).toBeGreaterThan(sizeOf('/page1/') + 0.3);
  expect(report).toContain(
    'src/page2.tsx:4  takes all of translation, since a key is known only at run time',
  );
});

test('the report has one line for a page with localized paths', async () => {
  const weather = "route('/weather/', { page: Home, paths: { de: '/wetter/' } }),";
  const app = await appOf(routed({ culturePrefix: true }, weather));
  const lines = [];
  await app.build(
    { split: true },
    { customLogger: { ...createLogger('silent'), info: (line) => lines.push(line) } },
  );
  const report = lines.find((line) => line.startsWith('Text of each page'));
  expect(report.match(/\/(weather|wetter)\//g)).toEqual(['/weather/']);
});

test("a library's code and its import() are left as they are, and what they ask for goes with them", async () => {
  const app = await appOf(
    catalogApp(2, {
      'node_modules/widgets/package.json': { name: 'widgets', type: 'module', main: 'index.js' },
      'node_modules/widgets/index.js': "export const later = () => import('./later.js');",
      'node_modules/widgets/later.js':
        "import { useLocalizer } from 'patois'; export default () => useLocalizer()('spare7');",
      'src/page1.tsx': "import { later } from 'widgets'; export default () => <button onClick={later} />;",
    }),
  );
  const files = await app.build({ split: true });
  const fileOf = (pattern) => files[Object.keys(files).find((path) => pattern.test(path))];
  expect(fileOf(/^assets\/page1/)).not.toContain('withText');
  expect(JSON.parse(fileOf(/parts\/page1.*\.en\./))[0].messages).toEqual({ spare7: 'en spare7' });
});
