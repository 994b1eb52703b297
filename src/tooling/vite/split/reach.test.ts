import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { catalogApp } from '../../../../fixtures/plugin/split-app.ts';
import { createTinyApp } from '../../../../fixtures/plugin/tiny-app.ts';

const IMPORT = "import { useForm, useLocalizer } from 'patois';";

/** Each is a page, with the messages that its part has to hold, and no other. */
const PAGES = {
  'a key that a nested message takes from the first resource': [
    `${IMPORT} export default () => useLocalizer('Shop')('welcome');`,
    ['Brand:greeting', 'Shop:product', 'Shop:welcome'],
  ],
  "a key in a nested message's options": [
    `${IMPORT} export default () => useLocalizer('Shop')('offer');`,
    ['Shop:offer', 'Shop:spare'],
  ],
  "the resource of a form's imported labels": [
    `${IMPORT} import { labels } from './labels.ts'; export default () => useForm({ labels });`,
    ['Join:name', 'Join:tooShort'],
  ],
  'a key that a plugin adds, beside an import of its own': [
    `import { Link } from 'patois'; export default () => [Link, ADDED];`,
    ['Shop:added'],
  ],
  'a key of a constant, after text that is not ASCII': [
    `${IMPORT} const KEYS = { a: 'fixed' } as const;
    export default () => ['😀 ü', useLocalizer('Shop')(KEYS.a), import('./look.css')];`,
    ['Shop:fixed'],
  ],
  'nothing for data, styles and assets': [
    `${IMPORT} import data from './data.json'; import css from './look.module.css'; import raw from './look.css?raw';
    import url from './icon.svg'; export default () => [data, css, raw, url, useLocalizer('Shop')('plain')];`,
    ['Shop:plain'],
  ],
  "a key behind another plugin's virtual module": ["export { default } from 'generated';", ['Shop:behind']],
};

const otherPlugin = (root) => ({
  name: 'other',
  resolveId: (id) => (id === 'generated' ? `\0${root}/generated` : undefined),
  load: (id) => (id.endsWith('/generated') ? `export { default } from '${root}/src/behind.ts';` : undefined),
  transform: (code) =>
    code.includes('ADDED')
      ? `import { useLocalizer } from 'patois';\n${code.replace('ADDED', "useLocalizer('Shop')('added')")}`
      : undefined,
});

const cases = Object.entries(PAGES).map(([title, [code, keys]], index) => ({ title, code, keys, index }));
let app;
let files;

beforeAll(async () => {
  const plain = ['product', 'spare', 'added', 'fixed', 'plain', 'behind', 'unreached'].map((key) => [
    key,
    key,
  ]);
  app = await createTinyApp(
    catalogApp(cases.length, {
      ...Object.fromEntries(cases.map(({ code, index }) => [`src/page${index}.tsx`, code])),
      'public/resources/Shop.json': {
        ...Object.fromEntries(plain),
        welcome: '$t(Brand:greeting)',
        offer: '$t(absent, {"defaultValue": "$t(spare)"})',
      },
      'public/resources/Brand.json': { greeting: 'Welcome to $t(product)' },
      'public/resources/Join.json': { name: 'Name', tooShort: 'Too short' },
      'src/labels.ts':
        "import { message } from 'patois'; export const labels = { name: message('Join', 'name') };",
      'src/behind.ts': `${IMPORT} export default () => useLocalizer('Shop')('behind');`,
      'src/data.json': { a: 1, b: 2 },
      'src/look.css': 'a { color: red }',
      'src/look.module.css': '.a { color: red }',
      'src/icon.svg': '<svg/>',
      'src/script.ts': "import('./sum.ts').then(({ sum }) => console.log(sum));",
      'src/sum.ts': 'export const sum = 1 + 2;',
    }),
  );
  const input = { main: `${app.root}/index.html`, script: `${app.root}/src/script.ts` };
  const build = { rolldownOptions: { input }, modulePreload: false };
  files = await app.build({ split: true }, { plugins: [otherPlugin(app.root)], build });
}, 120_000);
afterAll(() => app.dispose());

const pathOf = (pattern) => Object.keys(files).find((path) => pattern.test(path));

test.each(cases)("a page's part holds $title", ({ index, keys }) => {
  const layers = JSON.parse(files[pathOf(new RegExp(`parts/page${index}.*\\.en\\.`))] ?? '[]');
  const held = layers.flatMap(({ resource, messages }) =>
    Object.keys(messages).map((key) => `${resource}:${key}`),
  );
  expect(held.sort()).toEqual(keys);
});

test('an entry that is no page can import with no head script', () => {
  const script = join(app.dist, pathOf(/^assets\/script/));
  expect(execFileSync(process.execPath, [script], { encoding: 'utf8' })).toBe('3\n');
});
