import { expect, test } from 'vitest';
import { parseTime } from './parse-time.ts';

test.each([
  ['en-US', '3:30 pm', '15:30'],
  ['en-US', '3p', '15:00'],
  ['en-US', '12:05 A.M.', '00:05'],
  ['en-US', '12 PM', '12:00'],
  ['en-US', '03:30', '03:30'],
  ['en-US', '2145', '21:45'],
  ['en-US', '9:30:15 am', '09:30:15'],
  ['en-US', '3:30', undefined],
  ['en-US', '15:30 am', undefined],
  ['en-US', '3 am pm', undefined],
  ['de', '9.30 Uhr', '09:30'],
  ['de', '930', '09:30'],
  ['de', '9', '09:00'],
  ['de', '9:5', undefined],
  ['de', '9,50', undefined],
  ['de', '24:00', undefined],
  ['de', '9:60', undefined],
  ['de', '-9', undefined],
  ['de', '1:02:03:04', undefined],
  ['de', '', undefined],
  ['fr', '9h30', '09:30'],
  ['ja', '午後３時５分', '15:05'],
  ['ko', '오후 3시 30분', '15:30'],
  ['ar-EG', '٣:٣٠ م', '15:30'],
])('in %s, reads "%s" as %s', (culture, text, time) => {
  expect(parseTime(culture, text)).toBe(time);
});

const CULTURES =
  'am ar ar-EG bg bn ca cs da de el en en-AU en-CA es es-MX eu fa fi fr fr-CA he hi hu id it ja ko mr my ne nl pl pt ru sv sw ta th tr uk ur vi zh-Hans zh-Hant';

test.each(CULTURES.split(' '))('reads back every hour as %s writes it, on either clock', (culture) => {
  for (const hourCycle of [undefined, 'h12', 'h23']) {
    const format = new Intl.DateTimeFormat(culture, { timeStyle: 'short', hourCycle, timeZone: 'UTC' });
    for (let minutes = 0; minutes < 24 * 60; minutes += 30) {
      const date = new Date(minutes * 60_000);
      expect(parseTime(culture, format.format(date), hourCycle), format.format(date)).toBe(
        date.toISOString().slice(11, 16),
      );
    }
  }
});
