import {
  type DateElement,
  type MessageFormatElement,
  type NumberElement,
  type TimeElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { type Formatters, formatToParts, IntlMessageFormat } from 'intl-messageformat';
import { dateArgument } from '../formats/date-value.ts';
import { intl } from '../formats/intl-cache.ts';
import { allElements, icuTree, QUOTED_TAG, unquoteTags } from './icu-tree.ts';
import { parseDefault } from './parse-default.ts';
import type { Choice, Placeholder, Syntax } from './template.ts';

type FormattedElement = NumberElement | DateElement | TimeElement;

/** An argument that the message prints, as opposed to one that it selects by. */
type Slot = Placeholder | FormattedElement;

type Named = Record<string, unknown>;

const isFormatted = (element: MessageFormatElement): element is FormattedElement =>
  element.type === TYPE.number || element.type === TYPE.date || element.type === TYPE.time;

/**
 * Turns each printed argument into a plain one whose value is a slot, so that formatting the tree only
 * selects. A plain value then goes the way of all values, and a formatted one can get options of its own.
 */
function takeSlots(tree: MessageFormatElement[]): Record<string, Slot> {
  const slots: Record<string, Slot> = {};
  for (const [index, element] of allElements(tree).entries()) {
    // No ICU argument can start with a brace, so these names are free.
    const slot = `{${index}}`;
    if (isFormatted(element)) slots[slot] = { ...element };
    else if (element.type === TYPE.argument) slots[slot] = { raw: `{${element.value}}`, name: element.value };
    else continue;
    Object.assign(element, { type: TYPE.argument, value: slot });
  }
  return slots;
}

/** Numbers and dates follow the format culture, but plural rules are those of the message's own language. */
function formattersFor(language: string, culture: string, params?: object): Formatters {
  return {
    getNumberFormat: (_, style) => intl(Intl.NumberFormat, culture, { ...(style as object), ...params }),
    getDateTimeFormat: (_, style) => intl(Intl.DateTimeFormat, culture, { ...style, ...params }),
    getPluralRules: (_, options) => intl(Intl.PluralRules, language, options),
  };
}

function evaluate(tree: MessageFormatElement[], formatters: Formatters, values: Named): (string | Slot)[] {
  const parts = formatToParts(
    tree,
    [],
    formatters,
    IntlMessageFormat.formats,
    values as Record<string, Slot>,
  );
  return parts.map((part) => part.value);
}

function formatElement(element: FormattedElement, value: unknown, culture: string, params?: object): string {
  if (value === undefined) throw new Error(`{${element.value}} has no value.`);
  const [argument, zone] = element.type === TYPE.number ? [value] : dateArgument(value);
  const formatters = formattersFor(culture, culture, { ...params, ...zone });
  return evaluate([element], formatters, { [element.value]: argument }).join('');
}

function compile(text: string, language: string, culture: string): Choice {
  const tree = icuTree(text, culture);
  const slots = takeSlots(tree);
  const formatters = formattersFor(language, culture);
  return (values, _culture, { formatParams, insert = String } = {}) => {
    const named: Named = { ...(values as Named), ...slots };
    return evaluate(tree, formatters, named).map((part) => {
      if (typeof part === 'string') return part.replace(QUOTED_TAG, (tag) => insert(unquoteTags(tag)));
      if ('name' in part) return part;
      return formatElement(part, named[part.value], culture, formatParams?.[part.value]);
    });
  };
}

/** ICU MessageFormat. A message that is invalid, or lacks a value that it selects by, prints as written. */
export const parseIcu: Syntax = (text, language, report) => {
  if (!/[{']/.test(text)) return [text];
  const byCulture = new Map<string, Choice>();

  function degrade(problem: string, error: unknown) {
    report(`${problem}: ${(error as Error).message}`);
    return parseDefault(text);
  }

  function compileOrDegrade(culture: string): Choice {
    try {
      return compile(text, language, culture);
    } catch (error) {
      const asWritten = degrade('is not valid ICU MessageFormat', error);
      return () => asWritten;
    }
  }

  const choose: Choice = (values, culture, options) => {
    const compiled = byCulture.get(culture) ?? compileOrDegrade(culture);
    byCulture.set(culture, compiled);
    try {
      return compiled(values, culture, options);
    } catch (error) {
      return degrade('could not be formatted', error);
    }
  };
  return [choose];
};
