import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CULTURES, dateTexts, days, numbers, numberTexts } from '../../../fixtures/vectors/round-trip.ts';
import { parseDate } from './parse-date.ts';
import { parseNumber } from './parse-number.ts';

const SETTINGS = { seed: 4, numRuns: 60 };

describe.each(CULTURES)('in %s', (culture) => {
  it('parses the numbers that it formats', () => {
    const property = fc.property(numbers, (value) => {
      for (const text of numberTexts(culture, value)) expect(parseNumber(culture, text), text).toBe(value);
    });
    fc.assert(property, SETTINGS);
  });

  it('parses the dates that it formats', () => {
    const property = fc.property(days, (day) => {
      for (const text of dateTexts(culture, day)) expect(parseDate(culture, text), text).toBe(day);
    });
    fc.assert(property, SETTINGS);
  });
});

it('never throws, whatever is typed', () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'0129 ./-,jande') }),
  );
  const property = fc.property(fc.constantFrom('en', 'es', 'fa', 'ja'), texts, (culture, text) => {
    expect(parseNumber(culture, text)).not.toBeNaN();
    expect(parseDate(culture, text) ?? '2020-01-01').toMatch(/^\d{4}-\d\d-\d\d$/);
  });
  fc.assert(property, { ...SETTINGS, numRuns: 2000 });
});
