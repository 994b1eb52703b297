import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createLogger } from 'vite';
import { describe, expect, it } from 'vitest';
import { appOf, messagesOf, pathsOf } from '../../fixtures/plugin/built-files.ts';
import { HELLO, showing } from '../../fixtures/plugin/tiny-app.ts';
import { patois } from '../../fixtures/resources/run-command.ts';

const FOLDERS = fileURLToPath(new URL('../../fixtures/resources/folders', import.meta.url));

const UNREAD = ['de.po', 'es.arb', 'fi.json5', 'fr.yml', 'it.xlf', 'nl.properties', 'sv.ftl'];

/** What each folder gives with the options that it needs. */
const READINGS = [
  { folder: 'camel-case-culture', texts: { 'pt-BR': { hi: 'Olá' }, 'zh-Hans': { hi: '你好' } } },
  { folder: 'dashed-lowercase-region', resource: 'shop', texts: { 'pt-BR': { hi: 'Olá' } } },
  { folder: 'dashed-three-letter', resource: 'shop', texts: { fil: { hi: 'Kumusta' } } },
  { folder: 'odd-region', texts: { kab: { hi: 'Azul' } } },
  { folder: 'duplicate-key', texts: { en: { hi: 'Hello', bye: 'Bye' } } },
  { folder: 'unread-formats', texts: { pl: { hi: 'Cześć' }, da: { hi: 'Hej' } } },
  { folder: 'resx-spelled-out', resource: 'Time', texts: { he: { Days_Dual: 'יומיים' } } },
  {
    folder: 'one-many-not-plural',
    texts: { de: { pick_one: 'Wähle einen Kuchen', pick_many: 'Pick several cakes' } },
  },
  {
    folder: 'source-is-en-us',
    errors: 1,
    texts: {
      en: { hi: 'Hello, {{name}}', bye: 'Farewell, {{name}}' },
      de: { hi: 'Hallo, {{nom}}', bye: 'Farewell, {{name}}' },
    },
  },
  {
    folder: 'icu-hash-only-plural',
    syntax: 'icu',
    texts: { en: { left: '{n, plural, =0 {No} other {#}} {n, plural, one {loaf} other {loaves}} left' } },
  },
  {
    folder: 'icu-without-option',
    syntax: 'icu',
    texts: {
      en: {
        a: '{n, plural, one {a loaf} other {{n} loaves}}',
        b: '{n, plural, one {# loaf} other {# loaves}}',
      },
    },
  },
  {
    folder: 'chrome-messages',
    dialect: 'chrome',
    resource: 'messages',
    texts: { de: { hi: 'Hallo, $WHO$' } },
    bundled: { de: { hi: 'Hallo, {{who}}' } },
  },
  { folder: 'culture-root-key', dialect: 'wrapped', texts: { en: { hi: 'Hello' }, de: { hi: 'Hallo' } } },
  {
    folder: 'culture-texts-wrapper',
    dialect: 'wrapped',
    texts: { en: { hi: 'Hello' }, de: { hi: 'Hallo' } },
  },
  {
    folder: 'formatjs-extracted',
    dialect: 'formatjs',
    texts: { en: { hi: 'Hello, {name}' }, de: { hi: 'Hallo, {name}' } },
  },
  {
    folder: 'v3-plurals',
    dialect: 'i18next-v3',
    texts: {
      en: { loaf_one: '{{count}} loaf', loaf_other: '{{count}} loaves' },
      ru: { loaf_one: '{{count}} буханка', loaf_few: '{{count}} буханки', loaf_many: '{{count}} буханок' },
    },
    bundled: { en: { loaf: '{{count}} loaf', loaf_one: '{{count}} loaf', loaf_other: '{{count}} loaves' } },
  },
];

/** What is said of each folder with no options. */
const WARNINGS = Object.entries({
  'chrome-messages': ["dialect: 'chrome'"],
  'culture-root-key': ["dialect: 'wrapped'"],
  'culture-texts-wrapper': ["dialect: 'wrapped'"],
  'formatjs-extracted': ["dialect: 'formatjs'"],
  'v3-plurals': ["dialect: 'i18next-v3'"],
  'icu-without-option': [
    `"a" looks like ICU, which is shown as written. Set the option syntax: 'icu'`,
    '"b"',
  ],
  'vue-pipes': ["vue-i18n's pipes", "vue-i18n's links"],
  'duplicate-key': ['"hi" is a duplicate key'],
  'unread-formats': UNREAD.map((file) => `${file}  warning: The file is passed over`),
});

const flagsOf = ({ dialect, syntax }) => [
  ...(dialect ? ['--dialect', dialect] : []),
  ...(syntax ? ['--syntax', syntax] : []),
];

