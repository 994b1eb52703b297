import { partOf } from '../../localization/formats/date-parts.ts';
import { type DateData, shapeName } from '../../localization/locale-data/locale-data.ts';

type Options = Intl.DateTimeFormatOptions;
type Choices = { [Name in keyof Options]: Options[Name][] };

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const STYLES = ['full', 'long', 'medium', 'short'] as const;

/** 04:05:06 on a Sunday. */
const START = Date.UTC(2023, 0, 1, 4, 5, 6);

/** Every way to take one value for each option. */
function combinations(choices: Choices): Options[] {
  let all: Options[] = [{}];
  for (const [name, values] of Object.entries(choices)) {
    all = all.flatMap((options) => values.map((value) => ({ ...options, [name]: value })));
  }
  return all;
}

const SHAPES = [
  ...combinations({ dateStyle: [...STYLES] }),
  ...combinations({ timeStyle: [...STYLES], hourCycle: ['h12', 'h23'] }),
  ...combinations({
    weekday: [undefined, 'narrow', 'short', 'long'],
    era: [undefined, 'short'],
    year: [undefined, 'numeric'],
    month: [undefined, 'numeric', 'narrow', 'short', 'long'],
    day: [undefined, 'numeric'],
  }),
  ...combinations({
    hour: [undefined, 'numeric'],
    minute: [undefined, 'numeric'],
    second: [undefined, 'numeric'],
    timeZoneName: [undefined, 'short'],
    hourCycle: ['h12', 'h23'],
  }),
];

const formatter = (culture: string, options: Options) =>
  new Intl.DateTimeFormat(culture, { ...options, timeZone: 'UTC', numberingSystem: 'latn' });

/** Browsers differ on whether they print this narrow space. */
const withPlainSpaces = (text: string) => text.replaceAll('\u202f', ' ');

/** The first day of each month of a calendar, by its number. */
function monthStarts(calendar: string): number[] {
  const numbers = formatter('en', { calendar, month: 'numeric', day: 'numeric' });
  const starts: number[] = [];
  for (let time = START; time < START + 366 * DAY; time += DAY) {
    const parts = numbers.formatToParts(time);
    if (partOf(parts, 'day') === '1') starts[Number(partOf(parts, 'month')) - 1] = time;
  }
  return starts;
}

function readJoin(culture: string, dateStyle: Options['dateStyle']): string {
  const print = (options: Options) => withPlainSpaces(formatter(culture, options).format(START));
  return print({ dateStyle, timeStyle: 'medium' })
    .replace(print({ dateStyle }), '{date}')
    .replace(print({ timeStyle: 'medium' }), '{time}');
}

export function readDates(culture: string): DateData {
  const { calendar, hour12 } = formatter(culture, { hour: 'numeric' }).resolvedOptions();
  const months = monthStarts(calendar);
  // Each field of it but the year has one digit, so that padding shows.
  const sample = months[0] ?? START;
  /** For each field that may be a name, a time for each of its names. */
  const occasions: Partial<Record<Intl.DateTimeFormatPartTypes, number[]>> = {
    month: months,
    weekday: Array.from({ length: 7 }, (_, day) => START + day * DAY),
    dayPeriod: [START + 5 * HOUR, START + 11 * HOUR],
    era: [START],
  };
  const nameLists = new Map<string, number>();

  function readField(format: Intl.DateTimeFormat, { type, value }: Intl.DateTimeFormatPart): string {
    if (type === 'literal') return withPlainSpaces(value);
    if (/^\d\d$/.test(value)) return `{${type} 2}`;
    const times = /^\d+$/.test(value) ? undefined : occasions[type];
    if (!times) return `{${type}}`;
    const list = JSON.stringify(
      times.map((time) => withPlainSpaces(partOf(format.formatToParts(time), type))),
    );
    if (!nameLists.has(list)) nameLists.set(list, nameLists.size);
    return `{${type} #${nameLists.get(list)}}`;
  }

  function readPattern(shape: Options): string {
    const format = formatter(culture, shape);
    const fields = format.formatToParts(sample).map((part) => readField(format, part));
    return fields.join('');
  }

  const patterns = Object.fromEntries(SHAPES.map((shape) => [shapeName(shape), readPattern(shape)]));
  return {
    calendar,
    hourCycle: hour12 ? 'h12' : 'h23',
    patterns,
    names: Array.from(nameLists.keys(), (list) => JSON.parse(list)),
    joins: Object.fromEntries(STYLES.map((style) => [style, readJoin(culture, style)])),
  };
}
