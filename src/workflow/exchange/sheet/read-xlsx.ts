import type { XmlElement } from '@rgrove/parse-xml';
import { CatalogError } from '../../../catalog/catalog-error.ts';
import { assertExpandedSize, assertFewParts } from '../limits.ts';
import type { IncomingUnit } from '../unit.ts';
import { childOf, childrenOf, readXml } from '../xml.ts';
import { type Row, readRows } from './read-rows.ts';
import { unzipTexts } from './unzip.ts';

const PARTS = /^xl\/(worksheets\/[^/]+|sharedStrings|styles)\.xml$/i;

/** General and Text, which show a whole number as it is. */
const PLAIN_FORMATS = ['0', '49'];

/** Far more than any sheet of translations has. A row costs as much as its last column's number. */
const MOST_COLUMNS = 256;

const NOT_TEXT = {
  cause: 'is a number, a date or a formula, and no longer what was typed',
  fix: 'Format the cell as text, and type it again',
};

interface Workbook {
  strings: readonly string[];
  /** By style, whether its number format is plain. */
  isPlain: readonly boolean[];
}

const withoutEscapes = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

/** A string's runs of formatting are joined, and its phonetic guide is left out. */
function stringIn(element: XmlElement | undefined): string {
  const runs = [element, ...childrenOf(element, 'r')].flatMap((parent) => childrenOf(parent, 't'));
  return runs.map(({ text }) => withoutEscapes(text)).join('');
}

function readCell(cell: XmlElement, { strings, isPlain }: Workbook): { text: string; isText: boolean } {
  const { t: type = 'n', s: style = 0 } = cell.attributes;
  const value = childOf(cell, 'v')?.text ?? '';
  if (type === 'inlineStr') return { text: stringIn(childOf(cell, 'is')), isText: true };
  if (type === 's') return { text: (value && strings[Number(value)]) || '', isText: true };
  if (type === 'str' && value) return { text: withoutEscapes(value), isText: true };
  const formula = childOf(cell, 'f');
  if (formula) return { text: `=${formula.text}`, isText: false };
  const isWhole = type === 'n' && /^-?\d{1,11}$/.test(value) && (isPlain[Number(style)] ?? true);
  return { text: value, isText: !value || isWhole };
}

/** 0 for `A7`. */
const columnOf = (place: string) =>
  [...place.replace(/\d+$/, '')].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0) - 1;

function readSheet(sheet: XmlElement | undefined, workbook: Workbook): Row[] {
  return childrenOf(childOf(sheet, 'sheetData'), 'row').flatMap((row, index) => {
    const cells: string[] = [];
    const faults = new Map<number, IncomingUnit['fault']>();
    let column = -1;
    for (const cell of childrenOf(row, 'c')) {
      column = cell.attributes.r ? columnOf(cell.attributes.r) : column + 1;
      const { text, isText } = readCell(cell, workbook);
      if (!text || !(column < MOST_COLUMNS)) continue;
      cells[column] = text;
      if (!isText) faults.set(column, NOT_TEXT);
    }
    return cells.length > 0 ? { line: Number(row.attributes.r ?? index + 1), cells, faults } : [];
  });
}

function plainStyles(styles: XmlElement | undefined): boolean[] {
  // LibreOffice gives General a number of its own.
  const own = childrenOf(childOf(styles, 'numFmts'), 'numFmt').map(({ attributes }) => attributes);
  const plain = new Set([
    ...PLAIN_FORMATS,
    ...own.filter(({ formatCode = '' }) => /^(General|@)$/i.test(formatCode)).map(({ numFmtId }) => numFmtId),
  ]);
  return childrenOf(childOf(styles, 'cellXfs'), 'xf').map(({ attributes }) =>
    plain.has(attributes.numFmtId ?? '0'),
  );
}

/** The units of every sheet that has a header. A unit's line is its row. */
export function readXlsx(bytes: Uint8Array, file: string, sourceCulture: string): IncomingUnit[] {
  const parts = [...unzipTexts(bytes, PARTS)];
  assertFewParts(parts.map(([, text]) => text).join(''), '<', 'tags');
  const read = (name: RegExp) => parts.filter(([path]) => name.test(path)).map(([, text]) => readXml(text));
  const sheets = read(/^xl\/worksheets/i);
  if (sheets.length === 0) {
    throw new CatalogError([
      { cause: 'The file is a zip archive, but no .xlsx workbook', fix: 'Save it as .xlsx or CSV' },
    ]);
  }
  const workbook = {
    strings: childrenOf(read(/^xl\/sharedStrings/i)[0], 'si').map(stringIn),
    isPlain: plainStyles(read(/^xl\/styles/i)[0]),
  };
  const tables = sheets.map((sheet) => readSheet(sheet, workbook));
  assertExpandedSize(
    tables
      .flat()
      .flatMap(({ cells }) => cells)
      .reduce((sum, text = '') => sum + text.length, 0),
  );
  return readRows(tables, file, sourceCulture);
}
