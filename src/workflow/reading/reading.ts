import type { SyntaxName } from '../../localization/messages/template.ts';

/** A protected piece: whoever translates may move it, and may not change it. */
export interface Code {
  /** A `value` is a placeholder, a format item or `$t(…)`. A `tag` stands alone, as `<br/>` does. */
  kind: 'value' | 'open' | 'close' | 'tag';
  /** From 1, within its sentence. An opening tag shares it with its closing one. */
  id: number;
  /** As the message writes it. */
  raw: string;
  /** Of the value, the nested key or the tag. */
  name: string;
  /** The number that it prints in this plural form, for grammar to agree with. */
  sample?: number;
}

/** A string is text as a visitor sees it, with no escapes. */
export type Piece = string | Code;

/** One case of an ICU `plural`, `selectordinal` or `select`. */
export interface Branch {
  argument: string;
  /** What stands between the brace and the cases: `count, plural, offset:1`. */
  head: string;
  /** `few`, `=0` or `female`. */
  label: string;
  /** A number that selects it. Only a plural's case has one. */
  sample?: number;
}

/** What is translated in one go: a whole message, or one of its plural forms or branches with all around it. */
export interface Sentence {
  /** The key that its translation is written under, such as `files_few`. */
  key: string;
  /** The plural form that the key ends in. */
  form?: Intl.LDMLPluralRule;
  /** The ICU cases that lead to it, outermost first. */
  branches: readonly Branch[];
  /** A number that selects its form, or its innermost plural case. */
  sample?: number;
  /** A translation is complete without it, as French is without its form for millions. */
  optional: boolean;
  /** The source. Its tags are always well nested. */
  pieces: readonly Piece[];
  /** What the existing translation says here, if one was given. Its codes have the ids of the source's. */
  translation?: readonly Piece[];
}

/** A message of the source language, laid out as one target culture needs it. */
export interface Reading {
  resource: string;
  /** Without a plural suffix. */
  key: string;
  culture: string;
  /** That of the culture's file. */
  syntax: SyntaxName;
  comment: string | undefined;
  sentences: readonly Sentence[];
  /** Why it could not be taken apart. Each text is then one sentence of one piece, in its own syntax. */
  problem?: string;
}

/** A text as a resource file holds it. */
export interface KeyedText {
  key: string;
  text: string;
}

export const isCode = (piece: Piece): piece is Code => typeof piece !== 'string';
