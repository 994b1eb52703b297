import { strToU8, zipSync } from 'fflate';
import { CatalogError, quote } from '../../../catalog/catalog-error.ts';
import type { Outgoing } from '../unit.ts';
import { inline, XML_DECLARATION, xmlText } from '../xml.ts';
import { guardText } from './text-guard.ts';
import { LONGEST_CELL, writeRows } from './write-rows.ts';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** In characters. The last two columns are for the import, and are hidden. */
const WIDTHS = [16, 28, 50, 50, 12, 40, 0, 0];
const [BODY_STYLE, HEADER_STYLE] = [1, 2];

/** Number format 49 is Text, in which whatever is typed stays as it is. */
const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const CONTENT_TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>
</Types>`;

function relationships(targets: Readonly<Record<string, string>>): string {
  const all = Object.entries(targets).map(([type, Target], index) =>
    inline('Relationship', { Id: `rId${index + 1}`, Type: `${RELATIONS}/${type}`, Target }),
  );
  return inline('Relationships', { xmlns: `${SCHEMAS}/package/2006/relationships` }, all.join(''));
}

const letterOf = (column: number) => String.fromCharCode(65 + column);

function cell(text: string, column: number, line: number): string {
  const place = { r: letterOf(column) + line, s: line === 1 ? HEADER_STYLE : BODY_STYLE };
  if (!text) return inline('c', place);
  // The import takes a guard off, as the sheet may have begun as CSV. And `_x000D_` is this format's escape.
  const guarded = text.startsWith("'") ? guardText(text) : text;
  const content = inline(
    't',
    { 'xml:space': 'preserve' },
    xmlText(guarded.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')),
  );
  return inline('c', { ...place, t: 'inlineStr' }, inline('is', {}, content));
}

function worksheet(rows: readonly string[][]): string {
  const columns = WIDTHS.map((width, index) =>
    inline('col', {
      min: index + 1,
      max: index + 1,
      width: width || 20,
      customWidth: 1,
      style: BODY_STYLE,
      hidden: width ? undefined : 1,
    }),
  );
  const data = rows.map((row, index) =>
    inline('row', { r: index + 1 }, row.map((text, column) => cell(text, column, index + 1)).join('')),
  );
  return `<worksheet xmlns="${MAIN}">
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${columns.join('')}</cols>
<sheetData>${data.join('\n')}</sheetData>
<autoFilter ref="A1:${letterOf(WIDTHS.length - 1)}${rows.length}"/>
</worksheet>`;
}

/** A workbook of one sheet, in which every cell is text. */
export function writeXlsx(outgoing: Outgoing): Uint8Array {
  const rows = writeRows(outgoing);
  const [, overlong] = rows.find((row) => row.some((text) => text.length > LONGEST_CELL)) ?? [];
  if (overlong !== undefined) {
    const cause = `${quote(overlong)} is longer than the ${LONGEST_CELL} characters that a cell holds`;
    throw new CatalogError([{ cause, fix: 'Export to XLIFF or PO' }]);
  }
  const sheets = inline(
    'sheets',
    {},
    inline('sheet', { name: outgoing.culture.slice(0, 31), sheetId: 1, 'r:id': 'rId1' }),
  );
  const parts = {
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': inline('workbook', { xmlns: MAIN, 'xmlns:r': RELATIONS }, sheets),
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': worksheet(rows),
  };
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(`${XML_DECLARATION}\n${xml}`)]);
  // With a fixed date, the same texts give the same file.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}
