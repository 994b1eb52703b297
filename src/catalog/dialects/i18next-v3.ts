import type { Message } from '../catalog.ts';
import type { FileEdit } from '../editing/file-edit.ts';
import { groupBy } from '../group-by.ts';
import { splitPluralKey } from '../messages/plural-keys.ts';
import { type Dialect, movedTo, type PlainFile, pathId } from './dialect.ts';
import { furtherForms, numberedForms } from './v3-forms.ts';

const SUFFIX = /(?<=[^.])_(plural|\d+)$/;
const COUNT = /\{\{[-\s]*count\b/;

export const stemOf = (key: string) => key.replace(SUFFIX, '');
const suffixOf = (key: string) => SUFFIX.exec(key)?.[0] ?? '';
const isNumbered = (suffix: string) => /\d/.test(suffix);

const renamed = (path: readonly string[], from: string, to: string) => {
  const name = `${path.at(-1)}`;
  return [...path.slice(0, -1), name.slice(0, name.length - from.length) + to];
};

/** The suffixes that each stem has in a file. The bare key's is empty. */
function suffixesIn(file: PlainFile | undefined): Map<string, string[]> {
  const byStem = groupBy(file?.messages ?? [], ({ key }) => stemOf(key));
  return new Map(Array.from(byStem, ([stem, messages]) => [stem, messages.map(({ key }) => suffixOf(key))]));
}

/** `step_0` and `step_1` are plural forms only if they are just the numbers that the language has. */
function showsPlural(suffixes: readonly string[], culture: string): boolean {
  if (suffixes.includes('_plural')) return true;
  const numbers = new Set(suffixes.filter(isNumbered));
  const forms = numberedForms(culture);
  return numbers.size === forms?.length && forms.every((_, index) => numbers.has(`_${index}`));
}

function pluralStems(file: PlainFile, source: PlainFile | undefined): Set<string> {
  const inSource = suffixesIn(source);
  const stems = new Set<string>();
  for (const [stem, suffixes] of inSource) {
    if (source && showsPlural(suffixes, source.culture)) stems.add(stem);
  }
  for (const [stem, suffixes] of suffixesIn(file)) {
    const isListInSource = !suffixes.includes('_plural') && inSource.get(stem)?.some(isNumbered);
    if (!isListInSource && showsPlural(suffixes, file.culture)) stems.add(stem);
  }
  return stems;
}

/** The plural form of each suffix, best first. Tools that know gettext number two forms as well. */
function formsBySuffix(culture: string): Map<string, string | undefined> {
  const forms = numberedForms(culture);
  const numbered = (forms ?? ['one', 'other']).map((form, index) => [`_${index}`, form] as const);
  const plural = ['_plural', 'other'] as const;
  return new Map(forms ? [...numbered, plural] : [['', 'one'], plural, ...numbered]);
}

/** The path in Patois's spelling of each message that is a plural form. */
function pluralPaths(file: PlainFile, source: PlainFile | undefined): Map<Message, string[]> {
  const stems = pluralStems(file, source);
  const taken = new Set(file.messages.map(({ key }) => key));
  const bySuffix = groupBy(file.messages, ({ key }) => (stems.has(stemOf(key)) ? suffixOf(key) : undefined));
  const paths = new Map<Message, string[]>();
  for (const [suffix, form] of formsBySuffix(file.culture)) {
    const messages = form ? (bySuffix.get(suffix) ?? []) : [];
    const free = messages.filter(({ key }) => !taken.has(`${stemOf(key)}_${form}`));
    for (const message of free) {
      paths.set(message, renamed(message.path, suffix, `_${form}`));
      taken.add(`${stemOf(message.key)}_${form}`);
    }
  }
  return paths;
}

function aliasesOf({ key }: Message, path: readonly string[], { culture }: PlainFile): string[] {
  const suffix = suffixOf(key);
  // The singular is also what a call with no count gets.
  if (!suffix) return [key];
  const plural = isNumbered(suffix) ? splitPluralKey(path.join('.')) : undefined;
  return plural ? furtherForms(culture, plural.form).map((form) => `${plural.stem}_${form}`) : [];
}

/** The stems that these edits make plural. A lone `pick_one` or `reason_other` is a plain key. */
function newStems(edits: readonly FileEdit[]): string[] {
  const plurals = edits.flatMap(({ path }) => splitPluralKey(path.join('.')) ?? []);
  return [...groupBy(plurals, ({ stem }) => stem)]
    .filter(([, forms]) => forms.length > 1 && forms.some(({ form }) => form === 'other' || form === 'few'))
    .map(([stem]) => stem);
}

/** i18next's JSON before version 4: `key` and `key_plural`, or `key_0`, `key_1`… */
export const i18nextV3: Dialect = {
  read(file, source) {
    const paths = pluralPaths(file, source);
    return file.messages.map((message) => {
      const path = paths.get(message);
      return path ? { ...movedTo(path, message), aliases: aliasesOf(message, path, file) } : message;
    });
  },

  write(edits, file, { source }) {
    const stored = new Map(file.messages.map(({ path }) => [pathId(path), path]));
    for (const [message, path] of pluralPaths(file, source)) stored.set(pathId(path), message.path);
    const known = pluralStems(file, source);
    const stems = new Set([...known, ...newStems(edits)]);
    const suffixes = [...formsBySuffix(file.culture)];
    const isNumberedLanguage = !!numberedForms(file.culture);

    function newPath(path: readonly string[]): readonly string[] {
      const plural = splitPluralKey(path.join('.'));
      if (!plural || plural.ordinal || !stems.has(plural.stem)) return path;
      const [suffix] = suffixes.find(([, form]) => form === plural.form) ?? [];
      // A form that version 3 has no place for keeps its own name, under which it is read back.
      if (suffix === undefined || (isNumberedLanguage && suffix === '_plural')) return path;
      return renamed(path, `_${plural.form}`, suffix);
    }
    return edits.map((edit) => ({ ...edit, path: stored.get(pathId(edit.path)) ?? newPath(edit.path) }));
  },

  findSign(file) {
    if (!file.messages.some(({ key }) => SUFFIX.test(key))) return undefined;
    const suffixes = suffixesIn(file);
    return file.messages.find(({ key, text }) => {
      const all = suffixes.get(stemOf(key)) ?? [];
      if (suffixOf(key) === '_plural') return all.includes('') || COUNT.test(text);
      return isNumbered(suffixOf(key)) && COUNT.test(text) && showsPlural(all, file.culture);
    });
  },
};
