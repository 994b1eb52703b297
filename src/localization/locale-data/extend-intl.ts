import { sameLanguage } from '../cultures/culture-chain.ts';
import { forgetCached } from '../formats/intl-cache.ts';
import { dateFormat } from './date-format.ts';
import type { LocaleData } from './locale-data.ts';
import { numberFormat } from './number-format.ts';
import { listFormat, relativeTimeFormat } from './phrase-formats.ts';

type Supply<Class, Options> = (
  Native: Class,
  data: LocaleData,
  locale: Intl.Locale,
  options: Options,
) => object;

/** By culture. Like the `Intl` that it extends, it belongs to the page and not to a host. */
const supplied = new Map<string, LocaleData>();

function dataFor({ baseName, language }: Intl.Locale): LocaleData | undefined {
  const isAlike = ({ culture }: LocaleData) =>
    culture.startsWith(language) && sameLanguage(culture, baseName);
  return supplied.get(baseName) ?? [...supplied.values()].find(isAlike);
}

/** A class that is the native one for every culture but the supplied. */
function extended<Class extends object, Options>(Native: Class, supply: Supply<Class, Options>): Class {
  function create([locales, options = {}]: unknown[]): object | undefined {
    const [first] = Intl.getCanonicalLocales(locales as string);
    const locale = first ? new Intl.Locale(first) : undefined;
    const data = locale && dataFor(locale);
    return data && supply(Native, data, locale, options as Options);
  }
  return new Proxy(Native, {
    construct: (target, args, subclass) =>
      create(args) ?? Reflect.construct(target as () => void, args, subclass),
    apply: (target, self, args) => create(args) ?? Reflect.apply(target as () => void, self, args),
  });
}

/**
 * Teaches the page's `Intl` a culture, as a polyfill would. Patois, i18next, FormatJS and the app all format
 * through it, so they agree.
 */
export function extendIntl(data: LocaleData): void {
  if (supplied.size === 0) {
    Object.assign(Intl, {
      NumberFormat: extended(Intl.NumberFormat, numberFormat),
      DateTimeFormat: extended(Intl.DateTimeFormat, dateFormat),
      RelativeTimeFormat: extended(Intl.RelativeTimeFormat, relativeTimeFormat),
      ListFormat: extended(Intl.ListFormat, listFormat),
    });
  }
  supplied.set(data.culture, data);
  forgetCached();
}
