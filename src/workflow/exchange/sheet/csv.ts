import Papa from 'papaparse';
import { CatalogError } from '../../../catalog/catalog-error.ts';
import { createLocator } from '../../../catalog/formats/position.ts';
import { assertFewParts } from '../limits.ts';
import type { IncomingUnit, Outgoing } from '../unit.ts';
import { readHeader } from './read-header.ts';
import { MOST_ROWS_ABOVE, type Row, readRows } from './read-rows.ts';
import { guardText } from './text-guard.ts';
import { writeRows } from './write-rows.ts';

const SEPARATORS = [',', ';', '\t', '|'];

/** What a spreadsheet shows for a formula that failed. */
const FORMULA_ERROR = /^(#(NAME\?|VALUE!|REF!|DIV\/0!|NUM!|N\/A)|Err:\d+)$/;
const WAS_FORMULA = { cause: 'was taken for a formula', fix: "Type ' before it" };
const OVERFLOWS = {
  cause: 'has more cells than the header',
  fix: 'Put quotes around a text that holds the separator',
};

/** Without the byte-order mark, Excel reads UTF-8 as the machine's code page. */
export function writeCsv(outgoing: Outgoing): string {
  const rows = writeRows(outgoing).map((row) => row.map(guardText));
  return `\uFEFF${Papa.unparse(rows, { quotes: true })}\r\n`;
}

function parseRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  const locate = createLocator(text);
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors: [error], meta }) {
      const { line } = locate(start);
      start = meta.cursor;
      if (error) {
        throw new CatalogError([
          {
            line,
            cause: 'A quoted cell does not end where it should',
            fix: 'Write a quote within a cell as ""',
          },
        ]);
      }
      if (cells.some((cell) => cell.trim())) rows.push({ line, cells });
    },
  });
  return rows;
}

function withFaults(row: Row, width: number): Row {
  const overflows = row.cells.slice(width).some((cell) => cell?.trim());
  const faultOf = (cell = '') => (overflows ? OVERFLOWS : FORMULA_ERROR.test(cell) ? WAS_FORMULA : undefined);
  return { ...row, faults: new Map(row.cells.map((cell, index) => [index, faultOf(cell)])) };
}

/** The separator is the one that makes a header of some row. */
export function readCsv(content: string, file: string, sourceCulture: string): IncomingUnit[] {
  const text = content.replace(/\r\r\n|\r\n?/g, '\n');
  assertFewParts(text, '\n', 'lines');
  const top = text.split('\n', MOST_ROWS_ABOVE);
  for (const delimiter of SEPARATORS) {
    const lines = top.map((line) => Papa.parse<string[]>(line.slice(0, 10_000), { delimiter }).data[0] ?? []);
    const start = lines.findIndex((cells) => readHeader(cells, sourceCulture));
    if (start < 0) continue;
    assertFewParts(text, delimiter, 'cells');
    // A title may hold a stray quote, so only its line ends are kept.
    const table = '\n'.repeat(start) + text.slice(top.slice(0, start).join('').length + start);
    const rows = parseRows(table, delimiter).map((row) => withFaults(row, lines[start]?.length ?? 0));
    return readRows([rows], file, sourceCulture);
  }
  return readRows([], file, sourceCulture);
}
