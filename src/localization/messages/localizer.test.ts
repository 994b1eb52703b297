import { createInstance } from 'i18next';
import { customResource, embeddedResource, labels, loadLocalizer, refreshResource } from 'patois';
import { createTestHost } from 'patois/testing';
import { describe, expect, test } from 'vitest';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { buildBundle } from '../../catalog/build-bundle.ts';

async function setUp(byCulture, { culture = 'en', syntax, ...options } = {}) {
  const resources = { R: embeddedResource(byCulture, { syntax }), ...options.resources };
  const host = createTestHost({ ...options, resources, culture: { fixed: culture, supported: [culture] } });
  return { host, t: await loadLocalizer(host, 'R'), warnings: () => host.logs.map(([, text]) => text) };
}

const counts = (t, key, list, options) => list.map((count) => t(key, { count }, options)).join(' ');

describe('plurals and context', () => {
  test('picks cardinal, zero and ordinal forms', async () => {
    const { t } = await setUp({
      en: {
        n_zero: 'none',
        n_one: 'one',
        n_other: '{{count}}',
        n_ordinal_one: '{{count}}st',
        n_ordinal_two: '{{count}}nd',
        n_ordinal_other: '{{count}}th',
      },
    });
    expect(counts(t, 'n', [0, 1, 2, 1.5])).toBe('none one 2 1.5');
    expect(counts(t, 'n', [1, 2, 11, 21], { ordinal: true })).toBe('1st 2nd 11th 21st');
  });

  test("uses a fallback message's own plural rules", async () => {
    const { t } = await setUp(
      { en: { n_one: 'file', n_other: 'files' }, ru: { m_one: 'файл', m_many: 'файлов' } },
      { culture: 'ru' },
    );
    expect([counts(t, 'n', [1, 21]), counts(t, 'm', [1, 21, 5])]).toEqual(['file files', 'файл файл файлов']);
  });

  test('falls back to another form of a plural, and never to the key', async () => {
    const { t } = await setUp({ ar: { a_one: 'one', a_other: 'other', b_one: 'only' } }, { culture: 'ar' });
    expect([counts(t, 'a', [2, 3]), counts(t, 'b', [100]), t('a')]).toEqual(['other other', 'only', 'other']);
  });

  test.each(['de', 'en'])(
    'gives the same form whether the visitor began in German or not: %s',
    async (first) => {
      const catalog = catalogOf({
        'R.json': { n_one: 'file', n_other: 'files', m_f_one: 'her', m_f_other: 'hers', m_other: 'theirs' },
        'R.de.json': { n_one: 'Datei', m_f_one: 'ihre' },
      });
      const host = createTestHost({
        resources: { R: { load: (culture) => buildBundle([catalog], 'R', culture) } },
        culture: { default: 'en', supported: ['en', 'de'] },
      });
      await host.culture.set(first);
      await loadLocalizer(host, 'R');
      await host.culture.set('de');
      const t = await loadLocalizer(host, 'R');
      expect([t('n', { count: 2 }), t('m', { count: 2 }, { context: 'f' })]).toEqual(['Datei', 'theirs']);
      await host.culture.set('en');
      expect((await loadLocalizer(host, 'R'))('n', { count: 2 })).toBe('files');
    },
  );

  test('prefers a context, and does without it', async () => {
    const { t } = await setUp({ en: { friend: 'friend', friend_f: 'her', friend_f_other: 'them' } });
    expect([
      t('friend', {}, { context: 'f' }),
      t('friend', { count: 2 }, { context: 'f' }),
      t('friend', undefined, { context: 'x' }),
    ]).toEqual(['her', 'them', 'friend']);
  });
});

