import { dateParts, partOf } from '../formats/date-parts.ts';
import { dayPeriod, monthName, separator, weekdayName } from './date-names.ts';
import { wallClock } from './wall-clock.ts';

/** A quoted literal, an escape, a fraction that may take its point with it, a run of one field, or a sign. */
const TOKEN = /(['"])((?:\\.|(?!\1)[^\\])*)\1?|\\(.)|\.?F+|([dfghHmMstyz])\4*|[K:/%]/gs;

const pad = (value: number | string, width: number) => `${value}`.padStart(width, '0');

/** A picture such as `ddd, d MMM yyyy`, in the local time zone and the culture's calendar. */
export function formatCustomDate(culture: string, date: Date, format: string): string {
  const clock = wallClock(date);
  const field = (type: 'year' | 'month' | 'day') =>
    partOf(dateParts(culture, clock), type).replace(/^0+/, '');
  const fraction = (width: number) => pad(clock.getUTCMilliseconds(), 3).padEnd(width, '0').slice(0, width);
  const offset = (width: number) => {
    const minutes = Math.trunc(date.getTimezoneOffset());
    const hours = pad(Math.trunc(Math.abs(minutes) / 60), Math.min(width, 2));
    return (minutes > 0 ? '-' : '+') + hours + (width > 2 ? `:${pad(Math.abs(minutes) % 60, 2)}` : '');
  };
  // .NET inflects a month when the nearest run of `d` on either side is a day's number, not its name.
  const besideDay = (index: number) =>
    /(^|[^d])dd?[^d]*$/.test(format.slice(0, index)) || /^[^d]*dd?(?!d)/.test(format.slice(index));

  const printField = (token: string, index: number): string => {
    const { length } = token;
    const number = (value: number | string) => pad(value, Math.min(length, 2));
    const width = length > 3 ? 'long' : 'short';
    switch (token[0]) {
      case 'y':
        return pad(length > 2 ? field('year') : Number(field('year')) % 100, length);
      case 'M':
        return length > 2 ? monthName(culture, clock, width, besideDay(index)) : number(field('month'));
      case 'd':
        return length > 2 ? weekdayName(culture, clock, width) : number(field('day'));
      case 'g':
        return partOf(dateParts(culture, clock, { era: 'short' }), 'era');
      case 'h':
        return number(clock.getUTCHours() % 12 || 12);
      case 'H':
        return number(clock.getUTCHours());
      case 'm':
        return number(clock.getUTCMinutes());
      case 's':
        return number(clock.getUTCSeconds());
      case 'f':
        return fraction(length);
      case 'F':
        return fraction(length).replace(/0+$/, '');
      case '.':
        return `.${fraction(length - 1)}`.replace(/\.?0*$/, '');
      case 't':
        return dayPeriod(culture, clock).slice(0, length > 1 ? undefined : 1);
      case 'z':
        return offset(length);
      case 'K':
        return offset(3);
      case '%':
        return '';
      default:
        return separator(culture, token as '/' | ':');
    }
  };
  return format.replace(
    TOKEN,
    (token, _quote, quoted: string | undefined, escaped: string | undefined, _letter, index: number) =>
      quoted?.replace(/\\(.)/gs, '$1') ?? escaped ?? printField(token, index),
  );
}
