import fc from 'fast-check';
import { createInstance } from 'i18next';
import { embeddedResource, loadLocalizer } from 'patois';
import { createTestHost } from 'patois/testing';
import { describe, expect, test } from 'vitest';
import { hostFor } from '../../../fixtures/resources/host-for.ts';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { generateTypes } from '../../catalog/generate-types.ts';
import { findUnused } from '../../catalog/usage/find-unused.ts';

/** Patois and plain i18next over the same files, which are given by culture and then resource. */
async function both(resources, lng = 'en') {
  const files = Object.entries(resources).flatMap(([culture, byName]) =>
    Object.entries(byName).map(([name, messages]) => [`${culture}/${name}.json`, messages]),
  );
  const host = hostFor(catalogOf(Object.fromEntries(files)), lng);
  const i18next = createInstance();
  await i18next.init({
    resources,
    lng,
    fallbackLng: 'en',
    defaultNS: 'A',
    joinArrays: '\n',
    interpolation: { escapeValue: false },
  });
  const plain = (key, values?, options?) => i18next.t(key, { ...values, ...options });
  return { patois: await loadLocalizer(host, 'A'), plain, host };
}

describe('generated messages and calls', () => {
  const KEYS = ['k0', 'k1', 'group.k2', '404'];
  const CONTEXTS = ['f', 0, 'true'];
  const COUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1.5, -1];

  const nestedOptions = fc.subarray([
    '"count": {{n}}',
    '"context": "{{kind}}"',
    '"name": "{{user.city}} :)"',
    '"ordinal": true',
  ]);
  const literalOptions = fc.constantFrom(
    "{'count': 1}",
    '{ "count" : {{ n }} }',
    '{"context": 0}',
    '{"context": "f", "count": 0}',
    '{"formatParams": {"n": {"minimumFractionDigits": 2}}}',
  );

  /** `$t(…)` of a later key, so that nothing loops. B's messages name their resource: see the differences. */
  function nesting(resource, index) {
    const key = fc.constantFrom(...KEYS.slice(index + 1), 'tips.1', 'tips', 'rank.{{id}}');
    const place = fc.constantFrom('prefix', 'option', ...(resource === 'A' ? ['own', 'own'] : []));
    const built = fc.tuple(key, place, nestedOptions).map(([name, where, options]) => {
      const all = [
        ...options,
        '"defaultValue": "Guest {{name}}"',
        ...(where === 'option' ? ['"ns": "B"'] : []),
      ];
      return `$t(${where === 'prefix' ? 'B:' : ''}${name}, {${all.join(', ')}})`;
    });
    const known = fc
      .constantFrom(...KEYS.slice(index + 1), 'tips.0')
      .map((name) => (resource === 'A' ? name : `B:${name}`));
    const literal = fc.tuple(known, literalOptions).map(([name, options]) => `$t(${name}, ${options})`);
    return fc.oneof(
      built,
      literal,
      known.map((name) => `$t(${name})`),
    );
  }

  const placeholders = fc.constantFrom(
    '{{name}}',
    '{{ count }}',
    '{{- name}}',
    '{{user.city}}',
    '{{n, number}}',
    '{{n, currency(EUR)}}',
    '{{when, datetime(month: long; timeZone: UTC)}}',
    '{{list, list}}',
    '{{absent}}',
  );
  const words = fc.constantFrom(' ', 'a, b', "l'eau", '(x)', ': ', '<b>', '$5', '“é”');

  const family = (resource, index) =>
    fc.record({
      text: fc
        .array(fc.oneof(words, placeholders, nesting(resource, index)), { maxLength: 4 })
        .map((pieces) => pieces.join('')),
      contexts: fc.subarray(CONTEXTS),
      forms: fc.constantFrom('none', 'cardinal', 'zero', 'ordinal'),
      translated: fc.boolean(),
    });

  function suffixesOf(forms, culture) {
    const of = (type) => new Intl.PluralRules(culture, { type }).resolvedOptions().pluralCategories;
    if (forms === 'none') return [''];
    // A call with `ordinal` picks among the cardinal forms where there are no others.
    const cardinal = [...of('cardinal'), ...of('ordinal')].map((form) => `_${form}`);
    if (forms === 'ordinal') return [...cardinal, ...of('ordinal').map((form) => `_ordinal_${form}`)];
    return forms === 'zero' ? [...cardinal, '_zero'] : cardinal;
  }

  /** Each text starts with where it stands, so that a wrong choice shows. */
  function fileOf(resource, families, culture) {
    const mark = `${culture} ${resource}`;
    const file = {
      group: {},
      tips: [`${mark} first\nof two`, `${mark} {{name}}`],
      rank: { a: `${mark} rank` },
    };
    for (const [index, { text, contexts, forms, translated }] of families.entries()) {
      if (culture !== 'en' && !translated) continue;
      const [, group, name] = /^(group\.)?(.*)/.exec(KEYS[index]);
      for (const stem of [name, ...contexts.map((context) => `${name}_${context}`)]) {
        for (const suffix of suffixesOf(forms, culture))
          (group ? file.group : file)[stem + suffix] = `[${mark} ${stem}${suffix}]${text}`;
      }
    }
    return file;
  }

  const key = fc.constantFrom(...KEYS, 'B:k1', 'tips', 'tips.0', 'tips.1', 'tips.2', 'absent', 404);
  const call = fc.record({
    key: fc.oneof(key, key, fc.array(key, { minLength: 1, maxLength: 3 })),
    values: fc.record({
      count: fc.constantFrom(...COUNTS),
      n: fc.constantFrom(...COUNTS, 1234.5),
      name: fc.constantFrom('Ada', '<i>', '', 7),
      kind: fc.constantFrom('f', 'x', '', 0, true, false),
      id: fc.constantFrom('a', 'z'),
      user: fc.constant({ city: 'Oslo' }),
      when: fc.constant(new Date(0)),
      list: fc.constant(['x', 'y']),
    }),
    options: fc.record(
      { context: fc.constantFrom(...CONTEXTS, 'x', ''), ordinal: fc.boolean() },
      { requiredKeys: [] },
    ),
  });

  test('read as in plain i18next', async () => {
    const families = (resource) => fc.tuple(...KEYS.map((_, index) => family(resource, index)));
    const cultures = fc.constantFrom('en', 'de', 'ru', 'ar', 'ja');
    const calls = fc.array(call, { minLength: 20, maxLength: 20 });
    const property = fc.asyncProperty(
      cultures,
      families('A'),
      families('B'),
      calls,
      async (lng, a, b, list) => {
        const files = (culture) => [culture, { A: fileOf('A', a, culture), B: fileOf('B', b, culture) }];
        const { patois, plain, host } = await both(Object.fromEntries([files('en'), files(lng)]), lng);
        await loadLocalizer(host, 'B');
        for (const { key, values, options } of list)
          expect(patois(key, values, options)).toBe(plain(key, values, options));
      },
    );
    await fc.assert(property, { seed: 11, numRuns: 100 });
  });
});

