import { parseDate, parseNumber } from 'patois';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

test('with no data for a culture, takes only what has one reading, and says so once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  // No engine has data for Klingon.
  const numbers = ['1,250', '1.250', '1250', '1,25', '1.234,5', '1 234'];
  expect(numbers.map((text) => parseNumber('tlh', text))).toEqual([
    undefined,
    undefined,
    1250,
    1.25,
    1234.5,
    1234,
  ]);
  const refused = ['9/3/2024', '25/3/24', '1403-02-03'];
  expect(refused.map((text) => parseDate('tlh', text))).toEqual([undefined, undefined, undefined]);
  const taken = ['25/3/2024', '3/25/2024', '2024-03-25'];
  expect(taken.map((text) => parseDate('tlh', text))).toEqual(Array(3).fill('2024-03-25'));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no data for "tlh"')]]);
});
