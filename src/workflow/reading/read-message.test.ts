import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { checkTranslation } from './check-translation.ts';
import { readMessage } from './read-message.ts';
import { isCode } from './reading.ts';
import { writeMessage } from './write-message.ts';

const catalogOf = (messages, syntax = undefined) =>
  readCatalog([{ path: 'App.json', bytes: new TextEncoder().encode(JSON.stringify(messages)) }], { syntax });
const read = (messages, culture, syntax = undefined, key = 'm') =>
  readMessage(catalogOf(messages, syntax), 'App', key, culture);
const spoken = ({ pieces }) =>
  pieces.map((piece) => (isCode(piece) ? (piece.sample ?? `[${piece.id}]`) : piece)).join('');
const copy = (reading) =>
  writeMessage(
    reading,
    reading.sentences.map(({ pieces }) => pieces),
  );

describe('pieces', () => {
  test('protects values, nesting and paired tags, and leaves an unclosed tag as text', () => {
    const [sentence] = read(
      { m: '<b>{{a, number}}<br></b> $t(x) {0:N2} <name> <a href="/">go</a>' },
      'de',
    ).sentences;
    expect(spoken(sentence)).toBe('[1][2][3][1] [4] [5] <name> [6]go[6]');
  });

  test.each([
    ['dotnet', '{{{0,8:N2}}}', '{[1]}'],
    ['icu', "'{'{n, number, ::percent}'}' l''<b>eau</b>", "{[1]} l'[2]eau[2]"],
    ['icu', "'<b></b>' <i>a</i> '<br>'''s", "[1][2] [3]a[3] [4]'s"],
  ])('takes out the escapes of %s, and puts them back', (syntax, m, shown) => {
    const reading = read({ m }, 'de', syntax);
    expect(reading.sentences.map(spoken)).toEqual([shown]);
    expect(copy(reading)).toEqual([{ key: 'm', text: m }]);
  });
});

describe('suffix keys', () => {
  const files = { m_one: 'One file', m_other: '{{count}} files' };

  test.each([
    ['ja', { m_other: '2 files' }],
    ['es', { m_one: 'One file', m_many: '1000000 files', m_other: '2 files' }],
    ['fr', { m_zero: '0 files', m_one: 'One file', m_many: '1000000 files', m_other: '2 files' }],
    ['ru', { m_one: '21 files', m_few: '2 files', m_many: '5 files', m_other: '1.5 files' }],
  ])('gives %s its own forms, which pass the checks', (culture, expected) => {
    const reading = read(files, culture);
    expect(Object.fromEntries(reading.sentences.map((each) => [each.key, spoken(each)]))).toEqual(expected);
    expect(checkTranslation(catalogOf(files), 'App', culture, copy(reading))).toEqual([]);
  });

  test('keeps a zero form in any language, but not for the tens of Latvian', () => {
    const messages = { ...files, m_zero: 'None' };
    expect(read(messages, 'de').sentences.map(spoken)).toEqual(['None', 'One file', '2 files']);
    expect(spoken(read(messages, 'lv').sentences[0])).toBe('10 files');
  });

  test('follows ordinal rules', () => {
    const messages = {
      m_ordinal_one: '{{count}}st',
      m_ordinal_two: '{{count}}nd',
      m_ordinal_other: '{{count}}th',
    };
    expect(read(messages, 'fr', undefined, 'm_ordinal').sentences.map(spoken)).toEqual(['1st', '4th']);
  });

  test('finds a lost placeholder and a lacking form', () => {
    const faults = checkTranslation(catalogOf(files), 'App', 'ru', [{ key: 'm_one', text: 'файл' }]);
    expect(faults.map(({ key, kind }) => [key, kind])).toEqual([
      ['m_one', 'placeholder'],
      ['m', 'plural'],
    ]);
  });
});

describe('ICU', () => {
  test('makes each case a whole sentence, in the forms of the target', () => {
    const reading = read(
      { m: 'You have {n, plural, =0 {no file} one {a file} other {# files}}.' },
      'pl',
      'icu',
    );
    expect(copy(reading)[0].text).toBe(
      '{n, plural, =0 {You have no file.} one {You have a file.} few {You have # files.} many {You have # files.} other {You have # files.}}',
    );
    expect(reading.sentences.map(({ sample }) => sample)).toEqual([0, 1, 2, 5, 1.5]);
  });

  test('does not let French say "a file" of none', () => {
    const [{ text }] = copy(read({ m: '{n, plural, one {a file} other {# files}}' }, 'fr', 'icu'));
    const said = [0, 1, 2].map((n) => new IntlMessageFormat(text, 'fr').format({ n }));
    expect(said).toEqual(['0 files', 'a file', '2 files']);
  });

  test.each([
    "#1: {a, plural, one {# cat} other {# cats}}, {b, plural, one {# dog} other {# dogs'#'}}",
    '{a, plural, offset:1 =0 {none} =1 {you} one {you and # {g, select, f {girl} other {boy}}} other {you and #}} {b, plural, one {#!} other {#?}}',
    "{a, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} {g, select, f {her} other {l''{b}}} {g, select, m {him} other {}}",
  ])('says the same once put back together: %s', (m) => {
    const [{ text }] = copy(read({ m }, 'en-GB', 'icu'));
    const all = [0, 1, 2, 3, 22].flatMap((a) =>
      [1, 7].flatMap((b) => ['f', 'm', 'x'].map((g) => ({ a, b, g }))),
    );
    const said = (message) => all.map((values) => new IntlMessageFormat(message, 'en').format(values));
    expect(said(text)).toEqual(said(m));
  });

  test('says why a message cannot be taken apart', () => {
    const many = [...'abcd'].map((name) => `{${name}, plural, other {#}}`).join(' ');
    expect(read({ m: many }, 'ar', 'icu').problem).toMatch(/more than 256/);
    expect(read({ m: '{n, plural, one {file} other {files}}' }, 'de').problem).toMatch(/option syntax/);
    const invalid = read({ m: '{n, plural' }, 'de', 'icu');
    expect(invalid.problem).toMatch(/invalid/);
    expect(copy(invalid)).toEqual([{ key: 'm', text: '{n, plural' }]);
  });
});
