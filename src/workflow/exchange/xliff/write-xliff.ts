import { groupBy } from '../../../catalog/group-by.ts';
import { isCode, type Piece } from '../../reading/reading.ts';
import { notesOf, type Outgoing, type OutgoingUnit, type UnitState } from '../unit.ts';
import { block, inline, XML_DECLARATION, xmlText } from '../xml.ts';

const ELEMENTS = { value: 'ph', tag: 'ph', open: 'bpt', close: 'ept' } as const;

const STATES: Record<UnitState, Record<string, string>> = {
  missing: { state: 'needs-translation' },
  inherited: { state: 'needs-translation' },
  outdated: { state: 'needs-review-translation' },
  unreviewed: { state: 'needs-review-translation', 'state-qualifier': 'mt-suggestion' },
  faulty: { state: 'needs-review-translation' },
  translated: { state: 'translated' },
};

const content = (pieces: readonly Piece[]) =>
  pieces
    .map((piece) =>
      isCode(piece) ? inline(ELEMENTS[piece.kind], { id: piece.id }, xmlText(piece.raw)) : xmlText(piece),
    )
    .join('');

function transUnit(unit: OutgoingUnit): string[] {
  const { stamp, name, source, target, state, original } = unit;
  const context = original && inline('context', { 'context-type': 'x-patois-original' }, xmlText(original));
  // The id is the one thing that every tool hands back.
  return block('trans-unit', { id: stamp, resname: name, 'xml:space': 'preserve' }, [
    inline('source', {}, content(source.pieces)),
    inline('target', STATES[state], content(target?.pieces ?? [])),
    ...notesOf(unit).map((note) => inline('note', {}, xmlText(note))),
    ...(context ? [inline('context-group', { purpose: 'information' }, context)] : []),
  ]);
}

/** XLIFF 1.2, with a `<file>` for each resource. */
export function writeXliff({ sourceCulture, culture, units }: Outgoing): string {
  const languages = { 'source-language': sourceCulture, 'target-language': culture };
  const files = [...groupBy(units, ({ resource }) => resource)].flatMap(([original, own]) =>
    block(
      'file',
      { original, ...languages, datatype: 'plaintext' },
      block('body', {}, own.flatMap(transUnit)),
    ),
  );
  const root = block('xliff', { version: '1.2', xmlns: 'urn:oasis:names:tc:xliff:document:1.2' }, files);
  return `${XML_DECLARATION}\n${root.join('\n')}\n`;
}
