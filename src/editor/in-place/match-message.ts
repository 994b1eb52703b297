import { type MessageFormatElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { parsePieces } from '../../catalog/messages/parse-pieces.ts';
import { icuTree, unquoteTags } from '../../localization/messages/icu-tree.ts';
import { TAG } from '../../localization/messages/tags.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';
import { attempt } from '../../runtime/platform.ts';

/** One way in which a message can read: its fixed words, with anything at all between each two. */
export type Wording = string[];

export interface Match {
  /** Whether the message makes the whole text, and not just a part. */
  whole: boolean;
  /** How many of the text's characters the message's fixed words explain. */
  explained: number;
}

/** Stands for a value or a tag. Noncharacters are in no real text. */
const GAP = '\uFDD0';
/** Choices multiply, and few real messages have a tenth as many wordings. */
const MOST_WORDINGS = 200;

function icuTexts(elements: readonly MessageFormatElement[]): string[] {
  let texts = [''];
  for (const element of elements) {
    const endings =
      'options' in element
        ? Object.values(element.options).flatMap(({ value }) => icuTexts(value))
        : [element.type === TYPE.literal ? unquoteTags(element.value) : GAP];
    texts = texts.flatMap((text) => endings.map((ending) => text + ending)).slice(0, MOST_WORDINGS);
  }
  return texts;
}

export function wordingsOf(text: string, syntax: SyntaxName | undefined): Wording[] {
  const texts =
    syntax === 'icu'
      ? (attempt(() => icuTexts(icuTree(text))) ?? [text])
      : [
          parsePieces(text, syntax)
            .map((piece) => (typeof piece === 'string' ? piece : GAP))
            .join(''),
        ];
  return texts.map((each) => each.replace(TAG, GAP).split(GAP));
}

/** Where the words end, if they all come in order from `start` on. The earliest place for each leaves the most room. */
function endOfWords(words: readonly string[], text: string, start: number): number | undefined {
  let end = start;
  for (const word of words) {
    const found = text.indexOf(word, end);
    if (found < 0) return undefined;
    end = found + word.length;
  }
  return end;
}

function makesWhole([first = '', ...rest]: Wording, text: string): boolean {
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  return (endOfWords(rest, text, first.length) ?? Infinity) <= text.length - last.length;
}

/** In a script with capitals, and so with spaces, "Home" is no part of "Homework". */
const JOINED = /^\p{LC}{2}$/u;

function makesPart(wording: Wording, text: string): boolean {
  const end = endOfWords(wording, text, 0);
  if (end === undefined) return false;
  const start = text.indexOf(wording[0] as string);
  const cutsWord = (at: number) => at > 0 && JOINED.test(text.slice(at - 1, at + 1));
  return !cutsWord(start) && !cutsWord(end);
}

function matchExactly(wordings: readonly Wording[], text: string): Match | undefined {
  const matches = wordings.flatMap((wording): Match[] => {
    const explained = wording.join('').length;
    if (makesWhole(wording, text) || makesWhole(wording, text.trim())) return [{ whole: true, explained }];
    return /\p{L}/u.test(wording.join('')) && makesPart(wording, text) ? [{ whole: false, explained }] : [];
  });
  return matches.sort((a, b) => Number(b.whole) - Number(a.whole) || b.explained - a.explained)[0];
}

/** How well a message explains a text on the page. `undefined` if it cannot have made it. */
export function matchMessage(wordings: readonly Wording[], text: string): Match | undefined {
  const exact = matchExactly(wordings, text);
  if (exact) return exact;
  // The app may have changed the case, so this counts, but for no more than a part does.
  const inCapitals = wordings.map((wording) => wording.map((words) => words.toUpperCase()));
  const loose = matchExactly(inCapitals, text.toUpperCase());
  return loose?.whole ? { ...loose, whole: false } : undefined;
}
