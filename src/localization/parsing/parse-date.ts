import { dateParts, partOf } from '../formats/date-parts.ts';
import { intl } from '../formats/intl-cache.ts';
import { lacksData } from '../locale-data/lacks-data.ts';
import { calendarDate, fullYear, gregorianDate } from './calendar.ts';
import { fold } from './date-vocabulary.ts';
import { readDateWords } from './date-words.ts';
import { plainText } from './plain-text.ts';
import { readWithoutData } from './read-without-data.ts';

/** Longer than any culture's full date. It bounds the work on pasted text. */
const MAX_LENGTH = 120;

/** The endings of "8th", "1er" and "1.º", which `Intl` never prints. */
const ORDINAL = /(?<=\d)(?:st|nd|rd|th|er| ?[º°])(?![^\d ])/g;

/** The order of a pattern's fields, such as `dmy`. */
const orderOf = (parts: Intl.DateTimeFormatPart[]) =>
  parts.map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : '')).join('');

/** The orders in which a culture may mean these numbers. Beside a month's name there is no `m` in them. */
function possibleOrders(culture: string, numbers: string[], named: boolean): string[] {
  const pattern = (dateStyle?: 'short' | 'long') => dateParts(culture, 0, { dateStyle });
  const yearAt = numbers.findIndex(({ length }) => length > 2);
  if (named) return [yearAt < 0 ? orderOf(pattern('long')).replace('m', '') : yearAt ? 'dy' : 'yd'];
  if (yearAt < 0) return [orderOf(pattern('short'))];
  const orders = [pattern('short'), pattern(), pattern('long')]
    .filter((parts) => /\d/.test(partOf(parts, 'month')))
    .map(orderOf)
    .filter((order) => order[yearAt] === 'y');
  return orders.length || yearAt ? orders : ['ymd'];
}

/** The orders of a text shaped like `YYYY-MM-DD`. A few cultures print the day second in that very shape. */
function isoOrders(culture: string): string[] {
  const patterns = [dateParts(culture, 0), dateParts(culture, 0, { dateStyle: 'short' })];
  const dashed = patterns.filter((parts) => partOf(parts, 'literal') === '-');
  return dashed.some((parts) => orderOf(parts) === 'ydm') ? ['ymd', 'ydm'] : ['ymd'];
}

/** Where the calendar is another, such a year is centuries away: it was meant as a Gregorian one. */
const looksGregorian = (year: number) => year >= 1800 && year < 2200;

function dateIn(culture: string, text: string): string | undefined {
  const plain = plainText(text);
  if (plain.length > MAX_LENGTH) return undefined;
  const folded = fold(plain).replace(ORDINAL, '');
  const numbers = folded.match(/\d+/g) ?? [];
  const words = readDateWords(culture, folded);
  const [month, ...otherMonths] = words?.flatMap((word) => word.month ?? []) ?? [];
  if (!words || otherMonths.length || numbers.length !== (month ? 2 : 3)) return undefined;

  const iso = /^\d{4}-\d\d-\d\d$/.test(plain);
  const gregorian = intl(Intl.DateTimeFormat, culture).resolvedOptions().calendar === 'gregory';
  const read = (order: string): Date | undefined => {
    const [y = '', m = `${month}`, d = ''] = [...'ymd'].map((field) => numbers[order.indexOf(field)]);
    // A year of one or three digits is still being typed.
    if (!/^(\d\d){1,2}$/.test(y) || m.length > 2 || d.length > 2) return undefined;
    const year = y.length > 2 ? +y : fullYear(culture, +y);
    if (gregorian || (iso && looksGregorian(year))) return gregorianDate(year, +m, +d);
    return looksGregorian(year) ? undefined : calendarDate(culture, year, +m, +d);
  };

  const dates = (iso ? isoOrders(culture) : possibleOrders(culture, numbers, !!month)).flatMap(
    (order) => read(order) ?? [],
  );
  const [date] = dates;
  if (!date || dates.some((other) => +other !== +date)) return undefined;
  if (words.some(({ weekday }) => weekday !== undefined && weekday !== date.getUTCDay())) return undefined;
  return date.toISOString().slice(0, 10);
}

/** Reads a date as people type it in a culture, as `YYYY-MM-DD`. What is impossible or ambiguous gives `undefined`. */
export function parseDate(culture: string, text: string): string | undefined {
  if (!lacksData(culture)) return dateIn(culture, text);
  // Nothing is known of the order or the calendar, so only a whole Gregorian year can be told for one.
  const year = Number(/\d{4}/.exec(plainText(text)));
  const readings = looksGregorian(year) ? [dateIn('en-US', text), dateIn('en-GB', text)] : [];
  return readWithoutData(culture, readings);
}
