import { type MessageFormatElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { allElements, icuTree, QUOTED_TAG, unquoteTags } from '../../localization/messages/icu-tree.ts';

/** It throws if the message is invalid. Tags are text to it, as they are in the other syntaxes. */
export const parseIcuTree = (text: string): MessageFormatElement[] =>
  icuTree(text, 'en', { captureLocation: true });

/** Every element of an ICU message, at any depth, in order. It throws if the message is invalid. */
export const icuElements = (text: string): MessageFormatElement[] => allElements(parseIcuTree(text));

/** A literal piece as an ICU message has to write it. Directly within a plural, `#` is special too. */
export function escapeIcu(literal: string, inPlural = false): string {
  const quoted = `${inPlural ? '[{}#]' : '[{}]'}|${QUOTED_TAG.source}`;
  const special = new RegExp(`(?:${quoted})(?:${quoted}|')*|'+`, 'g');
  return literal.replace(special, (run, index: number) => {
    if (!run.startsWith("'")) return `'${unquoteTags(run).replaceAll("'", "''")}'`;
    const isHarmless = run === "'" && /[^{}<>#|]/.test(literal[index + 1] ?? '');
    return isHarmless ? run : run + run;
  });
}

/** The arguments whose values a message prints, as opposed to those that only choose its wording. */
export function printedArguments(text: string): Set<string> {
  const printed = icuElements(text).flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound || element.type === TYPE.select)
      return [];
    const silent =
      element.type === TYPE.plural && !allElements([element]).some(({ type }) => type === TYPE.pound);
    return silent ? [] : element.value;
  });
  return new Set(printed);
}
