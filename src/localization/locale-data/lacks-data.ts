import { cached } from '../formats/intl-cache.ts';

function probe(culture: string): boolean {
  const months = new Intl.DateTimeFormat(culture, { month: 'long', timeZone: 'UTC' });
  const used = new Intl.Locale(months.resolvedOptions().locale);
  // Chromium claims some languages, such as Kazakh, of which it has only the name. Their January is "M01".
  return used.language !== new Intl.Locale(culture).language || /^M\d\d$/.test(months.format(0));
}

/** Whether `Intl` would write a culture in another one's way. It does so without a word. */
export const lacksData = (culture: string): boolean => cached(`lacks ${culture}`, () => probe(culture));
