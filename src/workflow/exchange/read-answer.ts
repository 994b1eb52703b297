import { outlineMessage } from '../../catalog/messages/outline-message.ts';
import { type Code, isCode, type Piece, type Reading, type Sentence } from '../reading/reading.ts';
import { writeSentence } from '../reading/write-message.ts';
import type { PlacedUnit } from './place-units.ts';
import { fromPortable } from './portable-text.ts';
import { rawText } from './unit.ts';

/** A unit that cannot be taken. Its `cause` follows the unit's name. */
export class Refusal extends Error {
  readonly unit: PlacedUnit;
  readonly fix: string;

  constructor(unit: PlacedUnit, cause: string, fix: string) {
    super(cause);
    this.unit = unit;
    this.fix = fix;
  }
}

/** Tools put markup of their own inside an inline element, or just `{}`. */
const REAL_CODE = /^(\{.+\}$|\$t\(|#$|<\/?[\p{L}\p{N}_-]+[\s/>])/su;

function resolveCode(code: Code, sentence: Sentence, unit: PlacedUnit, isCurrent: boolean): Code {
  if (REAL_CODE.test(code.raw)) return { ...code, kind: code.raw.startsWith('<') ? 'tag' : 'value' };
  // Ids follow the order of the source, so they mean nothing once that has changed.
  const known = isCurrent ? [...sentence.pieces, ...(sentence.translation ?? [])].filter(isCode) : [];
  const twin = known.find(({ id, kind }) => id === code.id && (kind === 'close') === (code.kind === 'close'));
  if (twin) return twin;
  throw new Refusal(
    unit,
    'has an inline element that stands for nothing in the source',
    'Copy the tags from the source',
  );
}

/** A translator may type a placeholder in place of inserting it. */
function withTypedCodes(pieces: readonly Piece[], sentence: Sentence): readonly Piece[] {
  const present = new Set(pieces.filter(isCode).map(({ raw }) => raw));
  const lacking = sentence.pieces
    .filter(isCode)
    .filter(({ kind, raw }) => kind === 'value' && !present.has(raw));
  let found = pieces;
  for (const code of lacking) {
    found = found.flatMap((piece) =>
      isCode(piece) ? piece : piece.split(code.raw).flatMap((text, index) => (index ? [code, text] : text)),
    );
  }
  return found;
}

/** A unit's target in the message's syntax. `isCurrent` tells that the source is as it was at the export. */
export function readAnswer(
  unit: PlacedUnit,
  reading: Reading,
  sentence: Sentence,
  isCurrent: boolean,
): string {
  const { target } = unit;
  const context = reading.sentences
    .map(({ pieces, translation = [] }) => rawText([...pieces, ...translation]))
    .join('');
  if (typeof target === 'string') return fromPortable(target, context);
  const pieces = target.map((piece) =>
    isCode(piece) ? resolveCode(piece, sentence, unit, isCurrent) : piece,
  );
  // A file that Patois did not write holds messages as they are, escapes and all.
  const isEscaped = !unit.sent && ![...target, ...(unit.source ?? [])].some(isCode);
  const text = isEscaped
    ? rawText(pieces)
    : writeSentence(reading, sentence, withTypedCodes(pieces, sentence));
  return fromPortable(text, context);
}

/** `patois check` sees an ICU message as a whole, and misses a placeholder that only one case has lost. */
export function checkCase(unit: PlacedUnit, text: string, { branches, pieces }: Sentence): void {
  const last = branches.at(-1);
  if (!last) return;
  const { error, placeholders } = outlineMessage(text, 'icu');
  const bare = text.replace(/''|'[{}<>#][^']*'/g, '');
  if (error || bare.split('{').length !== bare.split('}').length) {
    throw new Refusal(
      unit,
      `is invalid: ${error ?? 'its braces are not balanced'}`,
      "Write a literal brace as '{' or '}'",
    );
  }
  const names = new Set(placeholders.map(({ name }) => name));
  if (bare.includes('#')) names.add(last.argument);
  const spelledOut = branches
    .filter(({ label }) => /^(=|zero$|one$|two$)/.test(label))
    .map(({ argument }) => argument);
  const lost = pieces
    .filter(isCode)
    .filter(({ kind, name }) => kind === 'value' && !names.has(name) && !spelledOut.includes(name));
  if (lost.length > 0)
    throw new Refusal(unit, `lacks the source's ${lost.map(({ raw }) => raw).join(', ')}`, 'Put it back');
}
