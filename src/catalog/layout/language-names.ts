const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

let names: Set<string> | undefined;

function listNames(): Set<string> {
  const english = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  return new Set(codes.flatMap((code) => english.of(code)?.toLowerCase() ?? []));
}

/** Whether a word is a language's name in English, such as `german`. */
export function isLanguageName(word: string): boolean {
  names ??= listNames();
  return names.has(word.toLowerCase());
}
