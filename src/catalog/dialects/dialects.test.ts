import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Contents, catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { buildBundle } from '../build-bundle.ts';
import type { DialectName } from '../catalog.ts';
import { checkCatalog } from '../checks/check-catalog.ts';
import { editMessages, type MessageEdit } from '../editing/edit-messages.ts';
import { numberedForms } from './v3-forms.ts';

function messages(dialect: DialectName, contents: Contents, culture: string) {
  const [resource] = catalogOf(contents, { dialect }).resources.values();
  return [...(resource?.files.get(culture)?.messages.values() ?? [])];
}

const texts = (...sample: Parameters<typeof messages>) =>
  Object.fromEntries(messages(...sample).map(({ key, text }) => [key, text]));

/** The edited file, which has to be strict JSON for the tool that it belongs to. */
function edited(dialect: DialectName, contents: Contents, culture: string, ...edits: MessageEdit[]) {
  const { bytes } = editMessages(catalogOf(contents, { dialect }), 'translation', culture, edits);
  return JSON.parse(new TextDecoder().decode(bytes));
}

const setting = (entries: Record<string, string>) =>
  Object.entries(entries).map(([key, text]) => ({ key, text }));

describe('i18next-v3', () => {
  const source = { 'en.json': { a: { n: 'one', n_plural: 'more' }, step_0: 'x', step_1: 'y', step_2: 'z' } };

  it.each([
    ['sl', { n_0: 'e', n_1: 'a', n_2: 'b', n_3: 'c' }, { other: 'e', one: 'a', two: 'b', few: 'c' }],
    ['cs', { n_0: 'a', n_1: 'b', n_2: 'c' }, { one: 'a', few: 'b', other: 'c' }],
    ['ru', { n_1: 'b' }, { few: 'b' }],
    ['ja', { n_0: 'a' }, { other: 'a' }],
    ['jv', { n_0: 'a', n_1: 'b' }, { zero: 'a', other: 'b' }],
    ['mnk', { n_0: 'a', n_1: 'b', n_2: 'c' }, { zero: 'a', one: 'b', other: 'c' }],
    ['dz', { n_2: 'c' }, { other: 'c' }],
    ['de', { n_0: 'a', n_1: 'b' }, { one: 'a', other: 'b' }],
    ['de', { n: 'a' }, { one: 'a' }],
  ])('reads the %s forms %j', (culture, a, forms) => {
    expect(texts('i18next-v3', { ...source, [`${culture}.json`]: { a } }, culture)).toEqual(
      Object.fromEntries(Object.entries(forms).map(([form, text]) => [`a.n_${form}`, text])),
    );
  });

  it.each<[string, number[]]>([
    ['ar', [0, 1, 2, 3, 11, 100]],
    ['ga', [1, 2, 3, 7, 11]],
    ['gd', [1, 2, 3, 20]],
    ['lt', [1, 2, 10]],
    ['lv', [1, 2, 0]],
    ['pl', [1, 2, 5]],
    ['ro', [1, 2, 20]],
    ['sl', [5, 1, 2, 3]],
    ['sr-Latn', [1, 2, 5]],
  ])('gives each number of %s the form of the counts that it stood for', (culture, counts) => {
    expect(numberedForms(culture)).toEqual(
      counts.map((count) => new Intl.PluralRules(culture).select(count)),
    );
  });

  it('leaves a numbered list alone, even in a language with as many forms', () => {
    const steps = { step_0: 'a', step_1: 'b', step_2: 'c' };
    expect(texts('i18next-v3', { ...source, 'ru.json': steps }, 'ru')).toEqual(steps);
  });

  it.each([
    ['mt', { n_0: 'a', n_1: 'b', n_2: 'c', n_3: 'd' }, { two: 'b' }],
    ['cy', { n_0: 'a', n_1: 'b', n_2: 'c', n_3: 'd' }, { zero: 'c', few: 'c', many: 'c' }],
    ['fa', { n_0: 'a' }, { one: 'a' }],
    ['fa', { n_0: 'a', n_one: 'b' }, { one: 'b' }],
  ])('takes the %s forms %j for complete, though there are more today', (culture, a, forms) => {
    const catalog = catalogOf({ ...source, [`${culture}.json`]: { a } }, { dialect: 'i18next-v3' });
    const [layer] = buildBundle([catalog], 'translation', culture);
    for (const [form, text] of Object.entries(forms)) expect(layer?.messages[`a.n_${form}`]).toBe(text);
    expect(checkCatalog(catalog).findings.filter(({ kind }) => kind === 'plural')).toEqual([]);
  });

  it('answers a call with no count with the singular', () => {
    const [layer] = buildBundle([catalogOf(source, { dialect: 'i18next-v3' })], 'translation', 'en');
    expect(layer?.messages['a.n']).toBe('one');
  });

  it.each([
    ['fr', { one: 'a', many: 'b', other: 'c' }, { n: 'a', n_many: 'b', n_plural: 'c' }],
    ['ru', { one: 'a', few: 'b', many: 'c', other: 'd' }, { n_0: 'a', n_1: 'b', n_2: 'c', n_other: 'd' }],
    ['ja', { other: 'a' }, { n_0: 'a' }],
    ['or', { one: 'a', other: 'b' }, { n_0: 'a', n_1: 'b' }],
  ])('writes a new %s file', (culture, forms, a) => {
    const wanted = Object.fromEntries(Object.entries(forms).map(([form, text]) => [`a.n_${form}`, text]));
    expect(edited('i18next-v3', source, culture, ...setting(wanted))).toEqual({ a });
    expect(texts('i18next-v3', { ...source, [`${culture}.json`]: { a } }, culture)).toEqual(wanted);
  });

  it('changes and removes forms in place, and adds a lone `_one` as it is', () => {
    const contents = { 'en.json': { n: 'a', n_plural: 'b', m: 'c', m_plural: 'd' } };
    const removals = ['m_one', 'm_other'].map((key) => ({ key, remove: true }));
    expect(
      edited('i18next-v3', contents, 'en', ...setting({ n_one: 'A', pick_one: 'P' }), ...removals),
    ).toEqual({
      n: 'A',
      n_plural: 'b',
      pick_one: 'P',
    });
  });
});

