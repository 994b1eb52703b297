import { canonicalTag } from '../../localization/cultures/culture-tag.ts';

export interface CultureName {
  culture: string;
  /** False for a name that only has a tag's shape, as both `aii` and `api` do. */
  known: boolean;
}

/** How .NET before version 4 and gettext name scripts, and how Android and Crowdin name regions. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/[-_]chs$/i, '-Hans'],
  [/[-_]cht$/i, '-Hant'],
  [/([-_][a-z]{2})?@latin$/i, '-Latn$1'],
  [/([-_][a-z]{2})?@cyrillic$/i, '-Cyrl$1'],
  [/-r([A-Z]{2})$/, '-$1'],
  [/^([a-z]{3})[-_]\1$/i, '$1'],
];

/** A tag with no separators, as a name in code has to be: `ptBR`, `zhCHS`, `zhHantTW`, `es419`. */
const JOINED = /^([a-z]{2,3})([A-Z][a-z]{3}|CH[ST])?([A-Z]{2}|\d{3})?$/;

const cache = new Map<string, CultureName | undefined>();

const hasName = (type: 'language' | 'script' | 'region', code: string | undefined): boolean =>
  !code || new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined;

/** Whether the language is at home in the tag's region. `pt-BR` is, and the `to-DE` of `how-to-de` is not. */
export function isUsualRegion(culture: string): boolean {
  const { language, region } = new Intl.Locale(culture);
  if (!region || new Intl.Locale(language).maximize().region === region) return true;
  return new Intl.DateTimeFormat(culture).resolvedOptions().locale === culture;
}

function judge(name: string): CultureName | undefined {
  const parts = JOINED.exec(name.trim())?.slice(1).filter(Boolean) ?? [];
  if (parts.length < 2) return judgeSeparated(name);
  // Many words are joined in the same way, such as `myPage` and `myID`, so a mere shape is not enough.
  const named = judgeSeparated(parts.join('-'));
  return named?.known && isUsualRegion(named.culture) ? named : undefined;
}

function judgeSeparated(name: string): CultureName | undefined {
  const spelled = SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), name.trim());
  const culture = /^[a-z]{2,3}([-_][a-z\d]{2,8})*$/i.test(spelled) ? canonicalTag(spelled) : undefined;
  if (!culture) return undefined;
  const { language, script, region, baseName } = new Intl.Locale(culture);
  const known =
    // An alias is no evidence: `Intl` turns `src` into Sardinian and `in` into Indonesian.
    spelled.toLowerCase().split(/[-_]/)[0] === language &&
    // Nor is a variant, since any long word is one: `my-account`.
    baseName === [language, script, region].filter(Boolean).join('-') &&
    (language.length === 2
      ? hasName('language', language)
      : Intl.DateTimeFormat.supportedLocalesOf(language).length > 0) &&
    hasName('script', script) &&
    hasName('region', region);
  return { culture, known };
}

/** The culture that a folder name, a file name or a suffix could be. */
export function cultureName(name: string): CultureName | undefined {
  if (!cache.has(name)) cache.set(name, judge(name));
  return cache.get(name);
}
