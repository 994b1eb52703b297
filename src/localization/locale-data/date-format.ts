import { partOf } from '../formats/date-parts.ts';
import { type DateData, type LocaleData, shapeName } from './locale-data.ts';
import { withMethods } from './with-methods.ts';

type Options = Intl.DateTimeFormatOptions;
type Part = Intl.DateTimeFormatPart;
type Time = Date | number | undefined;

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const FIELD = /\{(\w+)(?: (2)| #(\d+))?\}|[^{]+/g;

function hourCycleOf(options: Options, locale: Intl.Locale, dates: DateData): DateData['hourCycle'] {
  if (options.hour12 !== undefined) return options.hour12 ? 'h12' : 'h23';
  const cycle = options.hourCycle ?? locale.hourCycle ?? dates.hourCycle;
  return cycle === 'h11' || cycle === 'h12' ? 'h12' : 'h23';
}

/** The style whose join `Intl` takes for these fields. */
function joinStyle({ dateStyle, month, weekday }: Options): string {
  if (dateStyle) return dateStyle;
  if (month === 'long') return weekday === 'long' ? 'full' : 'long';
  return month === 'short' ? 'medium' : 'short';
}

/** A field of two digits has the pattern of a numeric one, and is padded when it is printed. */
function patternFor(
  options: Options,
  hourCycle: DateData['hourCycle'],
  { patterns, joins }: DateData,
): string {
  const { dateStyle, timeStyle, weekday, era, year, month, day, hour, minute, second } = options;
  const hasDate = dateStyle || weekday || year || month || day;
  const hasTime = timeStyle || hour || minute || second;
  const everyField: Options = { year: 'numeric', month: 'numeric', day: 'numeric' };
  const givenFields: Options = {
    year: year && 'numeric',
    month: month === '2-digit' ? 'numeric' : month,
    day: day && 'numeric',
  };
  const dateShape = {
    dateStyle,
    weekday,
    era: era && 'short',
    ...(hasDate ? givenFields : everyField),
  } as const;
  const date = patterns[shapeName(dateShape)] ?? '';
  const zone = options.timeZoneName && ('short' as const);
  if (!hasTime) return zone ? `${date}, {timeZoneName}` : date;

  const clock: Options = {
    hour: hour && 'numeric',
    minute: minute && 'numeric',
    second: second && 'numeric',
  };
  const time = patterns[shapeName({ timeStyle, ...clock, timeZoneName: zone, hourCycle })] ?? '';
  if (!hasDate) return time;
  return (joins[joinStyle(options)] ?? '').replace('{date}', date).replace('{time}', time);
}

/** English finds the fields of a time, in any zone and calendar, and the culture's data lays them out. */
export function dateFormat(
  Native: typeof Intl.DateTimeFormat,
  { dates, numberingSystem: ownSystem }: LocaleData,
  locale: Intl.Locale,
  options: Options,
): Intl.DateTimeFormat {
  const calendar = options.calendar ?? locale.calendar ?? dates.calendar;
  // The names of another calendar's months are not among the data.
  if (calendar !== dates.calendar) return new Native(locale, options);

  const numberingSystem = options.numberingSystem ?? locale.numberingSystem ?? ownSystem;
  const hourCycle = hourCycleOf(options, locale, dates);
  const native = new Native('en', { ...options, calendar, numberingSystem, hourCycle });
  const resolved = { ...native.resolvedOptions(), locale: `${locale}` };
  const pattern = patternFor(options, hourCycle, dates);
  const digits = new Intl.NumberFormat('en', { numberingSystem });
  const fields = new Native('en', {
    calendar,
    timeZone: options.timeZone,
    hourCycle: 'h23',
    weekday: 'short',
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
    fractionalSecondDigits: options.fractionalSecondDigits,
    timeZoneName: options.timeZoneName ?? (options.timeStyle === 'full' ? 'long' : 'short'),
  });

  function nameIndex(type: Part['type'], english: Part[]): number {
    if (type === 'month') return Number(partOf(english, 'month')) - 1;
    if (type === 'weekday') return WEEKDAYS.indexOf(partOf(english, 'weekday'));
    return type === 'dayPeriod' && Number(partOf(english, 'hour')) >= 12 ? 1 : 0;
  }

  function numeral(type: Part['type'], english: Part[], padded: boolean): string {
    let number = Number(partOf(english, type));
    if (type === 'hour' && hourCycle === 'h12') number = number % 12 || 12;
    let text = `${number}`;
    if (padded || options[type as keyof Options] === '2-digit') text = text.padStart(2, '0').slice(-2);
    if (type === 'second' && options.fractionalSecondDigits)
      text += `.${partOf(english, 'fractionalSecond')}`;
    return text.replace(/\d/g, (digit) => digits.format(Number(digit)));
  }

  function formatToParts(time: Time): Part[] {
    const english = fields.formatToParts(time);
    return Array.from(pattern.matchAll(FIELD), ([text, field, padded, names]): Part => {
      const type = field as Part['type'] | undefined;
      if (!type) return { type: 'literal', value: text };
      if (type === 'timeZoneName') return { type, value: partOf(english, type) };
      if (names) return { type, value: dates.names[Number(names)]?.[nameIndex(type, english)] ?? '' };
      return { type, value: numeral(type, english, Boolean(padded)) };
    });
  }

  const format = (time: Time) =>
    formatToParts(time)
      .map((part) => part.value)
      .join('');

  return withMethods(native, {
    format,
    formatToParts,
    formatRange: (start: Time, end: Time) => [...new Set([format(start), format(end)])].join(' – '),
    resolvedOptions: () => ({ ...resolved }),
  });
}
