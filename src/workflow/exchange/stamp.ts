import { hashText } from '../state/hash-text.ts';

/** What a unit takes along, so that an import needs no record of the export. */
export interface Stamp {
  culture: string;
  /** The `entryId` of its message. */
  entry: string;
  /** The `partId` of its name. */
  part: string;
  /** The state's hash of its key's source, at the export. */
  source: string;
  /** The `textId` of its key's translation, at the export. */
  text: string;
}

/** Format 1. It is an XML name token, and no spreadsheet takes it for a number. */
const STAMP = /^p1\.([a-z\d-]+)\.([\da-f]{12})\.([\da-f]{8})\.([\da-f]{16})\.([\da-f]{12})$/i;

/** Unlike texts, names that differ only in composition or line ends are not the same. */
const hashNames = (...names: string[]) => hashText(encodeURIComponent(JSON.stringify(names)));

export const entryId = (resource: string, key: string): string => hashNames(resource, key).slice(-12);
export const partId = (name: string): string => hashNames(name).slice(-8);
export const textId = (text: string): string => hashText(text).slice(-12);

export const printStamp = ({ culture, entry, part, source, text }: Stamp): string =>
  ['p1', culture, entry, part, source, text].join('.');

export function parseStamp(printed: string | undefined): Stamp | undefined {
  const [, culture, entry = '', part = '', source = '', text = ''] = STAMP.exec(printed?.trim() ?? '') ?? [];
  return culture ? { culture, entry, part, source, text } : undefined;
}
