import type { CultureView, Edition } from '../cultures/culture-view.ts';
import { countClassifier } from './count-classes.ts';
import { parseDefault } from './parse-default.ts';
import { createTemplateSelector, type Variant } from './select-template.ts';
import type { FormatParams, Part } from './template.ts';

export interface MessageOptions {
  /** Picks `key_<context>` if there is one. */
  context?: string | number | undefined;
  /** Picks the plural form for 1st, 2nd, 3rd. */
  ordinal?: boolean | undefined;
  /** `Intl` options for a placeholder's format, by the placeholder's name. */
  formatParams?: FormatParams | undefined;
}

/** One resource in one edition. Each message is selected and parsed once, and its parts are kept. */
export interface MessageTable {
  view: CultureView;
  edition: Edition;
  name: string;
  /** Whether no file or source gave it anything, as with a mistyped name. */
  isEmpty: boolean;
  /** The finished text of messages that were asked for with no values. */
  texts: Map<string, string>;
  find(key: string, count?: unknown, options?: MessageOptions): Part[] | undefined;
  /** Parses a text that code gave as a default, and keeps the parts. */
  parse(text: string): Part[];
  report(key: string, problem: string): void;
}

/** Parsed messages by key. One that is known to be missing is `null`. */
type Shelf = Map<string, Part[] | null>;

/** The entry of a map of maps, which is made when first asked for. */
function innerMap<Key, Value>(outer: Map<string, Map<Key, Value>>, name: string): Map<Key, Value> {
  let inner = outer.get(name);
  if (!inner) {
    inner = new Map();
    outer.set(name, inner);
  }
  return inner;
}

/** As in i18next, a text or a number is a context, and 0 is one too. */
const contextName = (context: unknown): string =>
  typeof context === 'string' || typeof context === 'number' ? `${context}` : '';

function createTable(view: CultureView, edition: Edition, name: string): MessageTable {
  const { i18next, bundles, syntaxes } = view.store;
  const { languages, select } = createTemplateSelector(view.store, name, edition.ui);
  const cardinalClass = countClassifier(i18next, languages, 'cardinal');
  const ordinalClass = countClassifier(i18next, languages, 'ordinal');
  /** By context, then by the class of the count. */
  const shelves = new Map<string, Map<string, Shelf>>();
  const noContext = innerMap(shelves, '');
  const plainShelf = innerMap(noContext, '');
  const defaults = new Map<string, Part[]>();

  function report(key: string, problem: string): void {
    view.report(`${name} (${edition.ui}): "${key}" ${problem}`);
  }

  function shelfFor(count: number | undefined, context: string, ordinal: boolean | undefined): Shelf {
    if (count === undefined && !context) return plainShelf;
    const byClass = context ? innerMap(shelves, context) : noContext;
    const classOf = ordinal ? ordinalClass : cardinalClass;
    return innerMap(byClass, count === undefined ? '' : classOf(count));
  }

  function compile(key: string, variant: Variant): Part[] | null {
    const template = select(key, variant);
    if (!template) return null;
    const { text, language, syntax } = template;
    const parse = syntax === 'default' ? undefined : syntaxes[syntax];
    return parse ? parse(text, language, (problem) => report(key, problem)) : parseDefault(text);
  }

  function find(key: string, givenCount?: unknown, options?: MessageOptions): Part[] | undefined {
    const count = typeof givenCount === 'number' ? givenCount : undefined;
    const context = contextName(options?.context);
    const ordinal = options?.ordinal;
    const shelf = shelfFor(count, context, ordinal);
    let parts = shelf.get(key);
    if (parts === undefined) {
      parts = compile(key, { count, context, ordinal });
      shelf.set(key, parts);
    }
    return parts ?? undefined;
  }

  function parse(text: string): Part[] {
    const parts = defaults.get(text) ?? parseDefault(text);
    defaults.set(text, parts);
    return parts;
  }

  const isEmpty = !bundles.get(name)?.get(edition.ui)?.length;
  return { view, edition, name, isEmpty, texts: new Map(), find, parse, report };
}

/** By edition, then resource. They go with their edition, when a resource changes. */
const tables = new WeakMap<Edition, Map<string, MessageTable>>();

/** `undefined` while the resource is not loaded in the edition's culture. */
export function tableOf(view: CultureView, edition: Edition, name: string): MessageTable | undefined {
  // Asked each time, since a resource that is split may have come to need another part.
  if (!view.store.has([name], edition.ui)) return undefined;
  const byName = tables.get(edition) ?? new Map<string, MessageTable>();
  if (!byName.has(name)) {
    byName.set(name, createTable(view, edition, name));
    tables.set(edition, byName);
  }
  return byName.get(name);
}
