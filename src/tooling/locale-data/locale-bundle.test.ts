import { describe, expect, test } from 'vitest';
import { dateFormat } from '../../localization/locale-data/date-format.ts';
import { numberFormat } from '../../localization/locale-data/number-format.ts';
import { listFormat, relativeTimeFormat } from '../../localization/locale-data/phrase-formats.ts';
import { localeBundle } from './locale-bundle.ts';

const NUMBERS = [
  {},
  { useGrouping: false, minimumFractionDigits: 2 },
  { signDisplay: 'always', numberingSystem: 'latn' },
  { style: 'percent' },
  { style: 'currency', currency: 'USD' },
  { style: 'currency', currency: 'ISK' },
  { style: 'currency', currency: 'INR', currencySign: 'accounting' },
];

const DATES = [
  {},
  ...['full', 'long', 'medium', 'short'].map((dateStyle) => ({ dateStyle })),
  { timeStyle: 'medium' },
  { dateStyle: 'long', timeStyle: 'short' },
  { month: 'long' },
  { weekday: 'short', month: 'short', day: 'numeric' },
  { year: '2-digit', month: 'long', numberingSystem: 'latn' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' },
];

const spaced = (text) => text.replaceAll('\u202f', ' ');

describe.each('az cy eu ga hy is ka kk km mk my ne ps sq'.split(' '))('with the data of %s', (culture) => {
  const data = JSON.parse(localeBundle(culture)[0].messages.data);

  /** Compares what the data prints with what Node's own `Intl` does. */
  function expectSame(supply, Native, options, calls) {
    const formats = [supply(Native, data, new Intl.Locale(culture), options), new Native(culture, options)];
    const [supplied, native] = formats.map((each) => calls.map((args) => spaced(each.format(...args))));
    expect.soft(supplied, JSON.stringify(options)).toEqual(native);
  }

  test('numbers print as in Node', () => {
    const calls = [[0], [-1.25], [1234], [-12_345_678.9]];
    for (const options of NUMBERS) expectSame(numberFormat, Intl.NumberFormat, options, calls);
  });

  test('dates print as in Node', () => {
    const calls = ['2024-03-09T00:05:00Z', '2031-11-26T09:45:30Z'].map((time) => [new Date(time)]);
    for (const options of DATES)
      expectSame(dateFormat, Intl.DateTimeFormat, { ...options, timeZone: 'Asia/Kolkata' }, calls);
  });

  test('relative times and lists print as in Node', () => {
    const amounts = [-21, -3, -1, 0, 2, 6].flatMap((amount) =>
      ['day', 'hours'].map((unit) => [amount, unit]),
    );
    for (const options of [{}, { numeric: 'auto', style: 'short' }])
      expectSame(relativeTimeFormat, Intl.RelativeTimeFormat, options, amounts);
    const lists = ['', 'a', 'ab', 'abc', 'abcde'].map((items) => [[...items]]);
    for (const options of [{}, { type: 'disjunction' }])
      expectSame(listFormat, Intl.ListFormat, options, lists);
  });
});

test('has no data for a language that every browser has, or that Node lacks', () => {
  expect(['de-CH', 'en-XA', 'tlh'].flatMap(localeBundle)).toEqual([]);
});