describe('values', () => {
  test.each(['<b>', '{{x}}', '$t(other)', '$&', '{0}', '", "context": "x'])(
    'prints %s as typed',
    async (name) => {
      const { t } = await setUp({
        en: { a: '[{{name}}]', b: '$t(a, {"name": "{{name}}"})', a_x: 'no', other: 'no' },
      });
      expect([t('a', { name, x: 'no' }), t('b', { name })]).toEqual([`[${name}]`, `[${name}]`]);
    },
  );

  test('reads every kind of placeholder, and prints one with no value as written', async () => {
    const { t } = await setUp({
      en: { a: '{{ user.name }} {{- lng}} {ns} {{gone}} {{constructor}} {{none}}|{a: b}', b: '{1} {0:N1}' },
    });
    expect(t('a', { user: { name: 'Ada' }, lng: 'de', ns: 'x', none: null })).toBe(
      'Ada de x {{gone}} {{constructor}} |{a: b}',
    );
    expect(t('b', [1234.56, 'x'])).toBe('x 1,234.6');
  });

  test('formats in the format culture, with Intl and with custom formatters', async () => {
    const { host, t } = await setUp({ en: { a: '{{n, number}} {{n, currency(EUR)}} {{s, shout}}' } });
    host.i18next.services.formatter.add('shout', (value, culture) => `${value}!${culture}`);
    host.culture.setFormat('de');
    expect(t('a', { n: 1234.5, s: 'hi' }, { formatParams: { n: { minimumFractionDigits: 3 } } })).toBe(
      '1.234,500 1.234,500\u00a0€ hi!de',
    );
  });

  test('reads doubled braces as literal ones in the .NET syntax', async () => {
    const { t } = await setUp({ en: { a: '{{0}} is {0,4:D2}' } }, { syntax: 'dotnet' });
    expect(t('a', [7])).toBe('{0} is   07');
  });
});

describe('nesting', () => {
  test('passes values and options on, on each call', async () => {
    const { t } = await setUp({
      en: {
        a: '$t(n, {"count": {{x}} }) $t(n, {\'count\': 1}) $t({{kind}})',
        n_one: 'one',
        n_other: '{{count}}',
        k: '{{x}}!',
      },
    });
    expect([t('a', { x: 1, kind: 'k' }), t('a', { x: 5, kind: 'k' })]).toEqual(['one one 1!', '5 one 5!']);
  });

  test('cuts a loop off and reports it', async () => {
    const { t, warnings } = await setUp({ en: { a: 'a $t(b)', b: 'b $t(a)' } });
    expect([t('a'), warnings()]).toEqual([
      'a b ',
      ['R (en): "a" nests itself, or too deeply, and was cut off.'],
    ]);
  });
});

describe('ICU', () => {
  test("selects by the message's language, and formats by the format culture", async () => {
    const message =
      "{n, plural, =0 {none} one {# '{'x'}' by {who}} other {# by {who}}} {g, select, f {her} other {them}}";
    const { t } = await setUp({ en: { a: message } }, { culture: 'ru', syntax: 'icu' });
    expect([1, 21, 1000].map((n) => t('a', { n, who: '{g}', g: 'f' }))).toEqual([
      '1 {x} by {g} her',
      '21 by {g} her',
      '1\u00a0000 by {g} her',
    ]);
  });

  test('degrades an invalid message, and reports it once', async () => {
    const { t, warnings } = await setUp({ en: { a: 'Hi {name}, {n, plural' } }, { syntax: 'icu' });
    expect([t('a', { name: 'Ada' }), t('a', { name: 'Ada', count: 2 })]).toEqual(
      Array(2).fill('Hi Ada, {n, plural'),
    );
    expect(warnings()).toEqual([expect.stringContaining('R (en): "a" is not valid ICU MessageFormat')]);
  });
});

