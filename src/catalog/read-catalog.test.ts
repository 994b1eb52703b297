import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Contents, catalogOf, data, resx } from '../../fixtures/resources/sample-files.ts';
import { CatalogError } from './catalog-error.ts';
import { LIMITS } from './limits.ts';

function texts(contents: Contents, culture = '') {
  const [resource] = catalogOf(contents).resources.values();
  return Array.from(resource?.files.get(culture)?.messages.values() ?? [], ({ key, text }) => [key, text]);
}

describe('encodings', () => {
  const json = '{"a": "Grüße € 😀"}';
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${json}`)],
    ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${json}`)],
    ['UTF-16 LE', Buffer.from(`\uFEFF${json}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\uFEFF${json}`, 'utf16le').swap16()],
    ['unmarked UTF-16 LE', Buffer.from(json, 'utf16le')],
    ['unmarked UTF-16 BE', Buffer.from(json, 'utf16le').swap16()],
  ])('reads %s', (_, bytes) => {
    expect(texts({ 'A.json': bytes })).toEqual([['a', 'Grüße € 😀']]);
  });

  it('reads byte 0x80 as the euro sign in windows-1252', () => {
    const bytes = Buffer.from(resx(data('a', '\x80 \xfc'), 'windows-1252'), 'latin1');
    expect(texts({ 'A.resx': bytes })).toEqual([['a', '€ ü']]);
  });

  it('reads UTF-8 that is declared as UTF-16', () => {
    expect(texts({ 'A.resx': resx(data('a', 'ü'), 'utf-16') })).toEqual([['a', 'ü']]);
  });
});

describe('JSON', () => {
  it('reads comments, trailing commas, arrays, numbers and null', () => {
    const text = '// head\r{"a": ["x", "y",], /* c */ "b": {"c": 1.50, "d": null,}, "e": [{"f": true}],}';
    expect(Object.fromEntries(texts({ 'A.JSON': text }))).toEqual({
      a: 'x\ny',
      'b.c': '1.50',
      'b.d': '',
      'e.0.f': 'true',
    });
  });

  it('gives a message the comment above it or after it, but not a section heading', () => {
    const text = '{\n// Section\n\n"a": "",\n// one\n// two\n"b": "",\n"c": "", // after\n"d": ""}';
    const messages = catalogOf({ 'A.json': text }).resources.get('A')?.files.get('')?.messages;
    expect(Array.from(messages?.values() ?? [], ({ comment }) => comment)).toEqual([
      undefined,
      'one\ntwo',
      'after',
      undefined,
    ]);
  });

  it('spells a nested key with colons in every culture when a literal key takes its dots', () => {
    const contents = {
      'A.json': { a: { b: 'nested' }, 'a.b': 'literal' },
      'A.de.json': { a: { b: 'tief' } },
    };
    expect(texts(contents)).toEqual([
      ['a:b', 'nested'],
      ['a.b', 'literal'],
    ]);
    expect(texts(contents, 'de')).toEqual([['a:b', 'tief']]);
  });

  it('reads any object of strings as JSON.parse does', () => {
    const string = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('__proto__', 'constructor', 'a.b'),
    );
    fc.assert(
      fc.property(fc.dictionary(string, string), (object) => {
        expect(texts({ 'A.json': JSON.stringify(object) })).toEqual(Object.entries(object));
      }),
      { seed: 1 },
    );
  });
});

describe('.resx', () => {
  it('reads CDATA, entities, spaces and any line end', () => {
    const body = [
      data('a', '<![CDATA[<b>&</b>]]> &lt;&#x20AC;'),
      data(' b  c', '  x\r\ny\rz&#13; '),
      '<data name="d">bare</data>',
    ];
    expect(texts({ 'A.resx': `\n${resx(body.join('\n'))}` })).toEqual([
      ['a', '<b>&</b> <€'],
      [' b  c', '  x\ny\nz\r '],
      ['d', 'bare'],
    ]);
  });

  it('skips designer entries but not those typed as strings', () => {
    const body = `${data('&gt;&gt;a.Name', 'a')}<data name="b" type="System.Int32, mscorlib"><value>1</value></data>
      <data name="c" mimetype="x"><value>AA==</value></data><metadata name="d"><value>x</value></metadata>
      <data name="e" type="System.String, mscorlib"><value>text</value></data>`;
    expect(texts({ 'A.resx': resx(body) })).toEqual([['e', 'text']]);
  });
});

