import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { catalogOf, filesOf } from '../../../fixtures/resources/sample-files.ts';
import { hashText } from './hash-text.ts';
import { isWaived, statusOf } from './judge.ts';
import { printRecords, readState } from './state-format.ts';
import { writeTranslations } from './write-translations.ts';

/** Teams have this committed. Never change it: add an example for the next format. */
const FORMAT_1 = readFileSync('fixtures/state/format-1.jsonl', 'utf8');

const FILES = {
  'Cart.json': {
    title: 'Basket',
    pay: 'Pay',
    items_one: 'One item',
    items_other: '{{count}} items',
    hi: 'Hi {{name}}',
  },
  'Cart.de.json': {
    title: 'Wagen',
    pay: 'Zahlen',
    items_one: 'Ein Artikel',
    items_other: '{{count}} Artikel',
    hi: 'Hallo',
  },
};

const stateOf = (content) => readState(filesOf({ '.patois/de.jsonl': content }), 'texts');
const at = (key, culture = 'de') => ({ resource: 'Cart', culture, key });

function flagsOf(files, state, key) {
  const status = statusOf(catalogOf(files), state, at(key));
  return Object.keys(status).filter((name) => status[name]);
}

describe('the format', () => {
  it('hashes as FNV-1a does, whatever the line ends and composition', () => {
    expect(['', 'a', 'foobar'].map(hashText)).toEqual([
      'cbf29ce484222325',
      'af63dc4c8601ec8c',
      '85944171f73967e8',
    ]);
    expect(hashText('e\u0301\r\n')).toBe(hashText('é\n'));
  });

  it.each([
    ['as written', FORMAT_1],
    ['with a byte-order mark and CRLF', `\ufeff${FORMAT_1.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', new Uint8Array(Buffer.from(`\ufeff${FORMAT_1}`, 'utf16le'))],
    ['after a merge that kept both sides', `${FORMAT_1}\n${FORMAT_1}`],
  ])('reads format 1 %s', (_, content) => {
    const state = stateOf(content);
    expect(['title', 'pay', 'items', 'items_one'].map((key) => flagsOf(FILES, state, key))).toEqual([
      ['outdated'],
      ['unreviewed'],
      ['unreviewed'],
      [],
    ]);
    expect(isWaived(catalogOf(FILES), state, at('hi'))).toBe(true);
  });

  it('writes format 1', () => {
    expect(new TextDecoder().decode(printRecords(stateOf(FORMAT_1).get('de').records))).toBe(FORMAT_1);
  });

  it.each([
    [FORMAT_1.replace('["Cart","pay"', '<<<<<<< HEAD\n$&'), 'de.jsonl:5  The state file has a merge marker'],
    [FORMAT_1.slice(0, -9), 'de.jsonl:6  This line of the state file is damaged'],
    [FORMAT_1.replace('"deepl"', '7'), 'de.jsonl:4  This line'],
    [FORMAT_1.replace('"format":1', '"format":2'), 'de.jsonl:1  The state is in format 2'],
    ['', 'de.jsonl:1  The state file does not start with its header'],
  ])('names the line of damage %#', (content, message) => {
    expect(() => stateOf(content)).toThrow(`texts/.patois/${message}`);
  });
});

describe('writing', () => {
  function written(files, translations, cultures) {
    const writes = writeTranslations(catalogOf(FILES), readState(filesOf(files)), translations, cultures);
    const after = Object.fromEntries(writes.map(({ path, bytes }) => [path, bytes]));
    const resources = Object.entries({ ...FILES, ...after }).filter(([path]) => path.endsWith('.json'));
    return {
      paths: Object.keys(after),
      files: Object.fromEntries(resources),
      state: readState(filesOf({ ...files, ...after })),
    };
  }
  const recorded = { '.patois/de.jsonl': FORMAT_1 };

  it('changes nothing where all is recorded, so an outdated text stays so', () => {
    expect(written(recorded, [], ['de']).paths).toEqual([]);
  });

  it("takes an edited text for a person's, and current", () => {
    const edited = { ...FILES, 'Cart.de.json': { title: 'Korb', pay: 'Bezahlen' } };
    expect(['title', 'pay'].flatMap((key) => flagsOf(edited, stateOf(FORMAT_1), key))).toEqual([]);
  });

  it('judges the other texts against the source as it was before an edit to it', () => {
    const { files, state } = written({}, [
      { ...at('pay', 'en'), text: 'Pay now' },
      { ...at('title', 'en'), text: 'Bag' },
      { ...at('title'), text: 'Tasche' },
    ]);
    expect(['pay', 'title'].map((key) => flagsOf(files, state, key))).toEqual([['outdated'], []]);
  });

  it('marks a text that was made from an older source', () => {
    const { files, state } = written({}, [{ ...at('pay'), text: 'Kaufen', source: hashText('Buy') }]);
    expect(flagsOf(files, state, 'pay')).toEqual(['outdated']);
  });

  it('does not take a source that has moved from the code into a file for a change', () => {
    const before = writeTranslations(
      catalogOf({ 'Cart.de.json': FILES['Cart.de.json'] }),
      new Map(),
      [],
      ['de'],
    );
    expect(flagsOf(FILES, readState(before), 'pay')).toEqual([]);
    const { state } = written({ '.patois/de.jsonl': before[0].bytes }, [], ['de']);
    expect(flagsOf({ ...FILES, 'Cart.json': { pay: 'Buy' } }, state, 'pay')).toEqual(['outdated']);
  });

  it('leaves the status alone when only a comment changes', () => {
    expect(written(recorded, [{ ...at('pay'), comment: 'A verb' }]).paths).toEqual(['Cart.de.json']);
  });
});
