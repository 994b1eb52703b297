import type { SourceFile } from '../../catalog/catalog.ts';

/** What is known of one text. Each plural form has its own, since a person may mend just one. */
export interface TextRecord {
  /** The hash of the source that it was translated from. */
  source: string;
  /** The hash of the text. */
  text: string;
  /** The engine that made it. There is none once a person has written or accepted it. */
  engine?: string | undefined;
  /** The hash of the whole entry and its source, at the time when a person accepted its findings. */
  waiver?: string | undefined;
}

/** The maker of an imported text that its file calls a guess. It stays unreviewed, but may well be a person's. */
export const UNCONFIRMED = 'import';

/** Whether an engine may replace a text of this maker. */
export const isEngine = (maker: string | undefined): boolean => !!maker && maker !== UNCONFIRMED;

/**
 * By resource, then by key. A key has several records after a merge that kept both sides, and while its text
 * is being replaced. The one that describes the text in the file counts.
 */
export type Records = Map<string, Map<string, TextRecord[]>>;

export interface CultureState extends SourceFile {
  records: Records;
}

/** By culture. It is empty for a project that keeps no state. */
export type State = ReadonlyMap<string, CultureState>;

/** In the resource folder. Being hidden, it is passed over by whatever looks for resources. */
export const STATE_FOLDER = '.patois';

export const statePath = (culture: string): string => `${STATE_FOLDER}/${culture}.jsonl`;

/** Whether a path, relative to the resource folder, is that of a state file. */
export const isStatePath = (path: string): boolean => /^\.patois\/[^./]+\.jsonl$/.test(path);

export function addRecord(records: Records, resource: string, key: string, record: TextRecord): void {
  const byKey = records.get(resource) ?? new Map<string, TextRecord[]>();
  records.set(resource, byKey);
  byKey.set(key, [...(byKey.get(key) ?? []), record]);
}
