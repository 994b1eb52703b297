import { type MessageOptions, type MessageTable, tableOf } from './message-table.ts';
import { readNestedOptions } from './nested-options.ts';
import { applyFormat, renderPlaceholder, valueIn } from './render-placeholder.ts';
import type { Nested, Part, PlaceholderOptions, Values } from './template.ts';

export type { Insert } from './template.ts';

export interface RenderOptions extends MessageOptions, PlaceholderOptions {
  /** The messages that this one is nested in, outermost first. */
  trail?: Found[] | undefined;
}

/** A message, and the table that its own nested keys are looked up in. */
interface Found {
  table: MessageTable;
  parts: Part[];
}

/** What `$t(key, {…})` may say. Each entry is a value for the nested message too. */
interface NestedOptions extends MessageOptions {
  ns?: unknown;
  defaultValue?: unknown;
}

/** Far deeper than real nesting. With the check for loops, it bounds what one lookup can cost. */
const DEEPEST_NESTING = 8;

const countIn = (values: Values | undefined): unknown => (values as { count?: unknown } | undefined)?.count;

/** A key that its own table lacks: `Resource:key`, or a nested one that the first message's resource has. */
function findElsewhere(table: MessageTable, key: string, count: unknown, options?: RenderOptions) {
  const findIn = (other: MessageTable | undefined, name: string): Found | undefined => {
    const parts = other?.find(name, count, options);
    return other && parts && { table: other, parts };
  };
  const [, resource, rest = ''] = /^([^:]+):(.+)/s.exec(key) ?? [];
  const named = resource ? tableOf(table.view, table.edition, resource) : undefined;
  return findIn(named, rest) ?? findIn(options?.trail?.[0]?.table, key);
}

function exists(table: MessageTable, key: string, values?: Values, options?: RenderOptions): boolean {
  const count = countIn(values);
  return Boolean(table.find(key, count, options) ?? findElsewhere(table, key, count, options));
}

/** The first of several keys that has a message, or else the last. */
export function firstKnownKey(table: MessageTable, keys: string[], values?: Values, options?: RenderOptions) {
  return keys.find((key) => exists(table, key, values, options)) ?? keys.at(-1) ?? '';
}

function reportMissing(table: MessageTable, key: string, hasDefault: boolean): void {
  // A default text is written in the default culture, which then needs no message.
  if (hasDefault && table.edition.ui === table.view.store.manifest.culture.default) return;
  table.report(key, table.isEmpty ? 'is missing, as is its whole resource.' : 'is missing.');
}

/** One text in the options of `$t(…)`, with the outer message's values filled in. */
function fillOption(table: MessageTable, name: string, text: string, values: Values | undefined): unknown {
  // It is a template of its own, and is rendered only if it is needed.
  if (name === 'defaultValue') return text;
  const parts = table.parse(text);
  const [part] = parts;
  const isOneValue = parts.length === 1 && typeof part === 'object' && 'name' in part && !part.format;
  if (!isOneValue) return renderParts(table, parts, values);

  // A value that stands alone keeps its type, except where only one type selects a message.
  const value = valueIn(values, part.name);
  if (name === 'context' && value !== undefined) return String(value ?? '');
  if (name === 'count' && value === `${Number(value)}`) return Number(value);
  return value;
}

function optionsOf(table: MessageTable, part: Nested, values: Values | undefined): NestedOptions {
  if (!part.options) return {};
  const given = readNestedOptions(part.options, (text, name) => fillOption(table, name, text, values));
  if (!given) table.report(part.raw, 'has options that are not JSON. They were ignored.');
  return given ?? {};
}

function renderNested(outer: Found, part: Nested, values?: Values, options: RenderOptions = {}): string {
  const { table } = outer;
  const given = optionsOf(table, part, values);
  const key = part.key.replace(/\{\{.+?\}\}/g, (raw) => renderParts(table, table.parse(raw), values));
  const named = typeof given.ns === 'string' ? tableOf(table.view, table.edition, given.ns) : undefined;
  const target = named ?? table;
  const innerValues = { ...values, ...given };
  const inner: RenderOptions = {
    context: given.context ?? options.context,
    ordinal: given.ordinal ?? options.ordinal,
    formatParams: given.formatParams ?? options.formatParams,
    insert: options.insert,
    trail: [...(options.trail ?? []), outer],
  };
  const takesDefault = given.defaultValue !== undefined && !exists(target, key, innerValues, inner);
  const text = takesDefault
    ? renderParts(table, table.parse(String(given.defaultValue)), values, { ...options, trail: inner.trail })
    : renderMessage(target, key, innerValues, inner);
  return part.format ? `${applyFormat(table, text.trim(), part.format)}` : text;
}

function renderParts(table: MessageTable, parts: Part[], values?: Values, options?: RenderOptions): string {
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string') {
      text += part;
    } else if (typeof part === 'function') {
      const chosen = part(values, table.edition.format, options);
      text += renderParts(table, chosen, values, options);
    } else if ('name' in part) {
      text += renderPlaceholder(table, part, values, options);
    } else {
      text += renderNested({ table, parts }, part, values, options);
    }
  }
  return text;
}

function renderFound({ table, parts }: Found, key: string, values?: Values, options?: RenderOptions): string {
  const trail = options?.trail ?? [];
  if (trail.length > DEEPEST_NESTING || trail.some((outer) => outer.parts === parts)) {
    table.report(key, 'nests itself, or too deeply, and was cut off.');
    return '';
  }
  return renderParts(table, parts, values, options);
}

/** A message with its values filled in. One that is missing gives `defaultText`, or else its key. */
export function renderMessage(
  table: MessageTable,
  key: string,
  values?: Values,
  options?: RenderOptions,
  defaultText?: string,
): string {
  const count = countIn(values);
  table.view.store.onLookup?.(table.name, key, defaultText, count);
  const parts = table.find(key, count, options);
  // The usual case, kept free of allocations.
  if (parts && !options?.trail) return renderParts(table, parts, values, options);

  const found = parts ? { table, parts } : findElsewhere(table, key, count, options);
  if (found) return renderFound(found, key, values, options);

  reportMissing(table, key, defaultText !== undefined);
  if (defaultText !== undefined)
    return renderFound({ table, parts: table.parse(defaultText) }, key, values, options);
  // A nested key may hold what a visitor typed, so rich text has to treat it as a value.
  return options?.insert && options.trail ? options.insert(key) : key;
}