describe('chrome', () => {
  const placeholders = {
    userName: { content: '<b>$1</b>', example: 'Ann' },
    site: { content: 'Example.org' },
  };
  const source = {
    'en.json': { hi: { message: '$USERNAME$ owes $SITE$ $$$2', description: 'A debt', placeholders } },
  };

  it('reads placeholders, and the description as the comment', () => {
    expect(messages('chrome', source, 'en')).toMatchObject([
      { key: 'hi', text: `<b>{{userName}}</b> owes Example.org \${1}`, comment: 'A debt' },
    ]);
  });

  it("takes the source's placeholders where a translation declares none", () => {
    const contents = { ...source, 'de.json': { hi: { message: '$username$!' } } };
    expect(texts('chrome', contents, 'de')).toEqual({ hi: '<b>{{userName}}</b>!' });
  });

  it('takes a message that has only a description as untranslated', () => {
    const contents = { ...source, 'de.json': { hi: { description: 'A debt' } } };
    expect(texts('chrome', contents, 'de')).toEqual({ hi: '' });
    expect(edited('chrome', contents, 'de', { key: 'hi', text: 'x' })).toEqual({
      hi: { description: 'A debt', message: 'x' },
    });
  });

  it('declares the placeholders in a new file', () => {
    expect(
      edited('chrome', source, 'de', { key: 'hi', text: 'Example.org: <b>{{userName}}</b>, {1} $' }),
    ).toEqual({
      hi: {
        message: '$SITE$: $USERNAME$, $2 $$',
        placeholders: { userName: { content: '<b>$1</b>' }, site: { content: 'Example.org' } },
      },
    });
  });

  it('adds a message with its description, and removes one with all its fields', () => {
    const added = { key: 'a.b', text: '{{x}} of {y}', comment: 'Pages' };
    expect(edited('chrome', source, 'en', { key: 'hi', remove: true }, added)).toEqual({
      'a.b': {
        message: '$X$ of $Y$',
        description: 'Pages',
        placeholders: { x: { content: '$1' }, y: { content: '$2' } },
      },
    });
  });

  it('reads back any text that it writes', () => {
    const piece = fc.constantFrom(
      '$',
      '$1',
      '$SITE$',
      'a',
      ' ',
      '{{n}}',
      '{0}',
      'Example.org',
      '<b>{{userName}}</b>',
      '{{userName}}',
      '{{n, number}}',
    );
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (pieces) => {
        const text = pieces.join('');
        const file = edited('chrome', source, 'de', { key: 'hi', text });
        expect(texts('chrome', { ...source, 'de.json': file }, 'de')).toEqual({ hi: text });
      }),
      { seed: 3, numRuns: 300 },
    );
  });
});

