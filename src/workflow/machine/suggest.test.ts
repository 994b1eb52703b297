import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogOf, data, resx } from '../../../fixtures/resources/sample-files.ts';
import { apertium } from '../engines/apertium.ts';
import { functionEngine } from '../engines/function-engine.ts';
import { HTML_MARKERS, TEXT_MARKERS, XML_MARKERS } from '../engines/markers.ts';
import { suggest } from './suggest.ts';

/** The texts for the entry `m`, or its failure, when the engine answers each text with `answer`. */
async function translated(
  messages,
  answer,
  { culture = 'de', syntax, markers = TEXT_MARKERS, glossary, file = 'App.json' } = {},
) {
  const engine = { ...functionEngine((texts) => texts.map(answer)), markers: () => markers };
  const catalog = catalogOf({ [file]: messages }, { syntax });
  const { outcomes, error } = await suggest({ catalog, engine, glossary }, culture, [
    { resource: 'App', key: 'm' },
  ]);
  return (
    error ?? outcomes[0].failure ?? Object.fromEntries(outcomes[0].texts.map(({ key, text }) => [key, text]))
  );
}

const FILES = { m_one: 'One file', m_other: '{{count}} files' };

describe('plurals', () => {
  it("get the target's forms, each from a whole sentence with a number", async () => {
    const russian = {
      '21 files': '21 файл',
      '2 files': '2 файла',
      '5 files': '5 файлов',
      '1.5 files': '1,5 файла',
    };
    expect(await translated(FILES, (text) => russian[text], { culture: 'ru' })).toEqual({
      m_one: '{{count}} файл',
      m_few: '{{count}} файла',
      m_many: '{{count}} файлов',
      m_other: '{{count}} файла',
    });
  });

  it('come back from other digits and separators, and from a dual that is a word', async () => {
    const arabic = (text) =>
      text === '2 files' ? 'ملفان' : text.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]);
    expect(await translated(FILES, arabic, { culture: 'ar' })).toMatchObject({
      m_two: 'ملفان',
      m_few: '{{count}} files',
    });
    const french = (text) => text.replace('1000000', '1\u202f000\u202f000 de');
    expect((await translated(FILES, french, { culture: 'fr' })).m_many).toBe('{{count}} de files');
  });

  it('do without the form for millions when its number became a word, but with no other', async () => {
    const french = (text) => text.replace('1000000', 'un million de');
    expect(Object.keys(await translated(FILES, french, { culture: 'fr' }))).toEqual([
      'm_zero',
      'm_one',
      'm_other',
    ]);
    expect(await translated(FILES, (text) => text.replace('2', 'zwei'))).toBe(
      'The answer lost the 2 that stood for {{count}}.',
    );
  });

  it('tell the count from an equal number in the text, and from another count', async () => {
    const swap = (text) => text.split(' of ').reverse().join(' von ');
    expect((await translated({ m_other: 'page 2 of {{count}} here' }, swap)).m_other).toBe(
      '{{count}} here von page 2',
    );
    const m = '{a, plural, other {# cats}} of {b, plural, other {# dogs}}';
    expect((await translated({ m }, swap, { syntax: 'icu', culture: 'ja' })).m).toBe(
      '{a, plural, other {{b, plural, other {# dogs von {a, number} cats}}}}',
    );
  });
});

describe('syntax', () => {
  it('keeps the structure of ICU, and escapes what the engine adds', async () => {
    const m = '{g, select, f {She} other {He}} has {n, plural, =0 {none} one {# cat} other {# cats}}';
    expect(
      (await translated({ m }, (text) => text.replace('has ', "l'"), { syntax: 'icu', culture: 'ja' })).m,
    ).toBe(
      "{g, select, f {{n, plural, =0 {She l'none} other {She l''# cats}}} other {{n, plural, =0 {He l'none} other {He l''# cats}}}}",
    );
  });

  it('keeps .NET format items and literal braces', async () => {
    const messages = resx(data('m', 'Pay {0,8:N2} by {1:d}, not {{0}} or {{soon}}'));
    expect(await translated(messages, (text) => text.toUpperCase(), { file: 'App.resx' })).toEqual({
      m: 'PAY {0,8:N2} BY {1:d}, NOT {{0}} OR {{SOON}}',
    });
  });

  it('names a source that is invalid, and sends nothing', async () => {
    expect(await translated({ m: 'a {n, plural' }, expect.unreachable, { syntax: 'icu' })).toContain(
      'invalid',
    );
  });

  it('keeps the longest name of the glossary, whatever signs it has', async () => {
    const glossary = ['C++', 'Acme', 'Acme Pay', ''];
    expect(
      await translated({ m: 'Use Acme Pay in C++, acme' }, (text) => text.toUpperCase(), { glossary }),
    ).toEqual({ m: 'USE Acme Pay IN C++, ACME' });
  });

  it.each([
    ['text', TEXT_MARKERS],
    ['XML', XML_MARKERS],
    ['HTML', HTML_MARKERS],
    ["Apertium's", apertium().markers()],
  ])('comes back unchanged through %s markers', async (_, markers) => {
    const bits = [
      'word',
      ' ',
      '  ',
      '\n',
      '.',
      '2',
      '&',
      '&lt;',
      '<',
      '>',
      '{{a}}',
      '{{count}}',
      '<i>in</i>',
      '<i> in </i>',
      '<br/>',
      '{/1}',
      'Zxqax',
      "'",
      '😀',
      '$&',
    ];
    const texts = fc
      .array(fc.constantFrom(...bits), { minLength: 1, maxLength: 8 })
      .map((list) => list.join(''));
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        expect(await translated({ m_other: text }, (same) => same, { markers, culture: 'ja' })).toEqual({
          m_other: text,
        });
      }),
      { seed: 12, numRuns: 500 },
    );
  });
});

describe('an answer', () => {
  const m = 'Hi {{name}}, <a>sign in</a>';

  it.each([
    ['Hallo, {1}los{/1}', 'lost {{name}}'],
    ['Hallo {0} {0}, {1}los{/1}', 'repeats {{name}}'],
    ['Hallo {0} {7}, {1}los{/1}', 'not sent'],
    ['Hallo {0}, {/1}los{1}', 'misplaced </a>'],
    ['Hallo {0}, los {1}{/1}', 'nothing inside <a>'],
    ['Hallo {0} {{wer}}, {1}los{/1}', 'uses {{wer}}'],
    ['Hallo {0}, <u>{1}los{/1}</u>', 'fails the checks'],
    ['Hallo {0}\0, {1}los{/1}', 'not text'],
    [' ', 'no words'],
  ])('%j is refused', async (answer, message) => {
    expect(await translated({ m }, () => answer)).toContain(message);
  });

  it('may move markers, and loses the spaces that the engine put around them', async () => {
    const answer = ` Bitte<b id='1'> anmelden </b>für  <span id="0" translate="no">den {0}</span> . `;
    expect(await translated({ m }, () => answer, { markers: HTML_MARKERS })).toEqual({
      m: 'Bitte <a>anmelden</a> für den {{name}}.',
    });
  });

  it("of one's own function stops the run if it throws or is no text", async () => {
    expect(await translated({ m }, () => undefined)).toContain('one text for each');
    expect(await translated({ m }, () => JSON.parse('{'))).toContain('The custom engine failed');
  });
});
