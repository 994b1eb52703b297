import { sameLanguage } from '../../localization/cultures/culture-chain.ts';
import type { Message } from '../catalog.ts';
import { CatalogError } from '../catalog-error.ts';
import { cultureName } from '../layout/culture-name.ts';
import { type Dialect, movedTo, type PlainFile } from './dialect.ts';

interface Wrapper {
  /** The group that holds the messages. */
  group: string;
  /** The field beside it that names the culture. With none, the group's own name does. */
  cultureField?: string;
}

const TEXTS = /^texts$/i;

const outerNamesOf = ({ messages }: PlainFile) => [...new Set(messages.map(({ path }) => `${path[0]}`))];

function namesCulture(name: string, { culture }: PlainFile): boolean {
  const named = cultureName(name);
  return !!named && (named.known || sameLanguage(named.culture, culture));
}

function wrapperOf(file: PlainFile, names: readonly string[] = outerNamesOf(file)): Wrapper | undefined {
  const texts = new Set(file.messages.filter(({ path }) => path.length === 1).map(({ key }) => key));
  const isText = (name: string) => texts.has(name);
  const cultureField = names.find((name) => /^culture$/i.test(name) && isText(name));
  const groups = names.filter((name) => !isText(name));
  const [group] = groups;
  if (groups.length > 1) return undefined;
  if (!cultureField) {
    const wraps = group && names.length === 1 && (TEXTS.test(group) || namesCulture(group, file));
    return wraps ? { group } : undefined;
  }
  // Beside `texts`, a plain value such as `version` is no message.
  if (group) return TEXTS.test(group) ? { group, cultureField } : undefined;
  return names.length === 1 ? { group: 'texts', cultureField } : undefined;
}

/** The culture that a wrapped file says it is in, and where it says so. */
export function declaredCulture(file: PlainFile): { culture: string; at: Message } | undefined {
  const wrapper = wrapperOf(file);
  const at = wrapper && file.messages.find(({ path }) => path[0] === (wrapper.cultureField ?? wrapper.group));
  const culture = at && cultureName(wrapper.cultureField ? at.text : wrapper.group)?.culture;
  return at && culture ? { culture, at } : undefined;
}

/** The first message of a file such as `{ en: {…}, de: {…} }`. */
export function findSeveralCultures(file: PlainFile): Message | undefined {
  const names = outerNamesOf(file);
  if (names.length < 2 || !names.every((name) => cultureName(name)?.known)) return undefined;
  if (file.messages.some(({ path }) => path.length === 1)) return undefined;
  const innerKeys = new Set(file.messages.map(({ path }) => path.slice(1).join('.')));
  return innerKeys.size < file.messages.length ? file.messages[0] : undefined;
}

export const SEVERAL_CULTURES = {
  cause: 'The file holds several cultures, and Patois reads one from each file',
  fix: 'Give each culture a file of its own',
};

/** The culture as the root key, as in Rails, or `{ culture, texts }`, as in ABP. */
export const wrapped: Dialect = {
  read(file) {
    const several = findSeveralCultures(file);
    if (several)
      throw new CatalogError([{ line: several.line, column: several.column, ...SEVERAL_CULTURES }]);
    const wrapper = wrapperOf(file);
    if (!wrapper) return [...file.messages];
    return file.messages
      .filter(({ path }) => path[0] === wrapper.group)
      .map((message) => movedTo(message.path.slice(1), message));
  },

  write(edits, file, { model, outerNames }) {
    const within = (group: string) => edits.map((edit) => ({ ...edit, path: [group, ...edit.path] }));
    const own = wrapperOf(file, file.messages.length > 0 ? undefined : outerNames);
    if (own) return within(own.group);
    if (file.messages.length > 0) return [...edits];
    const { group, cultureField } = (model && wrapperOf(model)) ?? {};
    if (!group || !TEXTS.test(group)) return within(file.culture);
    const declaration = cultureField ? [{ path: [cultureField], text: file.culture }] : [];
    return [...declaration, ...within(group)];
  },

  findSign(file) {
    const declared = declaredCulture(file);
    // A lone group named `id` or `to` in an English file is only a group.
    const isTelling =
      declared && (declared.at.path.length === 1 || sameLanguage(declared.culture, file.culture));
    return isTelling && file.messages.some(({ path }) => path.length > 1) ? declared.at : undefined;
  },
};
