import type { Piece, Sentence } from '../reading/reading.ts';

/** `inherited` has no text of its own and needs none. `faulty` has a finding of `patois check`. */
export type UnitState = 'missing' | 'inherited' | 'outdated' | 'unreviewed' | 'faulty' | 'translated';

/** One side of a unit, for formats with inline elements and for those without. */
export interface Content {
  pieces: readonly Piece[];
  /** In the message's syntax. */
  text: string;
}

/** One sentence on its way to a translator. */
export interface OutgoingUnit {
  resource: string;
  /** The key, then any ICU cases: `files_few`, `invite[gender=female][count=one]`. */
  name: string;
  stamp: string;
  source: Content;
  target: Content | undefined;
  state: UnitState;
  notes: readonly string[];
  /** Which numbers its form stands for. */
  hint: string | undefined;
  /** The key's whole text as JSON, where its units would not give it back to the letter. */
  original: string | undefined;
  /** Set for a form of a plural that gettext can hold as one entry. */
  plural: { stem: string; form: Intl.LDMLPluralRule } | undefined;
}

export interface Outgoing {
  sourceCulture: string;
  culture: string;
  units: readonly OutgoingUnit[];
}

/** A unit as some tool handed it back. Any of what was sent along may be lost. */
export interface IncomingUnit {
  file: string;
  line: number;
  /** As the file spells it. */
  culture: string | undefined;
  resource?: string | undefined;
  name: string | undefined;
  /** Of a gettext plural, whose name is then the stem. */
  form?: Intl.LDMLPluralRule | undefined;
  stamp: string | undefined;
  original?: string | undefined;
  /** A string is in the message's syntax. A code whose content the file does not tell has an empty `raw`. */
  source: string | readonly Piece[] | undefined;
  target: string | readonly Piece[];
  /** What the file says of the target: confirmed, in need of review, or not begun. */
  progress?: 'done' | 'doubtful' | 'untouched' | undefined;
  /** Its file is not Unicode, or may not be, and so may lack characters that the text had. */
  inCodePage?: boolean;
  /** Why the target cannot be trusted. */
  fault?: { cause: string; fix: string } | undefined;
}

export const needsReview = (state: UnitState): boolean =>
  state === 'outdated' || state === 'unreviewed' || state === 'faulty';

export const unitName = ({ key, branches }: Sentence): string =>
  key + branches.map(({ argument, label }) => `[${argument}=${label.replace(/^=/, '')}]`).join('');

/** The key in a unit's name. */
export const withoutCases = (name: string): string => name.replace(/(\[[^[\]=]+=[^[\]=]+\]){1,16}$/, '');

/** The content with each code as it is written, and nothing escaped. */
export const rawText = (content: string | readonly Piece[]): string =>
  typeof content === 'string'
    ? content
    : content.map((piece) => (typeof piece === 'string' ? piece : piece.raw)).join('');

/** What a translator is told about a unit. */
export const notesOf = ({ notes, hint }: OutgoingUnit): string[] => [...notes, ...(hint ? [hint] : [])];

export const isBlank = (content: string | readonly Piece[]): boolean =>
  [content].flat().every((piece) => typeof piece === 'string' && !piece.trim());

/** A stray space is no translation, unless the source is white space too. */
export const isUntranslated = ({ source, target }: IncomingUnit): boolean =>
  isBlank(target) && (!rawText(target) || !source?.length || !isBlank(source));
