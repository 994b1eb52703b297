import fc from 'fast-check';
import { expect, it } from 'vitest';
import vectors from '../../../fixtures/vectors/input.json';
import { parseNumber } from './parse-number.ts';

it.each(vectors.filter(({ kind }) => kind === 'number'))(
  'reads $text in $culture as $expected',
  ({ culture, text, expected }) => {
    expect(parseNumber(culture, text)).toBe(expected ?? undefined);
  },
);

it.each([
  ['en-US', '1 234.5', 1234.5],
  ['en-US', '5.', 5],
  ['en-US', '१२३', 123],
  ['en-US', '𝟡𝟘', 90],
  ['de-DE', "1'234,5", 1234.5],
  ['de-AT', '1.234,5', 1234.5],
  ['es', '1.234', 1234],
  ['hi-IN', '1,234,567', 1234567],
  ['ja', 'ー１，２３４．５', -1234.5],
  ['fa-IR', '1٬234٫5', 1234.5],
])('reads in %s "%s" as %d', (culture, text, expected) => {
  expect(parseNumber(culture, text)).toBe(expected);
});

it.each([
  ['en-US', '0,123'],
  ['en-US', '12,34,567'],
  ['en-US', '1,234 567'],
  ['en-US', '1,234,'],
  ['en-US', '1.234,5'],
  ['en-US', '1.2.3'],
  ['en-US', '1 2'],
  ['en-US', '.'],
  ['en-US', '-'],
  ['en-US', '--1'],
  ['en-US', '2²'],
  ['en-US', '1e3'],
  ['en-US', '0x10'],
  ['en-US', '5%'],
  ['en-US', 'Infinity'],
  ['fr-FR', '1.234'],
])('refuses in %s "%s"', (culture, text) => {
  expect(parseNumber(culture, text)).toBeUndefined();
});

it.each([
  '40000000000000003',
  '98765432109876.01',
  '9,007,199,254,740,993',
  '0.1000000000000000001',
  '9'.repeat(400),
  `1${'0'.repeat(400)}`,
  `0.${'0'.repeat(400)}1`,
])('refuses %s, which a number cannot hold', (text) => {
  expect(parseNumber('en', text)).toBeUndefined();
});

it.each([
  ['9007199254740992', 2 ** 53],
  ['0.30000000000000004', 0.1 + 0.2],
  ['1,000,000,000,000,000,000,000,000', 1e24],
  ['0001.50000000000000000000', 1.5],
  ['0.000', 0],
])('takes the long %s, which loses nothing', (text, expected) => {
  expect(parseNumber('en', text)).toBe(expected);
});

it('takes any 15 digits, and changes none of a longer number', () => {
  const inFull = new Intl.NumberFormat('en', { maximumSignificantDigits: 21, useGrouping: false });
  const texts = fc.stringMatching(/^[1-9]\d{0,11}\.\d{0,11}[1-9]$/, { size: 'max' });
  const property = fc.property(texts, (text) => {
    const value = parseNumber('en', text);
    if (value === undefined) expect(text.replace('.', '').length).toBeGreaterThan(15);
    else expect(inFull.format(value)).toBe(text);
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});
