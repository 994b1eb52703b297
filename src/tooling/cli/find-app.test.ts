import { mkdir, readdir, readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { patois, projectOf } from '../../../fixtures/resources/run-command.ts';

const PLUGIN = JSON.stringify(join(import.meta.dirname, '../vite/index.ts'));

const configWith = (options, config = '') =>
  `import { patois } from ${PLUGIN};
  export default async () => ({ ${config} plugins: [false, Promise.resolve([patois(${JSON.stringify(options)})])] });`;

const code = (body) => `import * as p from 'patois';\nconst t = p.useLocalizer('Cart');\n${body}`;
const keysOf = async (dir, path) => Object.keys(JSON.parse(await readFile(join(dir, path), 'utf8')));
const findingsOf = async (dir, ...argv) =>
  JSON.parse((await patois(dir, 'check', '--json', ...argv)).out).findings.map(
    ({ kind, key }) => `${kind} ${key}`,
  );

describe("the app's Vite config", () => {
  const app = {
    'package.json': { type: 'module' },
    'vite.config.ts': configWith(
      {
        resources: 'texts',
        culture: { default: 'fr' },
        inherits: { Cart: ['Shared'] },
        keep: ['Cart:status.*'],
      },
      "root: 'web',",
    ),
    'web/texts/Cart.json': { title: 'Panier', 'status.paid': 'Payé', old: 'Vieux' },
    'web/texts/Shared.json': { ok: 'Bien' },
    'web/src/main.ts': code("t('title'); t('ok');"),
    'other/Cart.json': { title: 'Cart' },
  };
  const culturesOf = async (dir, ...argv) =>
    JSON.parse((await patois(dir, 'check', '--json', ...argv)).out).coverage.map(({ culture }) => culture);

  it("gives the options for the app's folder, from anywhere, and flags win", async () => {
    const dir = await projectOf(app);
    expect(await findingsOf(dir)).toEqual(['unused old']);
    expect(await findingsOf(join(dir, 'web/src'))).toEqual(['unused old']);
    expect(await findingsOf('/', join(dir, 'web/texts'))).toEqual(['unused old']);
    expect(await culturesOf(dir)).toEqual(['fr']);
    expect(await culturesOf(dir, '--default-culture', 'it')).toEqual(['it']);
    expect(await culturesOf(dir, 'other')).toEqual(['en']);
    expect(await culturesOf(dir, 'other', '--config', 'vite.config.ts')).toEqual(['fr']);
    expect(await culturesOf(dir, 'web/texts', '--no-config')).toEqual(['en']);
  });

  it('is named when it cannot be read, and then nothing is pruned', async () => {
    const dir = await projectOf({
      'vite.config.mjs': "throw new Error('patois needs API_URL');",
      'public/resources/Cart.json': { old: 'Old' },
      'src/main.ts': code("t('new', 'New');"),
    });
    const warning = expect.stringMatching(/vite.config.mjs.*patois needs API_URL/);
    expect(await patois(dir, 'check')).toMatchObject({ code: 0, err: warning });
    expect(await patois(dir, 'extract', '--prune')).toMatchObject({ code: 3, err: warning });
    expect(await keysOf(dir, 'public/resources/Cart.json')).toEqual(['old']);
  });

  it('is not run in a project that does not use Patois', async () => {
    const dir = await projectOf({
      'vite.config.mjs': "throw new Error('Ran');",
      'texts/en.json': { a: 'A' },
    });
    expect((await patois(dir, 'show', 'texts')).err).toBe('');
  });
});

describe('extract --prune', () => {
  it.each([
    ['tooShort', "z.string().min(2, 'tooShort')"],
    ['tooShort_other', 'const rule = { message: `tooShort` };'],
    ['hint', '<Help text="hint" />'],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is code to be scanned
    ['errors.E42', 'const keyOf = (code) => `errors.${code}`;'],
    ['nav.home', "const menu = (label) => label('home'); menu(t.group('nav'));"],
    ['total', "host.i18next.t('Cart:total')"],
    ['status.paid', '// patois-keep Other:a, Cart:status.*'],
    ['fromData', ''],
    ['fromOutside', "import '../shared/schema.js';"],
  ])('keeps %s', async (key, body) => {
    const dir = await projectOf({
      'public/resources/Cart.json': { title: 'Cart', [key]: 'Text', old: 'Old' },
      'src/main.tsx': code(`t('title');\n${body}`),
      'src/menu.json': [{ label: 'fromData' }],
      'shared/schema.ts': "export const rule = 'fromOutside';",
    });
    await patois(dir, 'extract', '--prune');
    expect(await keysOf(dir, 'public/resources/Cart.json')).toEqual(['title', key]);
  });

  it('keeps the keys in whatever else of its own the app loads', async () => {
    const keys = ['alias', 'paths', 'glob', 'template', 'page', 'linked', 'yaml', 'mdx'];
    const dir = await projectOf({
      'package.json': { type: 'module' },
      'vite.config.ts': configWith({}, "resolve: { alias: { '~': '/shared' } },"),
      'tsconfig.app.json': { compilerOptions: { paths: { '@rules/*': ['./rules/*'] } } },
      'index.html': '<script type="module" src="/boot.ts"></script>',
      'public/resources/Cart.json': Object.fromEntries([...keys, 'old'].map((key) => [key, 'Text'])),
      'src/main.ts': code(`t.has('title'); import '~/a'; import '@rules/a.js'; import '@shop/schemas';
        import.meta.glob(['../pages/**/*.ts']); import(\`../steps/\${step}.ts\`);`),
      'src/menu.yaml': '- label: yaml # the first',
      'src/about.mdx': "It's {t('mdx')}",
      'shared/a.ts': "export default 'alias';",
      'rules/a.ts': "export default 'paths';",
      'pages/shop/a.ts': "export default 'glob';",
      'steps/a.ts': "export default 'template';",
      'boot.ts': "export default 'page';",
      'schemas/lib/a.js': "export default 'linked';",
      'scripts/a.ts': "export default 'old';",
    });
    await mkdir(join(dir, 'node_modules/@shop'), { recursive: true });
    await symlink(join(dir, 'schemas'), join(dir, 'node_modules/@shop/schemas'), 'junction');
    await patois(dir, 'extract', '--prune');
    expect(await keysOf(dir, 'public/resources/Cart.json')).toEqual(keys);
  });

  it('keeps what messages nest: with the context of the call, in an option, and from a default text', async () => {
    const used = { ask: '$t(pal) $t(x, {"defaultValue": "$t(y)"})', pal_male: 'P', y: 'Y', brand: 'B' };
    const dir = await projectOf({
      'public/resources/Cart.json': { ...used, old: 'Old' },
      'src/main.ts': code("t('ask', {}, { context: 'male' }); t('by', 'By $t(brand)');"),
    });
    await patois(dir, 'extract', '--prune');
    expect(await keysOf(dir, 'public/resources/Cart.json')).toEqual([...Object.keys(used), 'by']);
  });

  it("keeps the overrides of a library's texts, which the library's code uses", async () => {
    const dir = await projectOf({
      'public/resources/Patois.json': { dismiss: 'Away', old: 'Old' },
      'src/main.ts': code("p.useLocalizer('Patois')('reload');"),
    });
    await patois(dir, 'extract', '--prune');
    expect(await keysOf(dir, 'public/resources/Patois.json')).toEqual(['dismiss']);
  });

  it.each([
    ['i18next-v3', { hi: 'Hi', hi_plural: 'His' }],
    ['wrapped', { en: { hi: 'Hi' } }],
    ['chrome', { hi: { message: 'Hi', description: 'A greeting' } }],
  ])('leaves alone what looks like %s, and names the option', async (dialect, texts) => {
    const dir = await projectOf({ 'public/resources/Cart.json': texts, 'src/main.ts': code("t('hi');") });
    expect(await patois(dir, 'extract', '--prune')).toMatchObject({
      out: '',
      err: expect.stringContaining(`--dialect ${dialect}`),
    });
  });

  it('refuses one file, whose keys another file may nest', async () => {
    const dir = await projectOf({ 'texts/Cart.json': { a: 'A' }, 'src/main.ts': code("t('b');") });
    expect(await patois(dir, 'extract', 'texts/Cart.json', '--prune')).toMatchObject({ code: 2, out: '' });
  });
});

describe('keys that no file has', () => {
  const app = {
    'public/resources/Cart.json': { items_one: 'One', items_other: 'Many', tips: ['A', 'B'] },
    'src/main.ts': code(`import { cms } from './cms';
      t('items', { count }); t('tips.1'); t('typo'); t('given', 'Given'); t.has('perhaps');
      p.useLocalizer('Cms')('a'); p.useLocalizer('Inline')('b'); p.useLocalizer('Patois')('reload');
      const sources = { Inline: p.embeddedResource({ en: { b: 'B' } }) };
      p.createHost({ resources: { ...sources, Cms: cms } });`),
  };

  it('are a warning of check, at the call, unless it gives a default text', async () => {
    const dir = await projectOf(app);
    expect(await findingsOf(dir)).toEqual(['undefined typo']);
    expect((await patois(dir, 'check')).err).toMatch(
      /src.main.ts:4:\d+ +warning: "typo" has no default text/,
    );
  });

  it("get no file from extract if they are a library's or a resource's in code", async () => {
    const dir = await projectOf(app);
    await patois(dir, 'extract');
    expect(await readdir(join(dir, 'public/resources'))).toEqual(['Cart.json']);
    expect(await keysOf(dir, 'public/resources/Cart.json')).toEqual(
      expect.arrayContaining(['typo', 'given']),
    );
  });
});

it('follows a key that names another resource, in check and in extract', async () => {
  const dir = await projectOf({
    'public/resources/Cart.json': {},
    'public/resources/Shared.json': { ok: 'OK', no: 'No', yes: 'Yes', 'status.paid': 'Paid', old: 'Old' },
    'src/main.ts': code(`p.useLocalizer('Shared')('yes');
      t('Shared:ok'); t('Shared:no', 'No'); t.dynamic('Shared:status.' + status);`),
  });
  expect(await findingsOf(dir)).toEqual(['unused old']);
  await patois(dir, 'extract', '--prune');
  expect(await keysOf(dir, 'public/resources/Cart.json')).toEqual([]);
  expect(await keysOf(dir, 'public/resources/Shared.json')).toEqual(['ok', 'no', 'yes', 'status.paid']);
});

describe('a resource with no source file', () => {
  const de = { 'public/resources/Cart.de.json': { hi: 'Hallo' } };

  it.each([
    ["t('hi', 'Hi');", []],
    ["t('hi');", ['source ']],
  ])('is a warning of check unless the code has its texts: %s', async (body, expected) => {
    expect(await findingsOf(await projectOf({ ...de, 'src/main.ts': code(body) }))).toEqual(expected);
  });

  it('is not what one translated file is taken for', async () => {
    expect(await findingsOf(await projectOf(de), 'public/resources/Cart.de.json')).toEqual([]);
  });
});
