import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Contents, catalogOf, data, resx } from '../../../fixtures/resources/sample-files.ts';
import { readMessages } from '../formats/read-messages.ts';
import { editMessages, type MessageEdit } from './edit-messages.ts';

const edit = (contents: Contents, edits: MessageEdit[], culture = 'en') =>
  editMessages(catalogOf(contents), 'A', culture, edits);
const textOf = (...args: Parameters<typeof edit>) => Buffer.from(edit(...args).bytes).toString();

describe('JSON', () => {
  it.each([[undefined], [{}], [{ tips: '' }], [{ tips: [] }], [{ tips: ['x\ny', 'z'] }]])(
    "gives a translated array its source's items, in a file with %j",
    (de) => {
      const contents = { 'A.json': { tips: ['a\nb', 'c'] }, ...(de && { 'A.de.json': de }) };
      const text = textOf(contents, [{ key: 'tips', text: 'A\nB\nC' }], 'de');
      expect(JSON.parse(text)).toEqual({ tips: ['A\nB', 'C'] });
    },
  );

  it.each<[string, string, MessageEdit[], string]>([
    [
      'sets a text',
      '\uFEFF{ "a" : "\\u00fc", "b":"x" } // end',
      [
        { key: 'a', text: 'ü' },
        { key: 'b', text: '"' },
      ],
      '\uFEFF{ "a" : "\\u00fc", "b":"\\"" } // end',
    ],
    [
      'adds in the same style',
      '{\r\n\t"a": "x" // note\r\n}',
      [{ key: 'b.c', text: 'y', comment: 'why' }],
      '{\r\n\t"a": "x", // note\r\n\t"b": {\r\n\t\t// why\r\n\t\t"c": "y"\r\n\t}\r\n}',
    ],
    [
      'keeps a trailing comma',
      '{\n  "a": "x",\n}',
      [{ key: 'b', text: 'y' }],
      '{\n  "a": "x",\n  "b": "y",\n}',
    ],
    ['keeps flat keys flat', '{ "a.b": "x" }', [{ key: 'c.d', text: 'y' }], '{ "a.b": "x", "c.d": "y" }'],
    ['keeps a sentence whole', '{}', [{ key: 'Done. Next.', text: 'y' }], '{\n  "Done. Next.": "y"\n}'],
    [
      'adds a dotted name beside a message',
      '{ "a": "x" }',
      [{ key: 'a.b', text: 'y' }],
      '{ "a": "x", "a.b": "y" }',
    ],
    [
      'keeps lines as an array',
      '{"a": [\n  "x"\n]}',
      [{ key: 'a', text: 'x\ny' }],
      '{"a": [\n  "x",\n  "y"\n]}',
    ],
    [
      'removes a comment with its message',
      '{\n  "a": "x",\n  // b\n  "b": "y"\n}',
      [{ key: 'b', remove: true }],
      '{\n  "a": "x"\n}',
    ],
    [
      'removes a group that it empties',
      '{\n  "g": {\n    "a": "x"\n  },\n  "b": "y"\n}',
      [{ key: 'g.a', remove: true }],
      '{\n  "b": "y"\n}',
    ],
  ])('%s', (_, before, edits, after) => {
    expect(textOf({ 'A.json': before }, edits)).toBe(after);
  });

  it('refuses a message with the name of a group', () => {
    expect(() => edit({ 'A.json': { a: { b: 'x' } } }, [{ key: 'a', text: 'y' }])).toThrow(
      'both a message and a group',
    );
  });

  it("makes a new culture's file with the source's nesting and style", () => {
    const contents = { 'en/A.json': '{\r\n\t"g": {"a.b_other": "{{count}}"}\r\n}' };
    expect(edit(contents, [], 'pl_pl').path).toBe('pl-PL/A.json');
    expect(textOf(contents, [{ key: 'g.a.b_few', text: 'x' }], 'pl')).toBe(
      '{\r\n\t"g": {\r\n\t\t"a.b_few": "x"\r\n\t}\r\n}\r\n',
    );
  });
});

