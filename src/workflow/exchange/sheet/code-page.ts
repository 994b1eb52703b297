import { maximize } from '../../../localization/cultures/culture-tag.ts';

/** The code page of Windows in each script, or else in each language. Excel saves plain CSV in it. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  'windows-1250': 'bs cs hr hu pl ro sk sl sq sr',
  'windows-1251': 'Cyrl',
  'windows-1253': 'Grek',
  'windows-1254': 'az tr uz',
  'windows-1255': 'Hebr',
  'windows-1256': 'Arab',
  'windows-1257': 'et lt lv',
  'windows-1258': 'vi',
  'windows-874': 'Thai',
  shift_jis: 'Jpan',
  'euc-kr': 'Kore',
  gbk: 'Hans',
  big5: 'Hant',
};

export function codePageOf(culture: string): string {
  const { script = '', language } = maximize(culture);
  const find = (name: string) =>
    Object.keys(CODE_PAGES).find((page) => CODE_PAGES[page]?.split(' ').includes(name));
  return find(script) ?? find(language) ?? 'windows-1252';
}

/** What the wrong code page makes of words: a control, a sign or a capital inside one, or two scripts in one. */
export const MISREAD =
  /[\x80-\x9f]|\p{Ll}(?=\P{ASCII})[\p{Lu}\p{S}\p{No}„‚†‡ˆ‰]\p{Ll}|[a-z][\p{sc=Cyrl}\p{sc=Grek}]+[a-z]|[À-ÖØ-öø-ÿ]{5}/u;

/** A code page has `?` for each letter that it lacks. */
export const LOST_LETTERS = /\?{3}|\p{L}\?+\p{L}|(^|\s)\?+\p{L}|^\?\?/u;
