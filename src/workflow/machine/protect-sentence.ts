import { pluralForms } from '../../catalog/checks/plural-forms.ts';
import { splitPluralKey } from '../../catalog/messages/plural-keys.ts';
import { type Mark, splitAt } from '../engines/markers.ts';
import { type Code, isCode, type Piece, type Sentence } from '../reading/reading.ts';
import { findNumber } from './find-number.ts';

export interface Slot extends Mark {
  /** What comes back in its place. */
  piece: Piece;
}

export type Part = string | Slot;

export const isSlot = (part: Part | undefined): part is Slot => typeof part === 'object';

/** A count that goes to the engine as a plain number, so that the words around it agree with it. */
export interface Sample {
  code: Code;
  number: number;
  /** Its form stands for this number alone, so the translation may say it in a word. */
  maySpell: boolean;
}

export interface ProtectedSentence {
  /** What the engine gets. */
  parts: Part[];
  samples: Sample[];
  /** The white space at either end, which engines drop. */
  lead: string;
  trail: string;
}

/** Finds the stretches of a text that must come back as they are. */
export type Keeper = RegExp;

/** Engines fold white space, unescape entities, and would take the rest for markers. XML refuses controls. */
const FRAGILE = [
  String.raw`(?<gap>[ \p{Cc}\u2028\u2029]{2,}|[\p{Cc}\u2028\u2029])`,
  String.raw`&#?\w+;`,
  String.raw`[{｛]\s*/?\s*\d+\s*[}｝]`,
  String.raw`</?(?:[xgb]|br|span)\b[^<>]*>`,
  '[Zz][Xx][Qq][a-jA-J]+[xX]',
  String.raw`https?://[^\s<>]*[^\s<>.,;:!?)"']`,
];

/** A letter of a script that sets its words apart, so that a name cannot end or begin next to one. */
const LETTER = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{N}]`;

export function createKeeper(glossary: readonly string[] = []): Keeper {
  const names = glossary
    .map((name) => name.trim())
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const named = names.length > 0 ? [`(?<name>(?<!${LETTER})(?:${names.join('|')})(?!${LETTER}))`] : [];
  return new RegExp([...FRAGILE, ...named].join('|'), 'gu');
}

function standsAlone({ key, form, branches }: Sentence, code: Code, culture: string): boolean {
  const branch = branches.find(({ argument }) => argument === code.name);
  const label = branch?.label ?? form ?? '';
  if (label.startsWith('=')) return true;
  const ordinal = branch ? branch.head.includes('selectordinal') : splitPluralKey(key)?.ordinal;
  const counts = pluralForms(culture, ordinal).get(label as Intl.LDMLPluralRule);
  return counts ? counts.length === 1 : label === 'zero';
}

/** A number is found again by its digits, so it must stand clear, and be the only one of its value. */
function chooseSamples(sentence: Sentence, culture: string): Sample[] {
  const spelled = sentence.pieces.map((piece) => (isCode(piece) ? (piece.sample ?? ' ') : piece)).join('');
  const counts = sentence.pieces.filter(isCode).filter(({ sample }) => sample !== undefined);
  return counts.flatMap((code) => {
    const number = code.sample as number;
    const alike = counts.filter(({ sample }) => sample === number);
    const unclear = findNumber(spelled, number).length < alike.length;
    if (unclear || alike[0]?.raw !== code.raw) return [];
    return { code, number, maySpell: standsAlone(sentence, code, culture) };
  });
}

function trimPieces(whole: readonly Piece[]): { lead: string; pieces: Piece[]; trail: string } {
  const pieces = [...whole];
  let [lead, trail] = ['', ''];
  const first = pieces[0];
  if (typeof first === 'string') {
    lead = first.slice(0, first.length - first.trimStart().length);
    pieces[0] = first.trimStart();
  }
  const last = pieces.at(-1);
  if (typeof last === 'string') {
    trail = last.slice(last.trimEnd().length);
    pieces[pieces.length - 1] = last.trimEnd();
  }
  return { lead, pieces, trail };
}

/** Sets apart all that an engine must not change: codes, the glossary's names, and what would not survive it. */
export function protectSentence(sentence: Sentence, culture: string, keeper: Keeper): ProtectedSentence {
  const { lead, pieces, trail } = trimPieces(sentence.pieces);
  const samples = chooseSamples(sentence, culture);
  const pairs = new Map<number, number>();
  let nextId = 0;

  function keep({ 0: piece, groups }: RegExpMatchArray): Slot {
    return {
      kind: groups?.gap ? 'break' : 'value',
      id: nextId++,
      piece,
      ...(groups?.name && { word: piece }),
    };
  }

  /** A number in the text that equals a sample would be taken for it. */
  function keepNumbers(text: string): Part[] {
    const [found] = samples.flatMap(({ number }) => findNumber(text, number));
    if (!found) return [text];
    const before = keepNumbers(text.slice(0, found.start));
    const slot: Slot = { kind: 'value', id: nextId++, piece: text.slice(found.start, found.end) };
    return [...before, slot, ...keepNumbers(text.slice(found.end))];
  }

  function protect(piece: Piece): Part[] {
    if (!isCode(piece)) {
      return splitAt(piece, keeper, keep).flatMap((part) =>
        typeof part === 'string' ? keepNumbers(part) : part,
      );
    }
    if (samples.some(({ code }) => code === piece)) return [`${piece.sample}`];
    const id = (piece.kind === 'close' ? pairs.get(piece.id) : undefined) ?? nextId++;
    if (piece.kind === 'open') pairs.set(piece.id, id);
    return [{ kind: piece.kind === 'tag' ? 'break' : piece.kind, id, piece }];
  }

  return { parts: pieces.flatMap(protect), samples, lead, trail };
}

/** A sentence with no word, such as `{0} / {1}`, is the same in every language. */
export const hasWords = (parts: readonly Part[]): boolean =>
  parts.some((part) => typeof part === 'string' && /\p{L}/u.test(part));