describe('the command line', () => {
  it.each(READINGS)('reads $folder', async (reading) => {
    const { folder, resource = 'translation', texts, errors = 0, dialect, syntax } = reading;
    const flags = flagsOf({ dialect, syntax });
    for (const [culture, expected] of Object.entries(texts)) {
      const { out } = await patois(FOLDERS, 'show', folder, '--culture', culture, ...flags);
      expect(JSON.parse(out)).toEqual({ [resource]: expected });
    }
    const report = JSON.parse((await patois(FOLDERS, 'check', folder, '--json', ...flags)).out);
    expect(report.errors).toBe(errors);
    if (flags.length > 0) expect(report.findings).toEqual([]);
  });

  it.each(WARNINGS)('names what is wrong with %s, and nothing else', async (folder, phrases) => {
    const [checked, shown] = [await patois(FOLDERS, 'check', folder), await patois(FOLDERS, 'show', folder)];
    for (const phrase of phrases) {
      expect(checked.err).toContain(phrase);
      expect(shown.err).toContain(phrase);
    }
    expect(checked.code).toBe(0);
    expect(checked.err).not.toMatch(/missing|not in the source|not balanced/);
  });

  it.each(['chrome-messages', 'culture-texts-wrapper', 'vue-pipes'])('takes %s as plain', async (folder) => {
    expect((await patois(FOLDERS, 'check', folder, '--dialect', 'plain', '--strict')).code).toBe(0);
  });

  it('refuses a dialect that there is not', async () => {
    expect(await patois(FOLDERS, 'show', 'v3-plurals', '--dialect', 'v3')).toMatchObject({
      code: 2,
      err: expect.stringContaining('use plain, i18next-v3, chrome, formatjs or wrapped'),
    });
  });
});

it("gives the editor the app's dialect", async () => {
  const app = await appOf({ ...showing(), 'public/resources/en.json': { en: { hi: 'Hello' } } });
  const response = await fetch(`${await app.dev({ dialect: 'wrapped' })}@patois/resource-files`);
  expect((await response.json()).options.dialect).toBe('wrapped');
});

describe('the build', () => {
  /** One app with each folder as a part of its resources, since a build takes seconds. */
  async function buildAll(options = {}) {
    const app = await appOf(showing('hi'));
    await cp(FOLDERS, join(app.root, 'public/resources'), { recursive: true });
    const warnings: string[] = [];
    const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
    return { files: await app.build(options, { customLogger }), said: warnings.join('\n') };
  }
  const nameOf = ({ folder, resource = 'translation' }) => `${folder}/${resource}`;

  it('gives each folder its texts', async () => {
    const option = (name) =>
      Object.fromEntries(READINGS.filter((each) => each[name]).map((each) => [nameOf(each), each[name]]));
    const { files, said } = await buildAll({ dialect: option('dialect'), syntax: option('syntax') });
    for (const reading of READINGS) {
      for (const [culture, expected] of Object.entries(reading.bundled ?? reading.texts)) {
        expect(messagesOf(files, nameOf(reading), culture), reading.folder).toEqual(expected);
      }
    }
    expect(said).toContain('"hi" uses {{nom}}, but the source has {{name}}');
    expect(said).not.toContain('Set the option');
  });

  it('names what is wrong with each folder', async () => {
    const { said } = await buildAll();
    for (const [folder, phrases] of WARNINGS) {
      expect(said).toContain(`public/resources/${folder}/`);
      expect(said).toContain(folder === 'icu-without-option' ? "syntax: 'icu'" : phrases.at(-1));
    }
  });

  it('asks for no source file where the code has the texts', async () => {
    const app = await appOf({
      ...showing("{t('hello', 'Hello')}{useLocalizer('Cart')('total')}"),
      'public/resources/App.de.json': { hello: 'Hallo' },
      'public/resources/Cart.de.json': { total: 'Summe' },
    });
    const warnings: string[] = [];
    await app.dev({}, { customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) } });
    expect(warnings.join()).toContain('Cart.de.json');
    expect(warnings.join()).not.toContain('App.de.json');
  });

  it('leaves hidden files and compressed copies of resource files behind', async () => {
    const behind = [
      'App.de.json.gz',
      'App.resx.br',
      'App.de.jsonc',
      '.notes.po',
      '.cache/de.json',
      'a/.b/c.txt',
    ];
    const app = await appOf({
      ...HELLO,
      ...Object.fromEntries(behind.map((path) => [`public/resources/${path}`, 'x'])),
      'public/resources/map.svg.gz': 'x',
      'public/.well-known/a.json.gz': 'x',
    });
    const copied = pathsOf(await app.build(), /^(?!assets\/|.*\.html$|resources\/\w+\.\w+\.\w+\.json$)/);
    expect(copied.filter((path) => /^(resources|\.well)/.test(path))).toEqual([
      '.well-known/a.json.gz',
      'resources/map.svg.gz',
    ]);
  });
});
