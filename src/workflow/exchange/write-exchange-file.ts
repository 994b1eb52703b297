import type { SourceFile } from '../../catalog/catalog.ts';
import { writePo } from './po/write-po.ts';
import { writeCsv } from './sheet/csv.ts';
import { writeXlsx } from './sheet/write-xlsx.ts';
import type { Outgoing } from './unit.ts';
import { writeXliff } from './xliff/write-xliff.ts';
import { writeXliff2 } from './xliff/write-xliff2.ts';

const WRITERS = {
  xliff: { extension: 'xlf', write: writeXliff },
  xliff2: { extension: 'xlf', write: writeXliff2 },
  po: { extension: 'po', write: writePo },
  xlsx: { extension: 'xlsx', write: writeXlsx },
  csv: { extension: 'csv', write: writeCsv },
};

export type ExchangeFormat = keyof typeof WRITERS;

export const EXCHANGE_FORMATS = Object.keys(WRITERS) as ExchangeFormat[];

/** The file for one culture, named after it. */
export function writeExchangeFile(outgoing: Outgoing, format: ExchangeFormat): SourceFile {
  const { extension, write } = WRITERS[format];
  const content = write(outgoing);
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return { path: `${outgoing.culture}.${extension}`, bytes };
}
