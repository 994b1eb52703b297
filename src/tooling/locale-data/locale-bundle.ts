import { lacksData } from '../../localization/locale-data/lacks-data.ts';
import type { LocaleData } from '../../localization/locale-data/locale-data.ts';
import type { Bundle } from '../../localization/resources/bundle.ts';
import { readDates } from './read-dates.ts';
import { readNumbers } from './read-numbers.ts';
import { readPhrases } from './read-phrases.ts';

/** The languages that Chromium has whole data for. Firefox and WebKit have these and more. */
const EVERYWHERE = new Set(
  `af am ar bg bn ca cs da de el en es et fa fi fil fr gu he hi hr hu id it ja kn ko lt lv ml mr ms nb nl no pl pt
  ro ru sk sl sr sv sw ta te th tr uk ur vi zh`.split(/\s+/),
);

/** Whether a browser may lack the culture, and Node has it. */
export const needsLocaleData = (culture: string): boolean =>
  !EVERYWHERE.has(new Intl.Locale(culture).language) && !lacksData(culture);

export function readLocaleData(culture: string): LocaleData {
  const { numberingSystem } = new Intl.NumberFormat(culture).resolvedOptions();
  return {
    culture,
    numberingSystem,
    numbers: readNumbers(culture, numberingSystem),
    dates: readDates(culture),
    phrases: readPhrases(culture),
  };
}

/** The dev server asks again after each edit. */
const bundles = new Map<string, Bundle>();

/** A culture's data as a bundle, so that it is hashed, cached and kept offline as text is. */
export function localeBundle(culture: string): Bundle {
  if (!needsLocaleData(culture)) return [];
  const bundle = bundles.get(culture) ?? [
    { culture, messages: { data: JSON.stringify(readLocaleData(culture)) } },
  ];
  bundles.set(culture, bundle);
  return bundle;
}
