import {
  type MessageFormatElement,
  type ParserOptions,
  parse,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { TAG } from './tags.ts';

/** Stands for an apostrophe while the parser reads. A noncharacter is in no real text, and moves no offset. */
const APOSTROPHE = '\uFDD2';

/** A tag that was quoted, as the tree's text holds it. Its `>` is a noncharacter, so that it is no tag. */
export const QUOTED_TAG = /<[^<]*?\uFDD3/g;

export const quoteTags = (text: string): string => text.replace(TAG, (tag) => tag.replace('>', '\uFDD3'));
export const unquoteTags = (text: string): string => text.replaceAll('\uFDD3', '>');

/** `l'<b>eau</b>`. With an apostrophe on both sides, as in `'<b>'`, the tag is quoted. */
const ELISION = /(?<=[\p{L}\p{M}])'(?=<\/?[\p{L}\p{N}_-]+\s*\/?>(?!'(?!')))/u;

/** What the parser reads as an escape. An apostrophe inside one, or at its end, is no elision. */
const ESCAPE = /''|'#'|'[{}<>](?:[^']|'')*'?/u;

const ELISION_OR_ESCAPE = new RegExp(`(${ELISION.source})|${ESCAPE.source}`, 'gu');

/** Every element, at any depth, in order. */
export function allElements(elements: MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) => {
    if (element.type !== TYPE.plural && element.type !== TYPE.select) return element;
    return [element, ...Object.values(element.options).flatMap(({ value }) => allElements(value))];
  });
}

/**
 * The elements of an ICU message. It throws if the message is invalid. `culture` settles the hour cycle of
 * a skeleton such as `::jmm`. Tags stay text, to be read by rich text like those of any other syntax.
 */
export function icuTree(text: string, culture = 'en', options?: ParserOptions): MessageFormatElement[] {
  // To FormatJS, an apostrophe before a tag opens a quote that swallows the rest of a French sentence.
  const masked = text.replace(ELISION_OR_ESCAPE, (match, elision) =>
    elision ? APOSTROPHE : quoteTags(match),
  );
  const locale = new Intl.Locale(culture);
  const tree = parse(masked, { ignoreTag: true, shouldParseSkeletons: true, locale, ...options });
  for (const element of allElements(tree)) {
    if (element.type === TYPE.literal) element.value = element.value.replaceAll(APOSTROPHE, "'");
  }
  return tree;
}
