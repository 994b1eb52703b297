import { intl } from '../formats/intl-cache.ts';
import { plainText } from './plain-text.ts';
import { bareWord, timeVocabulary } from './time-vocabulary.ts';

/** `HH:mm`, or `HH:mm:ss`. */
export const isTimeOfDay = (text: string): boolean => /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(text);

/** The words that a piece of text is made of, unless it has anything else. */
function wordsIn(piece: string, known: readonly string[]): string[] | undefined {
  const words: string[] = [];
  let rest = bareWord(piece);
  while (rest) {
    const word = known.find((candidate) => rest.startsWith(candidate));
    if (!word || words.length === 2) return undefined;
    words.push(word);
    rest = rest.slice(word.length);
  }
  return words;
}

/** Hour, minute and second. On a keypad they are typed in one run, as `930` or `2145`. */
function numbersIn(text: string): string[] {
  const numbers = text.match(/\d+/g) ?? [];
  const [only = ''] = numbers;
  const isRun = numbers.length === 1 && (only.length === 3 || only.length === 4);
  return isRun ? [only.slice(0, -2), only.slice(-2)] : numbers;
}

function hourIn(period: ReadonlySet<number>, typed: number): number | undefined {
  const readings = typed > 12 ? [typed] : [typed % 12, (typed % 12) + 12];
  const fitting = readings.filter((hour) => period.has(hour));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/**
 * Reads a time of day as people type it in a culture, and gives `HH:mm`, with seconds if they were typed. What is
 * malformed gives `undefined`. So does `3:30` on a clock of twelve hours, since it could be either half of the day.
 */
export function parseTime(
  culture: string,
  text: string,
  hourCycle?: Intl.DateTimeFormatOptions['hourCycle'],
): string | undefined {
  const { periods, words } = timeVocabulary(culture);
  const plain = plainText(text);
  const pieces = plain.split(/\d+/).map((piece) => wordsIn(piece, words));
  const [typedHour, ...rest] = numbersIn(plain);
  if (!typedHour || typedHour.length > 2 || pieces.includes(undefined)) return undefined;

  // `9:5` is unfinished, where `9時5分` is not.
  const hasUnit = (index: number) => pieces[index + 2]?.some((word) => !periods.has(word));
  if (rest.some((digits, index) => digits.length === 1 && !hasUnit(index))) return undefined;

  const [period, secondPeriod] = pieces.flatMap((found = []) =>
    found.flatMap((word) => periods.get(word) ?? []),
  );
  if (secondPeriod) return undefined;
  const { hour12 } = intl(Intl.DateTimeFormat, culture, { hour: 'numeric', hourCycle }).resolvedOptions();
  if (!period && hour12 && /^[1-9]$/.test(typedHour)) return undefined;

  const hour = period ? hourIn(period, Number(typedHour)) : Number(typedHour);
  const parts = [String(hour), ...(rest.length > 0 ? rest : ['00'])];
  const time = parts.map((part) => part.padStart(2, '0')).join(':');
  return isTimeOfDay(time) ? time : undefined;
}