const A = {
  ask: 'Ask $t(Roles:baker, {"context": "f"})',
  askMany: '$t(Roles:cook, {"count": 1})',
  floor: 'floor',
  floor_0: 'ground floor',
  state: '$t(door, {"context": "{{open}}"})',
  door: 'door',
  door_true: 'open door',
  title: '$t(rank.{{id}}, {"defaultValue": "Visitor"})',
  k: 'own',
  viaNs: '$t(k, {"ns": "Other"})',
  back: '$t(Other:back)',
  typed: '$t(n, {"count": {{n}} })',
  n_one: 'one',
  n_other: 'several',
  tips: ['Pack light', 'Go early'],
  418: 'Teapot',
  b: 'Bee',
};
const ROLES = { baker_f: 'her', baker_m: 'him', cook_one: 'a cook', cook_other: 'cooks' };
const FILES = { en: { A, Roles: ROLES, Other: { k: 'other', back: '$t(b)' } } };

test.each([
  [['ask'], 'Ask her'],
  [['askMany'], 'a cook'],
  [['floor', {}, { context: 0 }], 'ground floor'],
  [['state', { open: true }], 'open door'],
  [['title', { id: 'z' }], 'Visitor'],
  [['viaNs'], 'other'],
  [['back'], 'Bee'],
  [['typed', { n: '1' }], 'one'],
  [['tips.1'], 'Go early'],
  [['tips'], 'Pack light\nGo early'],
  [['b.0'], 'b.0'],
  [[418], 'Teapot'],
  [[['absent', 'b']], 'Bee'],
  [[['absent', 'gone']], 'gone'],
])('t(...%j) gives %j, as i18next does', async (call, expected) => {
  const { patois, plain } = await both(FILES);
  expect([patois(...call), plain(...call)]).toEqual([expected, expected]);
});

test('a context of 0 does not stick to the key', async () => {
  const { patois: t } = await both(FILES);
  expect([t('floor', {}, { context: 0 }), t('floor')]).toEqual(['ground floor', 'floor']);
});

test('a value in a nested default is never read as a template', async () => {
  const { patois: t } = await both({ en: { A: { a: '$t(no, {"defaultValue": "Hi {{name}}"})', b: 'Bee' } } });
  expect(t('a', { name: '$t(b) {{name}}' })).toBe('Hi $t(b) {{name}}');
});

test('reports nested options that are not JSON', async () => {
  const { patois: t, host } = await both({ en: { A: { a: '$t(b, {count: 1})', b: 'Bee' } } });
  expect([t('a'), host.logs]).toEqual(['Bee', [['warn', expect.stringContaining('are not JSON')]]]);
});

describe("an array's items", () => {
  const messages = {
    tips: ['Pack\nlight', 'Go {{when}}'],
    steps: [{ title: 'First' }],
    error: 'x',
    'error.404': 'y',
  };

  test('are found in a resource from code, and listed once', async () => {
    const host = createTestHost({ resources: { A: embeddedResource({ en: messages }) } });
    const t = await loadLocalizer(host, 'A');
    expect([t('tips.1', { when: 'early' }), t('steps.0.title')]).toEqual(['Go early', 'First']);
    expect(Object.keys(t.list())).toEqual(['tips', 'steps.0.title', 'error', 'error.404']);
    expect(t.group('tips').list()).toEqual({ 0: 'Pack\nlight', 1: 'Go {{when}}' });
  });

  test('have types, and keep their array in use', () => {
    const catalog = catalogOf({ 'A.json': { tips: messages.tips } });
    expect(generateTypes([catalog])).toContain("'tips.1': 'when';");
    for (const [kind, key] of [
      ['lookup', 'tips.1'],
      ['prefix', 'tips.'],
    ])
      expect(findUnused(catalog, { uses: [{ resource: 'A', key, kind }], mentions: [] })).toEqual([]);
  });
});
