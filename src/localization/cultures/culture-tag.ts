import { attempt } from '../../runtime/platform.ts';

function readLocale(text: unknown): Intl.Locale | undefined {
  if (typeof text !== 'string') return undefined;
  // No tag is this long, and the pattern is slow on a long run of spaces.
  const bare = text.slice(0, 99).replace(/^[\s"']+|[\s"']*([.@].*)?$/g, '');
  try {
    const locale = new Intl.Locale(bare.replaceAll('_', '-'));
    // BCP 47 reserves longer language codes, so `Intl` would accept a word such as "undefined".
    return /^(?!und)[a-z]{2,3}(-|$)/.test(locale.baseName) ? locale : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The canonical form of a tag as people and other tools write it: `de_de`, `"de-DE"`, `de_DE.UTF-8`, `iw`.
 * Anything else gives `undefined`, so a result is safe in a URL and in an `Intl` constructor.
 */
export const canonicalTag = (text: unknown): string | undefined => readLocale(text)?.baseName;

/** As `canonicalTag`, but keeps the digits, calendar, hour cycle and collation: `ar-EG-u-nu-latn`. */
export function formatTag(text: unknown): string | undefined {
  const locale = readLocale(text);
  if (!locale) return undefined;
  // Reading an extension's fields costs a new page about 10 ms, even where there are none.
  if (!`${locale}`.includes('-u-')) return locale.baseName;
  const { baseName, calendar, collation, hourCycle, numberingSystem } = locale;
  // An extension with no value reads as an empty text, which the constructor refuses.
  const given = Object.entries({ calendar, collation, hourCycle, numberingSystem }).filter(
    ([, value]) => value,
  );
  return attempt(() => `${new Intl.Locale(baseName, Object.fromEntries(given))}`) ?? baseName;
}

/** What follows the language, script and region of a canonical tag: `valencia` in `ca-ES-valencia`, or `''`. */
export const variantOf = (tag: string): string => /-(\w{5,8}\b.*|\d\w{3}\b.*)/.exec(tag)?.[1] ?? '';

/** The tag with its likely script and region: `zh-HK` gives `zh-Hant-HK`. */
export const maximize = (tag: string): Intl.Locale => new Intl.Locale(tag).maximize();

/** The language and script, which decide whether a reader can read a text. `no` is written as Bokmål. */
export function writtenLanguage(tag: string): string {
  const { language, script } = maximize(tag);
  return `${language === 'no' ? 'nb' : language}-${script}`;
}

/** Judged by script, since Firefox has no `Intl.Locale#getTextInfo`. */
export const directionOf = (tag: string): 'ltr' | 'rtl' =>
  /Ara[bn]|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand/.test(`${maximize(tag).script}`) ? 'rtl' : 'ltr';

export function markLanguage(element: HTMLElement, tag: string): void {
  element.lang = tag;
  element.dir = directionOf(tag);
}
