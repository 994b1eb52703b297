import { groupBy } from '../../../catalog/group-by.ts';
import { type Code, isCode, type Piece } from '../../reading/reading.ts';
import { needsReview, notesOf, type Outgoing, type OutgoingUnit } from '../unit.ts';
import { block, inline, startTag, XML_DECLARATION, xmlText } from '../xml.ts';

/** `raws` is the unit's original data, in order. */
function content(pieces: readonly Piece[], raws: readonly string[]): string {
  const dataRef = (raw: string) => `d${raws.indexOf(raw) + 1}`;
  function element({ kind, id, raw }: Code): string {
    if (kind === 'close') return '</pc>';
    if (kind !== 'open') return inline('ph', { id, dataRef: dataRef(raw), disp: raw });
    const end = pieces.filter(isCode).find((code) => code.kind === 'close' && code.id === id)?.raw ?? '';
    return startTag('pc', {
      id,
      dataRefStart: dataRef(raw),
      dataRefEnd: dataRef(end),
      dispStart: raw,
      dispEnd: end,
    });
  }
  return pieces.map((piece) => (isCode(piece) ? element(piece) : xmlText(piece))).join('');
}

function unitLines(unit: OutgoingUnit): string[] {
  const { stamp, name, source, target, state, original } = unit;
  const codes = [...source.pieces, ...(target?.pieces ?? [])].filter(isCode);
  const raws = [...new Set(codes.map(({ raw }) => raw))];
  const notes = notesOf(unit).map((note) => inline('note', {}, xmlText(note)));
  if (original) notes.push(inline('note', { category: 'patois-original', priority: 10 }, xmlText(original)));
  const data = raws.map((raw, index) => inline('data', { id: `d${index + 1}` }, xmlText(raw)));
  const progress = {
    state: state === 'translated' ? 'translated' : 'initial',
    subState: needsReview(state) ? `patois:${state}` : undefined,
  };
  return block('unit', { id: stamp, name, 'xml:space': 'preserve' }, [
    ...(notes.length > 0 ? block('notes', {}, notes) : []),
    ...(data.length > 0 ? block('originalData', {}, data) : []),
    ...block('segment', progress, [
      inline('source', {}, content(source.pieces, raws)),
      ...(target ? [inline('target', {}, content(target.pieces, raws))] : []),
    ]),
  ]);
}

/** XLIFF 2.0, which 2.1 tools read too, with a `<file>` for each resource. */
export function writeXliff2({ sourceCulture, culture, units }: Outgoing): string {
  const files = [...groupBy(units, ({ resource }) => resource)].flatMap(([original, own], index) =>
    block('file', { id: `f${index + 1}`, original }, own.flatMap(unitLines)),
  );
  const attributes = {
    version: '2.0',
    xmlns: 'urn:oasis:names:tc:xliff:document:2.0',
    srcLang: sourceCulture,
    trgLang: culture,
  };
  return `${XML_DECLARATION}\n${block('xliff', attributes, files).join('\n')}\n`;
}
