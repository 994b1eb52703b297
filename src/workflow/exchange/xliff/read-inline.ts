import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { joinTexts } from '../../reading/pieces.ts';
import { type Code, isCode, type Piece } from '../../reading/reading.ts';
import { localName } from '../xml.ts';

/** The elements of 1.2 and 2 that stand for one code. */
const KINDS = new Map<string, Code['kind']>([
  ['ph', 'value'],
  ['x', 'value'],
  ['it', 'value'],
  ['bpt', 'open'],
  ['bx', 'open'],
  ['sc', 'open'],
  ['ept', 'close'],
  ['ex', 'close'],
  ['ec', 'close'],
]);

/** A unit's `<originalData>`, by id. */
export type OriginalData = ReadonlyMap<string | undefined, string>;

/** The name is the element's id as it is written, which need not be a number. */
const codeOf = (kind: Code['kind'], id = '', raw = ''): Code => ({ kind, id: Number(id), name: id, raw });

function readElement(element: XmlElement, data: OriginalData): Piece[] {
  const { attributes: is } = element;
  const name = localName(element);
  const kind = KINDS.get(name);
  if (kind) {
    const raw = data.get(is.dataRef) || element.text || is['equiv-text'] || is.disp;
    return [codeOf(kind, is.startRef ?? is.rid ?? is.copyOf ?? is.id, raw)];
  }
  if (name === 'cp') {
    const point = Number.parseInt(is.hex ?? '', 16);
    return [point >= 0 && point <= 0x10ffff ? String.fromCodePoint(point) : '\uFFFD'];
  }
  // Trados keeps the text that a reviewer struck out.
  if (is.mtype === 'x-sdl-deleted') return [];
  const inner = readInline(element, data);
  if (name !== 'g' && name !== 'pc') return inner;
  const id = is.copyOf ?? is.id;
  return [
    codeOf('open', id, data.get(is.dataRefStart) ?? is.dispStart),
    ...inner,
    codeOf('close', id, data.get(is.dataRefEnd) ?? is.dispEnd),
  ];
}

/** The text and codes in a `<source>` or `<target>`. Segment marks and annotations leave only their text. */
export function readInline(parent: XmlElement | undefined, data: OriginalData): Piece[] {
  const pieces = (parent?.children ?? []).flatMap((node) => {
    if (node instanceof XmlElement) return readElement(node, data);
    return node instanceof XmlText ? node.text : [];
  });
  return joinTexts(pieces);
}

/** A target's code may be a bare reference to the source's. */
export function withSourceCodes(target: readonly Piece[], source: readonly Piece[]): Piece[] {
  const idOf = ({ kind, name }: Code) => JSON.stringify([kind === 'close', name]);
  const codes = new Map(source.filter(isCode).map((code) => [idOf(code), code]));
  return target.map((piece) => (isCode(piece) && !piece.raw ? (codes.get(idOf(piece)) ?? piece) : piece));
}

/** Takes out the line breaks of a tool that indents text, which show at both its ends. */
export function withoutIndentation(pieces: readonly Piece[]): readonly Piece[] {
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (typeof first !== 'string' || typeof last !== 'string') return pieces;
  if (!/^\n[ \t]/.test(first) || !/\n[ \t]+$/.test(last)) return pieces;
  return pieces.map((piece, index) => {
    if (isCode(piece)) return piece;
    const text = piece.replace(/\n[ \t\n]*/g, ' ');
    return text.slice(index === 0 ? 1 : 0, index === pieces.length - 1 ? -1 : undefined);
  });
}
