import { maximize, variantOf, writtenLanguage } from './culture-tag.ts';
import { negotiateCulture } from './negotiate-culture.ts';

/** The regions that CLDR puts between some of a language's regions and the language. */
const REGIONAL_PARENTS: Readonly<Record<string, string>> = {
  es: 'es-419',
  en: 'en-001',
  pt: 'pt-PT',
  zh: 'zh-HK',
};

const NORWEGIAN_TWIN: Readonly<Record<string, string>> = { nb: 'no', no: 'nb' };

const chains = new Map<string, readonly string[]>();

function findChain(culture: string): string[] {
  const { language, region } = new Intl.Locale(culture);
  const { script } = maximize(culture);
  const parent = region && REGIONAL_PARENTS[language];
  const inParent = parent && negotiateCulture([culture], [parent, `${language}-${script}`]) === parent;
  const variant = variantOf(culture);
  const tags = [
    culture,
    variant && `${language}-${variant}`,
    region && script && `${language}-${script}-${region}`,
    region && `${language}-${region}`,
    inParent && parent,
    script && `${language}-${script}`,
    language,
    NORWEGIAN_TWIN[language],
  ];
  const readable = (tag: unknown): tag is string =>
    typeof tag === 'string' && tag !== '' && writtenLanguage(tag) === writtenLanguage(culture);
  return [...new Set(tags)].filter(readable);
}

/** A canonical culture and its parents, nearest first. It never changes script: `zh-TW` does not reach `zh`. */
export function cultureChain(culture: string): readonly string[] {
  const chain = chains.get(culture) ?? findChain(culture);
  chains.set(culture, chain);
  return chain;
}

const languages = new Map<string, string>();

function cachedLanguage(tag: string): string {
  const language = languages.get(tag) ?? writtenLanguage(tag);
  languages.set(tag, language);
  return language;
}

/** Whether a reader of one culture can read the other. */
export const sameLanguage = (a: string, b: string): boolean => cachedLanguage(a) === cachedLanguage(b);
