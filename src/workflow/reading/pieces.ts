import { type MessageFormatElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { parsePieces } from '../../catalog/messages/parse-pieces.ts';
import { QUOTED_TAG, unquoteTags } from '../../localization/messages/icu-tree.ts';
import { type Code, isCode, type Piece } from './reading.ts';

/** Rich text reads no tag with attributes, but an app may hand the text to something that does. */
const MARKUP = /<(\/?)([\p{L}\p{N}_-]+)(?:\s+[\w:-]+=(?:"[^"<>]*"|'[^'<>]*'))*\s*(\/?)>/gu;

export function valueCode(raw: string, name: string, sample?: number): Code {
  return { kind: 'value', id: 0, raw, name, ...(sample !== undefined && { sample }) };
}

/** Joins neighbouring texts, and drops empty ones. */
export function joinTexts<T>(pieces: readonly (string | T)[]): (string | T)[] {
  const joined: (string | T)[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else if (piece !== '') joined.push(piece);
  }
  return joined;
}

function splitAtTags(text: string): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const { 0: raw, 1: closing, 2: name = '', 3: empty, index } of text.matchAll(MARKUP)) {
    const kind = empty || name === 'br' ? 'tag' : closing ? 'close' : 'open';
    pieces.push(text.slice(end, index), { kind, id: 0, raw, name });
    end = index + raw.length;
  }
  return [...pieces, text.slice(end)];
}

/** Each closing tag's opening one. Tags that overlap a pair are left out. */
function pairTags(codes: readonly Code[]): Map<Code, Code> {
  const openers = new Map<Code, Code>();
  const open: Code[] = [];
  for (const code of codes) {
    if (code.kind === 'open') open.push(code);
    if (code.kind !== 'close') continue;
    const index = open.findLastIndex(({ name }) => name === code.name);
    const [opener] = index < 0 ? [] : open.splice(index);
    if (opener) openers.set(code, opener);
  }
  return openers;
}

/** Finds the tags in a sentence's text, and numbers all its codes: like those of `source`, where it has them. */
export function settlePieces(parts: readonly Piece[], source: readonly Piece[] = []): Piece[] {
  const found = joinTexts(parts).flatMap((part) => (isCode(part) ? part : splitAtTags(part)));
  const openers = pairTags(found.filter(isCode));
  const paired = new Set(openers.values());
  const unused = source.filter(isCode);
  const ids = new Map<Code | undefined, number>();
  let lastId = unused.length > 0 ? Math.max(...unused.map(({ id }) => id)) : 0;

  function takeId({ kind, raw }: Code): number {
    const index = unused.findIndex((code) => code.kind === kind && code.raw === raw);
    const [twin] = index < 0 ? [] : unused.splice(index, 1);
    return twin?.id ?? ++lastId;
  }

  const pieces = found.map((piece): Piece => {
    if (!isCode(piece)) return piece;
    // A `<name>` that is never closed means "put a name here", and is translated.
    if (piece.kind === 'open' && !paired.has(piece)) return piece.raw;
    const code: Code = piece.kind === 'close' && !openers.has(piece) ? { ...piece, kind: 'tag' } : piece;
    const id = ids.get(openers.get(piece)) ?? takeId(code);
    ids.set(piece, id);
    return { ...code, id };
  });
  return joinTexts(pieces);
}

/** The text and values of a message that cannot branch. `count` is the sample of its plural form. */
export function flatParts(text: string, syntax: 'default' | 'dotnet', count?: number): Piece[] {
  return parsePieces(text, syntax).map((part) => {
    if (typeof part === 'string') return part;
    if ('key' in part) return valueCode(part.raw, part.key);
    return valueCode(part.raw, part.name, part.name === 'count' ? count : undefined);
  });
}

/** A quoted tag is protected as a value is, or it would come back as a real one. */
function splitAtQuotedTags(literal: string): Piece[] {
  // Splitting leaves the text at the even places, and a tag at each odd one.
  return literal.split(new RegExp(`(${QUOTED_TAG.source})`)).map((part, index) => {
    const tag = unquoteTags(part);
    return index % 2 === 0 ? part : valueCode(`'${tag}'`, tag);
  });
}

/** An ICU element that is text or an argument, as parts. `text` is the message that it was parsed from. */
export function icuParts(element: MessageFormatElement, text: string, sample?: number): Piece[] {
  if (element.type === TYPE.literal) return splitAtQuotedTags(element.value);
  const raw = text.slice(element.location?.start.offset, element.location?.end.offset);
  return [valueCode(raw, 'value' in element ? element.value : raw, sample)];
}
