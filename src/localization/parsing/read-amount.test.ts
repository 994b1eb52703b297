import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAmount } from './read-amount.ts';

const EURO = { style: 'currency', currency: 'EUR' };
const PERCENT = { style: 'percent' };

function read(culture, text, unit) {
  const numeral = readAmount(culture, text, unit);
  return numeral && Number(numeral);
}

test.each([
  ['en', '€1,234.50', EURO, 1234.5],
  ['en', '12 eur', EURO, 12],
  ['en', '12 euros', EURO, 12],
  ['en', '-€5', EURO, -5],
  ['en', '12', EURO, 12],
  ['de', '1.234,50€', EURO, 1234.5],
  ['ja', '¥500', { style: 'currency', currency: 'JPY' }, 500],
  ['pl', '1,5 jena japońskiego', { style: 'currency', currency: 'JPY' }, 1.5],
  ['tr', '%7,5', PERCENT, 7.5],
  ['en', '$12', EURO, undefined],
  ['en', 'CA$12', { style: 'currency', currency: 'USD' }, undefined],
  ['fr', '12€50', EURO, undefined],
  ['en', '€', EURO, undefined],
  ['en', '€12€', EURO, undefined],
  ['en', '12%', EURO, undefined],
  ['en', '12%', {}, undefined],
])('in %s, reads "%s" for %o as %s', (culture, text, unit, value) => {
  expect(read(culture, text, unit)).toBe(value);
});

test('reads back an amount as any culture writes it', () => {
  const cultures = 'ar ar-EG bn de de-AT de-CH en en-IN es fa fr fr-CH he hi ja ko nl pl pt ru sv tr zh-Hans';
  const unit = fc.record({
    style: fc.constantFrom('currency', 'currency', 'percent'),
    currency: fc.constantFrom('EUR', 'USD', 'JPY', 'CHF', 'EGP', 'INR', 'RUB'),
    currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
  });
  fc.assert(
    fc.property(fc.constantFrom(...cultures.split(' ')), unit, fc.integer(), (culture, options, cents) => {
      const value = options.style === 'percent' ? cents / 10_000 : cents / 100;
      const text = new Intl.NumberFormat(culture, { ...options, maximumFractionDigits: 2 }).format(value);
      expect(read(culture, text, options), text).toBe(cents / 100);
    }),
    { seed: 20_263, numRuns: 1500, includeErrorInReport: true },
  );
});
