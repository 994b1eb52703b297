import { CatalogError } from '../../../catalog/catalog-error.ts';
import { parseStamp } from '../stamp.ts';
import type { IncomingUnit } from '../unit.ts';
import { knownCulture } from '../unit-culture.ts';
import { type Column, type Role, readHeader } from './read-header.ts';
import { unguardText } from './text-guard.ts';

export interface Row {
  line: number;
  /** It may have holes. */
  cells: readonly (string | undefined)[];
  /** By column, for cells that do not hold what was typed. */
  faults?: ReadonlyMap<number, IncomingUnit['fault']>;
}

/** A title and a few notes may stand above the header. */
export const MOST_ROWS_ABOVE = 50;

function progressOf(state: string): IncomingUnit['progress'] {
  if (/^(translated|reviewed|accepted|approved|final|done|ok)$/i.test(state)) return 'done';
  return /^(outdated|unreviewed)$/i.test(state) ? 'doubtful' : undefined;
}

function unitsIn(row: Row, columns: readonly Column[], file: string): IncomingUnit[] {
  const textAt = (index = -1) => unguardText(row.cells[index] ?? '');
  const cell = (role: Role) => textAt(columns.find((column) => column.role === role)?.index);
  // A stamp tells what it is, even under a heading that was changed.
  const stamp = row.cells.find((text) => parseStamp(text));
  return columns
    .filter(({ role }) => role === 'target')
    .map(({ index, culture }) => ({
      file,
      line: row.line,
      // "Translation (new)" names no culture, and a stamp knows better.
      culture: stamp && !knownCulture(culture ?? '') ? undefined : culture,
      resource: cell('resource').trim() || undefined,
      name: cell('key'),
      stamp,
      original: cell('original').trim() || undefined,
      source: cell('source') || undefined,
      target: textAt(index),
      progress: progressOf(cell('state').trim()),
      fault: row.faults?.get(index),
    }));
}

/** The units of each table that has a header. It throws if none has. */
export function readRows(
  tables: readonly (readonly Row[])[],
  file: string,
  sourceCulture: string,
): IncomingUnit[] {
  const found = tables.flatMap((rows) => {
    const start = rows.slice(0, MOST_ROWS_ABOVE).findIndex((row) => readHeader(row.cells, sourceCulture));
    const header = rows[start];
    const columns = header && readHeader(header.cells, sourceCulture);
    if (!columns) return [];
    // Sheets that were pasted together repeat the header.
    const isData = ({ cells }: Row) => columns.some(({ index }) => cells[index] !== header.cells[index]);
    return [
      rows
        .slice(start + 1)
        .filter(isData)
        .flatMap((row) => unitsIn(row, columns, file)),
    ];
  });
  if (found.length > 0) return found.flat();
  const cause = 'No row names the columns "Key" and "Translation"';
  throw new CatalogError([{ cause, fix: 'Put back the header row of the export' }]);
}
