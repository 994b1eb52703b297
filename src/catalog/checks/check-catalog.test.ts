import { describe, expect, it } from 'vitest';
import { type Contents, catalogOf } from '../../../fixtures/resources/sample-files.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';
import { checkCatalog } from './check-catalog.ts';

function faults(source: object, culture: string, translation: object, syntax?: SyntaxName) {
  const { findings } = checkCatalog(
    catalogOf({ 'A.json': source, [`A.${culture}.json`]: translation }, { syntax }),
  );
  return findings.map(({ severity, cause }) => `${severity}: ${cause}`).join('\n');
}

const items = { n_one: 'one item', n_other: '{{count}} items' };

describe('reports', () => {
  it.each<[string, Parameters<typeof faults>]>([
    ['error: "a" uses {betrag}, but the source has {amount}', [{ a: '{amount}' }, 'de', { a: '{betrag}' }]],
    [`error: "a" lacks the source's {{x}}`, [{ a: '{{x}}' }, 'de', { a: 'x' }]],
    [`error: "a" is invalid: a placeholder's braces are not balanced`, [{ a: '{{x}}' }, 'de', { a: '{{x}' }]],
    ['error: "a" is invalid: missing other clause', [{ a: 'x' }, 'de', { a: '{n, plural, one {x}}' }, 'icu']],
    ['error: "a" does not open and close <0> in pairs', [{ a: '<0>x</0>' }, 'de', { a: '<0>x<0>' }]],
    [`error: "a" lacks the source's <link>`, [{ a: '<link>x</link>' }, 'de', { a: 'x' }]],
    ['error: "a" uses <1>, which the source does not', [{ a: 'x' }, 'de', { a: '<1>x</1>' }]],
    [
      'error: "n" has no _few (2, 3, 4, …), _many (0, 5, 6, …)',
      [items, 'pl', { n_one: 'x', n_other: '{{count}}' }],
    ],
    [
      `error: "n_one" lacks the source's {{count}}`,
      [items, 'ru', { n_one: 'x', n_few: '{{count}}', n_many: '{{count}}' }],
    ],
    [
      'warning: "a" uses its "other" case for few (2, 3, 4, …), many (5, 6, 7, …)',
      [{ a: '{n}' }, 'pl', { a: '{n, plural, one {# x} other {# y}}' }, 'icu'],
    ],
    [
      `error: "n_zero" lacks the source's {{count}}`,
      [{ ...items, n_zero: 'none' }, 'lv', { n_zero: 'nav', n_one: '{{count}}', n_other: '{{count}}' }],
    ],
    ['warning: "n" has no _two (2)', [items, 'he', { n_one: 'x', n_other: '{{count}}' }]],
    ['warning: "b" is not in the source\nwarning: "a" has no de text', [{ a: 'x' }, 'de', { a: '', b: 'x' }]],
  ])('%s', (expected, sample) => {
    expect(faults(...sample)).toBe(expected);
  });
});

describe('accepts', () => {
  it.each<[string, Parameters<typeof faults>]>([
    ['one form in a language with no plurals', [items, 'zh', { n: '{{count}}' }]],
    ['French without its form for millions', [items, 'fr', { n_one: 'un', n_other: '{{count}}' }]],
    [
      'Polish without its form for fractions',
      [items, 'pl', { n_one: 'x', n_few: '{{count}}', n_many: '{{count}}' }],
    ],
    [
      'plural forms where the source needs none',
      [{ n: '{{count}}' }, 'de', { n_one: 'eins', n_other: '{{count}}' }],
    ],
    ['a form for zero alone', [items, 'de', { n_zero: 'keine', n_one: 'eins', n_other: '{{count}}' }]],
    ['a context that only the translation needs', [{ pal: 'x' }, 'de', { pal: 'x', pal_female: 'y' }]],
    [
      'another emphasis, or another line break',
      [{ a: '<em>x</em><br/>' }, 'zh', { a: '<strong>x</strong>' }],
    ],
    [
      'an ICU case that is only its number',
      [{ a: '{n}' }, 'pl', { a: '{n, plural, =0 {x} other {<b>#</b>}}' }, 'icu'],
    ],
    ['a translated word in angle brackets', [{ a: 'cd <folder>' }, 'de', { a: 'cd <Ordner>' }]],
    [
      'the loss of an ICU argument that only chose a wording',
      [{ a: '{n, plural, one {x} other {y}}' }, 'zh', { a: 'z' }, 'icu'],
    ],
  ])('%s', (_, sample) => {
    expect(faults(...sample)).toBe('');
  });
});

it("counts a plural once, and a parent's text as translated", () => {
  const catalog = catalogOf({
    'A.json': { ...items, a: 'x', b: 'x' },
    'A.de.json': { a: 'x' },
    'A.de-AT.json': { b: 'x' },
    'A.en-GB.json': { a: 'x' },
  });
  expect(checkCatalog(catalog).coverage.map(({ culture, percent }) => `${culture} ${percent}`)).toEqual([
    'en 100',
    'de 33.3',
    'de-AT 66.6',
    'en-GB 100',
  ]);
});

it.each<[string, Contents, string[]]>([
  [
    'plurals',
    { 'en.json': { a: 'x', n: 'x', n_plural: 'x' }, 'ru.json': { b: 'x', n_0: 'x' } },
    ['ru b', 'ru a'],
  ],
  [
    'files',
    { 'en.json': { a: 'x' }, 'de.json': { de: { a: 'x' } }, 'fr.json': { b: 'x' } },
    ['fr b', 'fr a'],
  ],
])(
  'leaves out only the missing and extra keys of the %s that look like a dialect',
  (_, contents, expected) => {
    const { findings } = checkCatalog(catalogOf(contents));
    expect(findings.map(({ culture, key }) => `${culture} ${key}`)).toEqual(expected);
  },
);
