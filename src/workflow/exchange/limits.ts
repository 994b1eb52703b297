import { CatalogError } from '../../catalog/catalog-error.ts';
import { MEGABYTE } from '../../catalog/limits.ts';

/** A file is held in memory several times over. 10,000 messages make about 5 MB of XLIFF. */
export const IMPORT_LIMITS = {
  fileBytes: 32 * MEGABYTE,
  /** Of a workbook once it is unzipped, and of any file's texts once shared ones are counted at each use. */
  expandedBytes: 64 * MEGABYTE,
  /** Tags, cells or lines. Each costs far more as an object than as text. */
  parts: 2_000_000,
  units: 200_000,
} as const;

export function tooLarge(what: string, limit: string): CatalogError {
  return new CatalogError([{ cause: `${what} the limit of ${limit}`, fix: 'Split it into several files' }]);
}

export function assertImportSize(bytes: number): void {
  if (bytes <= IMPORT_LIMITS.fileBytes) return;
  throw tooLarge('The file is larger than', `${IMPORT_LIMITS.fileBytes / MEGABYTE} MB`);
}

export function assertExpandedSize(bytes: number): void {
  if (bytes <= IMPORT_LIMITS.expandedBytes) return;
  throw tooLarge('The file unpacks to more than', `${IMPORT_LIMITS.expandedBytes / MEGABYTE} MB`);
}

/** Refuses a text with too many of `mark`, before a parser makes an object of each. */
export function assertFewParts(text: string, mark: string, noun: string): void {
  let count = 0;
  for (let index = text.indexOf(mark); index >= 0; index = text.indexOf(mark, index + 1)) {
    count++;
    if (count > IMPORT_LIMITS.parts) throw tooLarge(`The file has more ${noun} than`, '2,000,000');
  }
}
