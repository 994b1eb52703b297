import { groupBy } from '../../catalog/group-by.ts';
import { escapeIcu } from '../../catalog/messages/parse-icu.ts';
import { escapeDotnet } from '../../catalog/messages/parse-pieces.ts';
import { quoteTags } from '../../localization/messages/icu-tree.ts';
import { joinTexts } from './pieces.ts';
import { type Branch, isCode, type KeyedText, type Piece, type Reading, type Sentence } from './reading.ts';

function escapeText(text: string, { syntax, problem }: Reading, { branches }: Sentence): string {
  if (problem || syntax === 'default') return text;
  return syntax === 'dotnet' ? escapeDotnet(text) : escapeIcu(text, branches.at(-1)?.sample !== undefined);
}

/** To every syntax a tag is text, and in ICU its escapes depend on the apostrophes and braces beside it. */
function tagAsText(piece: Piece): Piece {
  if (!isCode(piece)) return piece;
  if (piece.kind !== 'value') return piece.raw;
  return piece.raw.startsWith("'<") ? quoteTags(piece.raw.slice(1, -1)) : piece;
}

/** One sentence in the message's syntax, as it stands within its ICU case. */
export function writeSentence(reading: Reading, sentence: Sentence, pieces: readonly Piece[]): string {
  const parts = joinTexts(pieces.map(tagAsText));
  return parts.map((part) => (isCode(part) ? part.raw : escapeText(part, reading, sentence))).join('');
}

interface Leaf {
  branches: readonly Branch[];
  text: string;
}

function nest(leaves: readonly Leaf[], depth = 0): string {
  const [first] = leaves;
  const head = first?.branches[depth]?.head;
  if (!head) return first?.text ?? '';
  const cases = groupBy(leaves, ({ branches }) => branches[depth]?.label);
  // ICU demands `other` even where only fractions select it, and the last form is the nearest.
  if (!cases.has('other')) cases.set('other', [...cases.values()].at(-1) ?? []);
  return `{${head} ${[...cases].map(([label, inner]) => `${label} {${nest(inner, depth + 1)}}`).join(' ')}}`;
}

/** The texts that written sentences make up, one for each of the reading's. One that is absent is left out. */
export function joinSentences(reading: Reading, texts: readonly (string | undefined)[]): KeyedText[] {
  const leaves = reading.sentences.flatMap(({ key, branches }, index) => {
    const text = texts[index];
    return text === undefined ? [] : { key, branches, text };
  });
  return Array.from(
    groupBy(leaves, ({ key }) => key),
    ([key, own]) => ({ key, text: nest(own) }),
  );
}

/** Puts a translation together from the `answers` to a reading's sentences, in their order. */
export function writeMessage(
  reading: Reading,
  answers: readonly (readonly Piece[] | undefined)[],
): KeyedText[] {
  const texts = reading.sentences.map((sentence, index) => {
    const answer = answers[index];
    return answer && writeSentence(reading, sentence, answer);
  });
  return joinSentences(reading, texts);
}
