import { isCalendarDay, readIsoDate } from '../formats/date-value.ts';
import { formatCustomDate } from './custom-date.ts';
import { formatCustomNumber } from './custom-number.ts';
import { numberSymbols } from './number-symbols.ts';
import { toNumeric } from './numeric.ts';
import { formatStandardDate } from './standard-date.ts';
import { formatStandardNumber } from './standard-number.ts';
import { CalendarDay } from './wall-clock.ts';

/** The largest width and precision. Without one, a slip such as `{0,999999999}` would take a gigabyte. */
const LIMIT = 1000;

const limited = (digits: string) => Math.min(Number(digits), LIMIT);

function formatNumber(culture: string, value: number | bigint, format: string): string {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    const { nan, minus } = numberSymbols(culture);
    return Number.isNaN(value) ? nan : `${value < 0 ? minus : ''}∞`;
  }
  const [, letter, precision] = /^([a-z])(\d*)$/i.exec(format) ?? [];
  return letter
    ? formatStandardNumber(culture, toNumeric(value), letter, precision ? limited(precision) : undefined)
    : formatCustomNumber(culture, toNumeric(value), format);
}

/** A standard format of dates, or a picture with a field of one. `N2` and `0.00` are neither. */
const DATE_FORMAT = /^[dDfFgGmMoOrRstTuUyY]$|^(?![a-zA-Z]\d+$).*[dfFghHKmMstyz]/s;

/** A calendar day or an ISO timestamp is a date where the format asks for one, and otherwise text. */
function asDate(value: unknown, format: string): Date | undefined {
  if (typeof value !== 'string' || !DATE_FORMAT.test(format)) return undefined;
  const date = readIsoDate(value);
  return date && isCalendarDay(value) ? new CalendarDay(date) : date;
}

function formatValue(culture: string, value: unknown, format: string): string {
  if (typeof value === 'number' || typeof value === 'bigint') return formatNumber(culture, value, format);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof Date && !Number.isNaN(+value)) {
    return (format.length > 1 ? formatCustomDate : formatStandardDate)(culture, value, format);
  }
  return String(value ?? '');
}

/**
 * Formats a value by what follows the index in a .NET format item: `''`, `':N2'` or `',-8:d'`.
 * Where .NET throws because the format does not fit the value, the value is printed in its general format.
 */
export function formatCompositeValue(culture: string, value: unknown, composite: string): string {
  const [, left, width = '0', format = ''] = /^(?:, *(-?)(\d+) *)?(?::(.*))?/s.exec(composite) ?? [];
  const text = formatValue(culture, asDate(value, format) ?? value, format || 'G');
  return left ? text.padEnd(limited(width)) : text.padStart(limited(width));
}
