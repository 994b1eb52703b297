import type { SourceFile } from '../../catalog/catalog.ts';
import { CatalogError, inFile } from '../../catalog/catalog-error.ts';
import { decode } from '../../catalog/formats/decode.ts';
import { assertFileSize } from '../../catalog/limits.ts';
import { canonicalTag } from '../../localization/cultures/culture-tag.ts';
import { attempt } from '../../runtime/platform.ts';
import { addRecord, type CultureState, isStatePath, type Records, type State } from './state.ts';

const FORMAT = 1;
const KIND = 'translation state';
const PERSON = 'person';
const HASH = /^[0-9a-f]{16}$/;
const MERGE_MARKER = /^([<=>|])\1{6}/;
const RESTORE = 'Mend the line, or restore the file from version control';

type Line = [resource: string, key: string, source: string, text: string, maker: string, waiver?: string];

function refuse(line: number, cause: string, fix: string): never {
  throw new CatalogError([{ line, cause, fix }]);
}

function isLine(value: unknown): value is Line {
  if (!Array.isArray(value) || value.some((field) => typeof field !== 'string')) return false;
  const [, , source, text, maker, ...waiver] = value as string[];
  return !!maker && waiver.length <= 1 && [source, text, ...waiver].every((hash) => HASH.test(hash ?? ''));
}

function checkHeader(line: string): void {
  const header = attempt(() => JSON.parse(line) as { patois?: unknown; format?: unknown } | null);
  if (header?.patois !== KIND || typeof header.format !== 'number')
    refuse(1, 'The state file does not start with its header', RESTORE);
  if (header.format === FORMAT) return;
  refuse(1, `The state is in format ${header.format}, and this version reads ${FORMAT}`, 'Update Patois');
}

function parseRecords(content: string): Records {
  const lines = content.split(/\r\n?|\n/);
  const marker = lines.findIndex((line) => MERGE_MARKER.test(line));
  if (marker >= 0) {
    refuse(
      marker + 1,
      'The state file has a merge marker',
      'Remove the markers, and keep the lines of both sides',
    );
  }
  const [header = ''] = lines;
  checkHeader(header);
  const records: Records = new Map();
  for (const [index, line] of lines.entries()) {
    // Two branches that each began the file both bring a header.
    if (line === header || !line.trim()) continue;
    const fields = attempt((): unknown => JSON.parse(line));
    if (!isLine(fields)) refuse(index + 1, 'This line of the state file is damaged', RESTORE);
    const [resource, key, source, text, maker, waiver] = fields;
    addRecord(records, resource, key, { source, text, engine: maker === PERSON ? undefined : maker, waiver });
  }
  return records;
}

/**
 * Reads the state files among `files`, and passes over the others. `root` is put before each path in error
 * messages. It throws a `CatalogError` that names the line of a damaged file.
 */
export function readState(files: readonly SourceFile[], root?: string): State {
  const state = new Map<string, CultureState>();
  for (const { path, bytes } of files.filter((file) => isStatePath(file.path))) {
    const shownPath = root && root !== '.' ? `${root.replace(/[\\/]+$/, '')}/${path}` : path;
    const culture = canonicalTag(path.slice(path.indexOf('/') + 1, path.lastIndexOf('.')));
    if (!culture) continue;
    assertFileSize(shownPath, bytes.length);
    const records = inFile(shownPath, () => parseRecords(decode(bytes, 'json').text));
    state.set(culture, { path, bytes, records });
  }
  return state;
}

/** By code unit, so that the order is the same on every machine. */
const sorted = <T>(map: ReadonlyMap<string, T>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));

/** A state file's bytes. It keeps the line ends of the file that it replaces. */
export function printRecords(records: Records, before?: Uint8Array): Uint8Array {
  const lines = [JSON.stringify({ patois: KIND, format: FORMAT })];
  for (const [resource, byKey] of sorted(records)) {
    for (const [key, list] of sorted(byKey)) {
      for (const { source, text, engine = PERSON, waiver } of list) {
        lines.push(JSON.stringify([resource, key, source, text, engine, ...(waiver ? [waiver] : [])]));
      }
    }
  }
  const lineEnd = before?.includes(0x0d) ? '\r\n' : '\n';
  return new TextEncoder().encode(lines.join(lineEnd) + lineEnd);
}