describe('problems', () => {
  const entity =
    '<!DOCTYPE root [<!ENTITY e SYSTEM "other.txt">]>\n<root><data name="a"><value>&e;</value></data></root>';
  it.each<[string, Contents, RegExp]>([
    [
      'a duplicate key',
      { 'A.json': '{\r\n"a": "x",\r\n "a": "y"}' },
      /^res\/A.json:3:2 {2}Duplicate key "a", first used on line 2 with another text\. Remove/,
    ],
    [
      'a duplicate group',
      { 'A.json': '{"a": {"b": ""},\n"a": {"c": ""}}' },
      /A.json:2:1 {2}Duplicate key "a"/,
    ],
    [
      'a duplicate entry',
      { 'A.resx': resx(`${data('a', 'x')}\n${data('a', '')}`) },
      /A.resx:6:3 {2}Duplicate key "a", first used on line 3/,
    ],
    [
      'bytes that are not UTF-8',
      { 'A.json': Buffer.from('{\n"a": "\xfc"}', 'latin1') },
      /A.json:2:7 .*not valid UTF-8\. Save/,
    ],
    ['a cut-off character', { 'A.json': Buffer.from('{}\xc3', 'latin1') }, /A.json:1:3 .*not valid UTF-8/],
    ['an unknown encoding', { 'A.resx': resx('', 'klingon') }, /unknown encoding "klingon"/],
    [
      'two files for one culture',
      { 'A.pt-BR.json': {}, 'A.pt_br.resx': '' },
      /A.pt_br.resx:1:1 {2}res\/A.pt-BR.json also holds/,
    ],
    ['a missing comma', { 'A.json': '{"a": ""\n"b": ""}' }, /A.json:2:1 {2}A comma is missing/],
    ['a merge conflict', { 'A.json': '{\n<<<<<<< HEAD\n}' }, /A.json:2:1 .*merge conflict/],
    ['a file that is no object', { 'A.json': '[]' }, /does not hold an object/],
    ['broken XML', { 'A.resx': resx(data('😀', 'a & b')) }, /A.resx:4:\d+ {2}Invalid XML.*&amp;/],
    ['markup in a value', { 'A.resx': resx(data('a', '<b>x</b>')) }, /A.resx:4:12 .*CDATA/],
    ['an external entity', { 'A.resx': entity }, /A.resx:2:\d+ .*never resolved/],
    ['deep JSON', { 'A.json': '{"a":'.repeat(100_000) }, /limit of 64 levels/],
    ['deep XML', { 'A.resx': `<root>${'<a>'.repeat(100_000)}` }, /limit of 64 levels/],
    ['a long group name', { 'A.json': { ['a'.repeat(2000)]: { b: '' } } }, /limit of 1000 characters/],
    ['a huge file', { 'A.json': new Uint8Array(LIMITS.fileBytes + 1) }, /limit is 32 MB/],
    ['each faulty file', { 'A.json': '{', 'B.json': '{' }, /A.json.*\n.*B.json/],
  ])('names %s', (_, contents, message) => {
    expect(() => catalogOf(contents, { root: 'res/' })).toThrow(message);
  });

  it('throws nothing but a CatalogError for a damaged file', () => {
    const samples = {
      'A.json': '{"a": {"b": ["c", 1]}, // d\n"e": "f"}',
      'A.resx': resx(data('a', 'b &amp; c')),
    };
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.entries(samples)),
        fc.nat(120),
        fc.nat(3),
        fc.uint8Array({ maxLength: 3 }),
        ([path, text], at, cut, junk) => {
          try {
            catalogOf({
              [path]: Buffer.concat([
                Buffer.from(text.slice(0, at)),
                junk,
                Buffer.from(text.slice(at + cut)),
              ]),
            });
          } catch (error) {
            expect(error).toBeInstanceOf(CatalogError);
          }
        },
      ),
      { seed: 2, numRuns: 2000 },
    );
  });
});

it('lists the default culture first, then those with any text', () => {
  const contents = { 'fr.json': { a: 'x' }, 'de.json': { a: 'x' }, 'it.json': { a: '' }, 'es.json': '' };
  expect(catalogOf(contents, { defaultCulture: 'sv_se' }).cultures).toEqual(['sv-SE', 'de', 'fr']);
});

it('applies one syntax to JSON only, and a named one to either format', () => {
  const syntaxes = (syntax: 'icu' | { B: 'icu' }) =>
    Array.from(
      catalogOf({ 'A.json': {}, 'B.resx': '' }, { syntax }).resources.values(),
      ({ files }) => files.get('')?.syntax,
    );
  expect(syntaxes('icu')).toEqual(['icu', 'dotnet']);
  expect(syntaxes({ B: 'icu' })).toEqual(['default', 'icu']);
});
