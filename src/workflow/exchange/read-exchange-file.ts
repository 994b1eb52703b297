import type { SourceFile } from '../../catalog/catalog.ts';
import { CatalogError, inFile } from '../../catalog/catalog-error.ts';
import { decode, decodePrefix } from '../../catalog/formats/decode.ts';
import { errorAt } from '../../catalog/formats/position.ts';
import { assertExpandedSize, assertImportSize, IMPORT_LIMITS, tooLarge } from './limits.ts';
import { readPo } from './po/read-po.ts';
import { codePageOf, LOST_LETTERS, MISREAD } from './sheet/code-page.ts';
import { readCsv } from './sheet/csv.ts';
import { readXlsx } from './sheet/read-xlsx.ts';
import { type IncomingUnit, rawText } from './unit.ts';
import { statedCulture } from './unit-culture.ts';
import { readXliff } from './xliff/read-xliff.ts';

export interface ReadOptions {
  sourceCulture: string;
  /** In place of what the file says. */
  culture?: string | undefined;
  /** For a text file that is not Unicode, and does not say what it is. */
  encoding?: string | undefined;
}

export interface ExchangeFile {
  units: IncomingUnit[];
  /** The code page that the file was taken to be in, where nothing said so. */
  assumedEncoding?: string;
}

const NAME_ENCODING = 'Save the file as UTF-8, or name its encoding with --encoding';
const LOST = {
  cause: 'has ? where its encoding lacks a letter',
  fix: 'Save the file as "CSV UTF-8" or .xlsx',
};

const startsWith = (bytes: Uint8Array, ...start: number[]) =>
  start.every((byte, index) => bytes[index] === byte);

function decodeAs(bytes: Uint8Array, encoding: string): string {
  const text = decodePrefix(bytes, encoding);
  if (text !== undefined) return text;
  throw new CatalogError([{ cause: `The file cannot be read as ${encoding}`, fix: NAME_ENCODING }]);
}

/** Enough of a file to tell its format by, whatever its encoding. */
const roughText = (bytes: Uint8Array) =>
  new TextDecoder('latin1')
    .decode(bytes.subarray(0, 65_536))
    .replaceAll('\0', '')
    .replace(/^\P{ASCII}+/u, '');

/** Text in a code page is all but never valid UTF-8, unless it is ASCII. */
function isUnicode(bytes: Uint8Array): boolean {
  const isMarked =
    startsWith(bytes, 0xef, 0xbb, 0xbf) || startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff);
  return isMarked || bytes.subarray(0, 2).includes(0) || decodePrefix(bytes, 'utf-8') !== undefined;
}

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}/gu, '');
  return beyondAscii.replaceAll('\uFFFD', '').length * 2 > beyondAscii.length;
}

function withLostLetters(unit: IncomingUnit): IncomingUnit {
  const isLost = LOST_LETTERS.test(rawText(unit.target)) && !LOST_LETTERS.test(rawText(unit.source ?? ''));
  return { ...unit, inCodePage: true, fault: isLost ? LOST : unit.fault };
}

function readSheetText(
  { path, bytes }: SourceFile,
  { sourceCulture, culture, encoding }: ReadOptions,
): ExchangeFile {
  const read = (text: string) => readCsv(text, path, sourceCulture);
  if (isUnicode(bytes)) {
    const units = read(decode(bytes, 'json').text);
    const isAscii = bytes.every((byte) => byte > 0 && byte < 0x80);
    return { units: isAscii ? units.map(withLostLetters) : units };
  }
  if (encoding) return { units: read(decodeAs(bytes, encoding)).map(withLostLetters) };
  // This throws, and names the place of the stray byte.
  if (isMostlyUtf8(bytes)) decode(bytes, 'json');
  const [first] = read(decodeAs(bytes, 'latin1'));
  const assumedEncoding = codePageOf(culture ?? (first ? statedCulture(first) : sourceCulture));
  const text = decodeAs(bytes, assumedEncoding);
  const misread = text.search(MISREAD);
  if (misread < 0) return { units: read(text).map(withLostLetters), assumedEncoding };
  throw errorAt(text, misread, {
    cause: `The file is not UTF-8, and does not look like ${assumedEncoding}`,
    fix: NAME_ENCODING,
  });
}

function readByContent(file: SourceFile, options: ReadOptions): ExchangeFile {
  const { path, bytes } = file;
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return { units: readXlsx(bytes, path, options.sourceCulture) };
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new CatalogError([
      { cause: 'The file is an old .xls workbook, or has a password', fix: 'Save it as plain .xlsx' },
    ]);
  }
  const start = roughText(bytes);
  if (!start.trim()) throw new CatalogError([{ cause: 'The file is empty', fix: 'Ask for it again' }]);
  const textIn = (encoding: string | undefined, format: 'json' | 'resx') =>
    encoding && !isUnicode(bytes) ? decodeAs(bytes, encoding) : decode(bytes, format).text;
  if (/^\s*</.test(start)) return { units: readXliff(textIn(options.encoding, 'resx'), path) };
  if (!/\.pot?$/i.test(path) && !/^msgid[ \t]+""\s+msgstr/m.test(start)) return readSheetText(file, options);
  const charset = /charset=(?!utf-?8)([\w-]+)/i.exec(start)?.[1];
  return { units: readPo(textIn(options.encoding ?? charset, 'json'), path, options.culture) };
}

/** The units of an XLIFF, PO, .xlsx or CSV file, which its content tells apart. It throws a `CatalogError`. */
export function readExchangeFile(file: SourceFile, options: ReadOptions): ExchangeFile {
  return inFile(file.path, () => {
    assertImportSize(file.bytes.length);
    const read = readByContent(file, options);
    if (read.units.length > IMPORT_LIMITS.units) throw tooLarge('The file has more units than', '200,000');
    const pieces = read.units.flatMap(({ source = '', target }) => [source, target].flat());
    assertExpandedSize(pieces.reduce((sum, piece) => sum + rawText([piece]).length, 0));
    return read;
  });
}
