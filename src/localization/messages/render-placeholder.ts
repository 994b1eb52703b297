import { dateArgument } from '../formats/date-value.ts';
import type { MessageTable } from './message-table.ts';
import type { Placeholder, PlaceholderOptions, Values } from './template.ts';

/** The value of a name, an index or a dotted path. */
export function valueIn(values: Values | undefined, name: string): unknown {
  const value = (values as Record<string, unknown> | undefined)?.[name];
  // `{{constructor}}` must not print what every object inherits.
  if (value !== undefined) return typeof value === 'function' ? undefined : value;
  const dot = name.indexOf('.');
  if (dot < 0) return undefined;
  const holder = valueIn(values, name.slice(0, dot));
  return valueIn(holder as Values | undefined, name.slice(dot + 1));
}

/** Runs a value through i18next's formatters, as in `{{n, number}}`. */
export function applyFormat(table: MessageTable, value: unknown, format: string, params?: object): unknown {
  const { i18next, localeData } = table.view.store;
  const culture = table.edition.format;
  // An app's own formatters get the value as it was given.
  const [argument, zone] = /^datetime\b/i.test(format) ? dateArgument(value) : [value];
  // i18next keeps a formatter for each set of options. One made before the culture's data came must not stay.
  const interim = localeData?.has(culture) === false && { interim: true };
  return i18next.services.formatter?.format(argument, format, culture, { ...params, ...zone, ...interim });
}

function formatted(table: MessageTable, part: Placeholder, value: unknown, options?: PlaceholderOptions) {
  if (part.format) return applyFormat(table, value, part.format, options?.formatParams?.[part.name]);
  if (part.composite === undefined) return value;
  const mayBeNode = options?.insert && value instanceof Object && !(value instanceof Date);
  if (mayBeNode) return value;
  return table.view.store.syntaxes.composite?.(table.edition.format, value, part.composite) ?? value;
}

/** A placeholder with no value prints as written. */
export function renderPlaceholder(
  table: MessageTable,
  part: Placeholder,
  values?: Values,
  options?: PlaceholderOptions,
): string {
  const given = valueIn(values, part.name);
  if (given === undefined) {
    table.report(part.raw, 'has no value. Pass values in an object or an array.');
    return part.raw;
  }
  const value = formatted(table, part, given, options);
  if (options?.insert) return options.insert(value);
  return typeof value === 'string' ? value : String(value ?? '');
}