describe('.resx', () => {
  it('sets, adds and removes entries and nothing else', () => {
    const edits = [
      { key: 'a', text: '<\n' },
      { key: 'b', remove: true },
      { key: 'c', text: 'z' },
    ];
    const file = (...entries: string[]) =>
      resx(['<!-- 😀 -->', ...entries].join('\n')).replaceAll('\n', '\r\n');
    expect(textOf({ 'A.resx': file(data('a', 'x'), data('b', 'y')) }, edits)).toBe(
      file(data('a', '&lt;\n'), data('c', 'z')),
    );
  });

  it('keeps a code page, and writes what it lacks as references', () => {
    const file = (text: string) =>
      Buffer.from(resx(data('a', '\x80') + data('b', text), 'windows-1252'), 'latin1');
    expect(Buffer.from(edit({ 'A.resx': file('') }, [{ key: 'b', text: 'ü€я' }]).bytes)).toEqual(
      file('\xfc\x80&#1103;'),
    );
  });

  it('keeps a two-byte code page', () => {
    const file = (text: string) =>
      Buffer.from(resx(data('a', '\x93\xfa') + data('b', text), 'Shift_JIS'), 'latin1');
    expect(Buffer.from(edit({ 'A.resx': file('') }, [{ key: 'b', text: '本' }]).bytes)).toEqual(
      file('\x96\x7b'),
    );
  });

  it('replaces a null entry, but no other designer entry', () => {
    const typed = (type: string) => ({ 'A.resx': resx(`  <data name="a" type="${type}"><value/></data>`) });
    expect(textOf(typed('System.Resources.ResXNullRef'), [{ key: 'a', text: 'x' }])).toBe(
      resx(data('a', 'x')),
    );
    expect(() => edit(typed('System.Int32'), [{ key: 'a', text: 'x' }])).toThrow('designer data');
  });

  it('refuses a character that XML cannot hold', () => {
    expect(() => edit({ 'A.resx': '' }, [{ key: 'a', text: '\0' }])).toThrow('U+0000');
  });
});

it.each([
  ['A.json', '{"a":"1","g":{"x":"2","y":"3"},"b":"4"}'],
  [
    'A.json',
    '{\r\n  // one\r\n  "a": "1", // two\r\n  "g": { "x": "2", /* y */ "y": ["3"], },\r\n  "b": "4" /* b */ }',
  ],
  ['A.json', '{ "a": "1" // a\n, "g": {\n"x": "2" // x\n}\n, "b": "4"\n// end\n}'],
  ['A.json', '{"l": [{"x": "1"}, "2", {"x": "3"}]}'],
  ['A.json', '// nothing yet'],
  ['A.json', Buffer.from('\uFEFF{\n"a": "😀"\n}', 'utf16le').swap16()],
  [
    'A.resx',
    resx(`${data('a', '😀')}<data name="b">bare</data><data name="g.x"><value/><comment>c</comment></data>`),
  ],
  ['A.resx', '<root/>'],
])('reads back any edits to %s %#', (path, content) => {
  const text = fc.string({
    unit: fc.constantFrom('a', ' ', '\n', '\r', '\t', '"', '\\', '<', '&', ']]>', '😀', '/'),
  });
  const key = fc.constantFrom(
    'a',
    'b',
    'c',
    'g.x',
    'g.y',
    'g.z',
    'h.i.j',
    'a.b',
    'l.0.x',
    'l.1',
    'l.3',
    '__proto__',
    ' <"&\n\t>  ',
  );
  const comment = fc.constantFrom(undefined, 'note', 'a\nb', '<&"');
  const change = fc.oneof(fc.record({ key, text, comment }), fc.record({ key, remove: fc.constant(true) }));
  const [before] = catalogOf({ [path]: content }).resources.values();
  fc.assert(
    fc.property(fc.uniqueArray<MessageEdit, string>(change, { selector: (item) => item.key }), (edits) => {
      const expected = new Map(
        Array.from(before?.files.get('')?.messages.values() ?? [], (message) => [message.key, message.text]),
      );
      for (const item of edits)
        item.remove ? expected.delete(item.key) : expected.set(item.key, item.text ?? '');
      const after = readMessages(edit({ [path]: content }, edits));
      expect(after.map((message) => [message.key, message.text]).sort()).toEqual([...expected].sort());
      for (const item of edits.filter((candidate) => candidate.comment)) {
        expect(after.find((message) => message.key === item.key)?.comment).toBe(item.comment);
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
});

it.each([
  ['A.json', '{"a": {"b": "x"}, "a": {"b": "x"}}'],
  ['A.json', '{"a.b": "x", "a.b": "x"}'],
  ['A.resx', `<root>${'<data name="a.b"><value>x</value></data>'.repeat(2)}</root>`],
])('changes a key that %s repeats in both places: %s', (path, content) => {
  const changed = edit({ [path]: content }, [{ key: 'a.b', text: 'y' }]);
  expect(readMessages(changed).map(({ text }) => text)).toEqual(['y', 'y']);
  expect(readMessages(edit({ [path]: content }, [{ key: 'a.b', remove: true }]))).toEqual([]);
});