describe('formatjs', () => {
  const source = { 'en.json': { 'a.hi': { defaultMessage: 'Hi', description: 'Warm', line: 3 } } };
  const both = { ...source, 'de.json': { 'a.hi': 'Hallo' } };

  it('reads either field in ICU, and a group that only has a message as a group', () => {
    const contents = { 'en.json': { a: { message: 'A' }, error: { title: 'T', message: 'M' } } };
    expect(texts('formatjs', contents, 'en')).toEqual({ a: 'A', 'error.title': 'T', 'error.message': 'M' });
    expect(buildBundle([catalogOf(contents, { dialect: 'formatjs' })], 'translation', 'en')[0]?.syntax).toBe(
      'icu',
    );
  });

  it('writes each file in its own shape, and a new one like the other translations', () => {
    const edits = setting({ 'a.hi': 'x', 'a.bye': 'y' });
    expect(edited('formatjs', both, 'en', ...edits)).toEqual({
      'a.hi': { defaultMessage: 'x', description: 'Warm', line: 3 },
      'a.bye': { defaultMessage: 'y' },
    });
    expect(edited('formatjs', both, 'de', ...edits)).toEqual({ 'a.hi': 'x', 'a.bye': 'y' });
    expect(edited('formatjs', both, 'fr', ...edits)).toEqual({ 'a.hi': 'x', 'a.bye': 'y' });
  });

  it('writes a comment as the description, and keeps the text', () => {
    expect(edited('formatjs', both, 'de', { key: 'a.hi', comment: 'Du' })).toEqual({
      'a.hi': { defaultMessage: 'Hallo', description: 'Du' },
    });
    expect(edited('formatjs', both, 'en', { key: 'a.hi', comment: '' })).toEqual({
      'a.hi': { defaultMessage: 'Hi', line: 3 },
    });
  });
});

describe('wrapped', () => {
  const edit = { key: 'nav.home', text: 'x' };
  const nav = { home: 'x' };

  it.each<[string, Contents, object]>([
    ['a new file under its culture', { 'en.json': { en: { nav } } }, { 'pt-BR': { nav } }],
    [
      'a new file with its culture beside the texts',
      { 'en.json': { Culture: 'en', Texts: { nav } } },
      { Culture: 'pt-BR', Texts: { nav } },
    ],
    [
      'into an empty wrapper',
      { 'en.json': { en: { nav } }, 'pt_BR.json': { pt_BR: {} } },
      { pt_BR: { nav } },
    ],
    ['a new file with texts alone', { 'en.json': { texts: { nav } } }, { texts: { nav } }],
    [
      'into empty texts',
      { 'en.json': { en: { nav } }, 'pt-BR.json': { culture: 'pt-BR', texts: {} } },
      { culture: 'pt-BR', texts: { nav } },
    ],
  ])('writes %s', (_, contents, expected) => {
    expect(edited('wrapped', contents, 'pt-BR', edit)).toEqual(expected);
  });

  it('knows a rare culture by the keys inside its wrapper', () => {
    const contents = { 'en.json': { en: { a: 'A' } }, 'aii.json': { aii: { a: 'B' } } };
    expect(texts('wrapped', contents, 'aii')).toEqual({ a: 'B' });
  });

  it('refuses several cultures in one file', () => {
    expect(() => texts('wrapped', { 'all.json': { en: { a: 'A' }, de: { a: 'B' } } }, '')).toThrow(
      /all.json:3:5 .*several cultures/,
    );
  });
});

it('reads only the named resources in a dialect', () => {
  const content = { error: { message: 'x' } };
  const { resources } = catalogOf({ 'A.json': content, 'B.json': content }, { dialect: { A: 'chrome' } });
  expect(Array.from(resources.values(), ({ files }) => [...(files.get('')?.messages.keys() ?? [])])).toEqual([
    ['error'],
    ['error.message'],
  ]);
});
