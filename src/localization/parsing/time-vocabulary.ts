import { cached, intl } from '../formats/intl-cache.ts';
import { plainText } from './plain-text.ts';

export interface TimeVocabulary {
  /** Words such as `pm`, each with the hours that it stands for. */
  periods: ReadonlyMap<string, ReadonlySet<number>>;
  /** Those, and words such as `h` or `Uhr` that say nothing of the hour. The longest come first. */
  words: readonly string[];
}

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
/** People type these where their culture's own pattern has a colon. */
const UNITS = ['h', 'min', 'uhr', '時', '时', '点', '點', '分', '秒', '시', '분', '초'];

/** Nobody agrees on the dots and spaces in `p. m.`. */
export const bareWord = (text: string): string => plainText(text).toLowerCase().replace(/[ .:]/g, '');

function readVocabulary(culture: string): TimeVocabulary {
  const periods = new Map<string, Set<number>>();
  const units = new Set(UNITS);
  function addPeriod(word: string, hour: number): void {
    periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour));
  }

  const styles: Intl.DateTimeFormatOptions[] = [
    { timeStyle: 'medium', hourCycle: 'h23' },
    { timeStyle: 'short', hourCycle: 'h23' },
    { timeStyle: 'medium', hourCycle: 'h12' },
    { timeStyle: 'short', hourCycle: 'h12' },
    { hour: 'numeric', hourCycle: 'h12', dayPeriod: 'short' },
  ];
  for (const style of styles) {
    const format = intl(Intl.DateTimeFormat, culture, { ...style, timeZone: 'UTC' });
    // Noon and midnight have words of their own in some cultures, for that minute alone.
    for (const [hour, minute] of HOURS.flatMap((hour) => [[hour, 0] as const, [hour, 30] as const])) {
      for (const { type, value } of format.formatToParts(Date.UTC(1970, 0, 1, hour, minute))) {
        if (type === 'dayPeriod') addPeriod(bareWord(value), hour);
        if (type === 'literal') units.add(bareWord(value));
      }
    }
  }

  const own = new Set([...periods.keys(), ...units]);
  for (const hour of HOURS) {
    const english = hour < 12 ? ['am', 'a'] : ['pm', 'p'];
    for (const word of english.filter((candidate) => !own.has(candidate))) addPeriod(word, hour);
  }
  const words = [...periods.keys(), ...units].filter(Boolean).sort((a, b) => b.length - a.length);
  return { periods, words };
}

export const timeVocabulary = (culture: string): TimeVocabulary =>
  cached(`time words ${culture}`, () => readVocabulary(culture));
