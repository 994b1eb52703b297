import { XmlElement } from '@rgrove/parse-xml';
import { createLocator, errorAt } from '../../../catalog/formats/position.ts';
import type { Piece } from '../../reading/reading.ts';
import { parseStamp } from '../stamp.ts';
import { type IncomingUnit, isBlank, rawText } from '../unit.ts';
import { childOf, childrenOf, localName, readXml } from '../xml.ts';
import { type OriginalData, readInline, withoutIndentation, withSourceCodes } from './read-inline.ts';

interface Body extends Pick<IncomingUnit, 'progress' | 'original'> {
  source: Piece[];
  target: Piece[];
  /** Some of its segments have no translation. */
  isPartial: boolean;
}

const NO_DATA: OriginalData = new Map();
const DONE = ['translated', 'reviewed', 'signed-off', 'final'];
const PARTIAL = { cause: 'is translated only in part', fix: 'Translate each of its segments' };

function inherited(element: XmlElement, attribute: string): string | undefined {
  const { attributes, parent } = element;
  return attributes[attribute] ?? (parent instanceof XmlElement ? inherited(parent, attribute) : undefined);
}

/** Trados and memoQ say in attributes of their own that a unit is confirmed. */
function progressIn1(unit: XmlElement, state = ''): Body['progress'] {
  const segments = childrenOf(childOf(unit, 'seg-defs'), 'seg');
  const isConfirmed =
    unit.attributes.approved === 'yes' ||
    /Confirmed|Proofread/.test(unit.attributes['mq:status'] ?? '') ||
    (segments.length > 0 &&
      segments.every(({ attributes }) => /^(Translated|Approved)/.test(attributes.conf ?? '')));
  if (isConfirmed || DONE.includes(state)) return 'done';
  if (state === 'new' || state === 'needs-translation') return 'untouched';
  return state.startsWith('needs-') ? 'doubtful' : undefined;
}

function readBody1(unit: XmlElement): Body {
  const target = childOf(unit, 'target');
  const blankSegments = (side: XmlElement | undefined) =>
    childrenOf(side, 'mrk').filter(
      (mark) => mark.attributes.mtype === 'seg' && isBlank(readInline(mark, NO_DATA)),
    );
  const contexts = childrenOf(unit, 'context-group').flatMap((group) => childrenOf(group, 'context'));
  return {
    source: readInline(childOf(unit, 'source'), NO_DATA),
    target: readInline(target, NO_DATA),
    isPartial: blankSegments(target).length > blankSegments(childOf(unit, 'seg-source')).length,
    progress: progressIn1(unit, target?.attributes.state),
    original: contexts.find(({ attributes }) => attributes['context-type'] === 'x-patois-original')?.text,
  };
}

function progressIn2(segments: readonly XmlElement[]): Body['progress'] {
  const all = segments.map(({ attributes }) => attributes);
  if (all.every(({ state = '' }) => DONE.includes(state))) return 'done';
  if (all.some(({ subState }) => subState?.startsWith('patois:'))) return 'doubtful';
  return all.every(({ state }) => state === 'initial') ? 'untouched' : undefined;
}

function readBody2(unit: XmlElement): Body {
  const data: OriginalData = new Map(
    childrenOf(childOf(unit, 'originalData'), 'data').map((each) => [
      each.attributes.id ?? '',
      rawText(readInline(each, NO_DATA)),
    ]),
  );
  const parts = childrenOf(unit, 'segment', 'ignorable').map((part, index) => {
    const element = childOf(part, 'target');
    const source = readInline(childOf(part, 'source'), data);
    const isSegment = localName(part) === 'segment';
    const target = element || isSegment ? readInline(element, data) : source;
    return { source, target, isSegment, order: Number(element?.attributes.order ?? index + 1) };
  });
  const segments = parts.filter(({ isSegment }) => isSegment);
  const isBegun = segments.some(({ target }) => target.length > 0);
  return {
    source: parts.flatMap(({ source }) => source),
    target: isBegun ? parts.toSorted((a, b) => a.order - b.order).flatMap(({ target }) => target) : [],
    isPartial:
      segments.length > 1 && segments.some(({ source, target }) => isBlank(target) && !isBlank(source)),
    progress: progressIn2(childrenOf(unit, 'segment')),
    original: childrenOf(childOf(unit, 'notes'), 'note').find(
      ({ attributes }) => attributes.category === 'patois-original',
    )?.text,
  };
}

const unitsIn = (parent: XmlElement): XmlElement[] =>
  childrenOf(parent, 'file', 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    localName(child).endsWith('unit') ? child : unitsIn(child),
  );

/** The units of XLIFF 1 or 2. Suggestions and translation memory matches beside a target are passed over. */
export function readXliff(text: string, file: string): IncomingUnit[] {
  const root = readXml(text);
  if (!root || localName(root) !== 'xliff') {
    throw errorAt(text, root?.start ?? 0, {
      cause: `The outer element is <${root?.name}>, so this is not XLIFF`,
      fix: 'Import an XLIFF, PO, .xlsx or CSV file',
    });
  }
  const locate = createLocator(text);
  const translatable = unitsIn(root).filter((unit) => inherited(unit, 'translate') !== 'no');
  return translatable.map((unit) => {
    const { isPartial, source, target, ...body } =
      localName(unit) === 'unit' ? readBody2(unit) : readBody1(unit);
    const { id, name, resname } = unit.attributes;
    const stamp = parseStamp(id) && id;
    const tidy = (pieces: Piece[]) =>
      inherited(unit, 'xml:space') === 'preserve' ? pieces : withoutIndentation(pieces);
    return {
      ...body,
      file,
      line: locate(unit.start).line,
      culture:
        inherited(unit, 'target-language') ??
        root.attributes.trgLang ??
        childOf(unit, 'target')?.attributes['xml:lang'],
      resource: inherited(unit, 'original'),
      name: resname ?? name ?? (stamp ? undefined : id),
      stamp,
      source: tidy(source),
      target: tidy(withSourceCodes(target, source)),
      fault: isPartial && !isBlank(target) ? PARTIAL : undefined,
    };
  });
}