describe('finding a message', () => {
  test('takes a key as written, then as a path', async () => {
    const odd = JSON.parse(
      '{"__proto__": "proto", "a###b": "hashes", "Save.": "upper", "save.": "lower", "Note: x": "colon"}',
    );
    const { t } = await setUp({ en: { ...odd, nav: { home: 'Home' }, lines: ['a', 'b'] } });
    expect([...Object.keys(odd), 'nav.home', 'nav:home', 'lines', 'toString'].map((key) => t(key))).toEqual([
      ...Object.values(odd),
      'Home',
      'Home',
      'a\nb',
      'toString',
    ]);
  });

  test('prints a missing key, and reports it once', async () => {
    const { t, warnings } = await setUp({ en: { empty: '' } });
    expect([t('empty'), t('empty', { count: 1 }), t.has('empty'), warnings()]).toEqual([
      'empty',
      'empty',
      false,
      ['R (en): "empty" is missing.'],
    ]);
  });

  test('reports a value that was not given, and a resource that is not there', async () => {
    const { host, t, warnings } = await setUp({ en: { 'Hi {0}': 'Hi {0}' } });
    expect([t('Hi {0}', 'Ada'), (await loadLocalizer(host, 'Typo'))('a')]).toEqual(['Hi {0}', 'a']);
    expect(warnings()).toEqual([
      expect.stringContaining('R (en): "{0}" has no value'),
      'Typo (en): "a" is missing, as is its whole resource.',
    ]);
  });

  test('shows text from the code until it is translated', async () => {
    const { t, warnings } = await setUp(
      { de: { 'Hi {0}': 'Hallo {0}', save: 'Sichern' } },
      { culture: 'de' },
    );
    expect([t`Hi ${'Ada'}`, t`Bye ${'Ada'}`, t('save', 'Save'), t('open', 'Open {{n}}', { n: 1 })]).toEqual([
      'Hallo Ada',
      'Bye Ada',
      'Sichern',
      'Open 1',
    ]);
    expect(warnings()).toEqual(['R (de): "Bye {0}" is missing.', 'R (de): "open" is missing.']);
  });

  test('has groups, lists and labels', async () => {
    const { t } = await setUp(
      { en: { size: { s: 'Small', l: 'Large {{x}}' }, other: 'x' }, de: { size: { s: 'Klein' } } },
      { culture: 'de' },
    );
    const sizes = t.group('size');
    expect([sizes('s'), sizes.has('l'), sizes.has('other'), sizes.list()]).toEqual([
      'Klein',
      true,
      false,
      { s: 'Klein', l: 'Large {{x}}' },
    ]);
    expect([0, 1].map(labels(sizes, { 0: 's' }))).toEqual(['Klein', 'size.1']);
  });

  test('looks in inherited resources, then in the fallback resource', async () => {
    const messages = { Base: { en: { a: 'base', b: 'base' } }, Shared: { en: { b: 'shared', c: 'shared' } } };
    const { t } = await setUp(
      { en: { a: 'own' } },
      { messages, inherits: { R: ['Base'], Base: ['R'] }, fallbackResource: 'Shared' },
    );
    expect([t('a'), t('b'), t('c'), t('Shared:b')]).toEqual(['own', 'base', 'shared', 'shared']);
    expect(t.list()).toEqual({ a: 'own', b: 'base', c: 'shared' });
  });

  test('refreshes a custom source, and keeps the old text if that fails', async () => {
    let answer = () => ({ a: 'old', gone: 'here' });
    const { host, t } = await setUp({}, { resources: { R: customResource(async () => answer()) } });
    expect(t('a')).toBe('old');
    answer = () => ({ a: 'new' });
    await refreshResource(host, 'R');
    answer = () => JSON.parse('{');
    await expect(refreshResource(host, 'R')).rejects.toThrow(SyntaxError);
    expect([t('a'), t.has('gone')]).toEqual(['new', false]);
  });

  test('refreshes the text of a switch that was under way', async () => {
    const answers = [];
    let edition = 'old';
    const R = customResource((culture) => {
      const texts = { a: `${edition} ${culture}` };
      if (texts.a !== 'old de') return texts;
      return new Promise((resolve) => answers.push(() => resolve(texts)));
    });
    const host = createTestHost({ resources: { R }, culture: { supported: ['en', 'de'] } });
    const t = await loadLocalizer(host, 'R');
    const switching = host.culture.set('de');
    await host.clock.settle();
    edition = 'new';
    const refreshing = refreshResource(host, 'R');
    await host.clock.settle();
    answers[0]();
    await Promise.all([switching, refreshing]);
    expect(t('a')).toBe('new de');
  });

  test('gives up on a custom source that hangs', async () => {
    const host = createTestHost({ resources: { R: customResource(() => new Promise(() => {})) } });
    const failure = loadLocalizer(host, 'R').catch(String);
    await host.clock.advance(10_000);
    expect(await failure).toContain('timed out');
  });

  test("uses the app's own i18next instance, its plugins, and text added to it", async () => {
    const i18next = createInstance({ postProcess: 'stars' }).use({
      type: 'postProcessor',
      name: 'stars',
      process: (text) => `*${text}*`,
    });
    const { t } = await setUp({ en: { a: 'a {{x}}' } }, { i18next });
    expect([t('a', { x: 1 }), t('late')]).toEqual(['*a 1*', 'late']);
    i18next.addResource('en', 'R', 'late', 'added');
    expect(t('late')).toBe('*added*');
  });
});
