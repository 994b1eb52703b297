import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitCodes } from './split-codes.ts';

test.each([
  [
    'default',
    'رقم {{index, number}} من $t(total) <b>هنا</b>',
    ['{{index, number}}', '$t(total)', '<b>', '</b>'],
  ],
  ['dotnet', '{{0}} ثم {0} و{1,8:N2}', ['{0}', '{1,8:N2}']],
  ['icu', '{n, plural, one {قط} other {# قطط}}', ['{n, plural, one {', '}', ' other {', '#', '}', '}']],
  ['icu', "'{'نص'}' {name}", ['{name}']],
  ['icu', '{name} {n, plural, one {', ['{name}']],
])('finds the codes of the %s message %s', (syntax, text, codes) => {
  expect(splitCodes(text, syntax).flatMap((run) => (run.isCode ? run.text : []))).toEqual(codes);
});

test('loses and repeats nothing of any text', () => {
  const bits = [
    '{',
    '}',
    '{{a}}',
    '{0}',
    '<b>',
    "'",
    '#',
    ' ',
    'ن',
    '😀',
    '$t(x)',
    '{n, plural, other {',
    '}}',
  ];
  const texts = fc.array(fc.constantFrom(...bits)).map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, fc.constantFrom('default', 'dotnet', 'icu'), (text, syntax) => {
      const runs = splitCodes(text, syntax);
      expect(runs.map((run) => run.text).join('')).toBe(text);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
