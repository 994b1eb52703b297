import type { DialectName } from '../../catalog/catalog.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';

// What is stored here outlives the code that wrote it. docs/editor.md states the rules for changing it.

export const DRAFT_FORMAT = 1;
export const FORMAT_KEY = 'format';
export const STORE_NAME = 'drafts';

/** Named by path, as the origin is implied. Two apps on one origin leave each other alone. */
export const databaseName = (base: string): string => `patois-drafts:${new URL(base).pathname}`;

/** The app's own files, or those that the translator opened. */
export type WorkspaceName = 'app' | 'opened';
export type Field = 'text' | 'comment';

export interface Edit {
  value: string;
  /** What the file held when the edit was made, which tells whether it has changed since. */
  base: string;
  /** Values from other tabs that this one replaced without having seen them. */
  rivals?: string[];
  /** The engine that suggested the value, until a person changes or accepts it. */
  engine?: string | undefined;
  /** The hash of the source text that the value was made from, where the files have a state. */
  source?: string | undefined;
}

export interface ReadingOptions {
  defaultCulture?: string;
  syntax?: SyntaxName;
  dialect?: DialectName;
}

export interface Keys {
  edit: ['edit', WorkspaceName, resource: string, culture: string, key: string, Field];
  accept: ['accept', WorkspaceName, resource: string, culture: string, key: string];
  culture: ['culture', WorkspaceName, culture: string];
  file: ['file', WorkspaceName, path: string];
  options: ['options', WorkspaceName];
}

export interface Values {
  edit: Edit;
  /** The hash of the entry's texts and their source, as they were when a person accepted them. */
  accept: { hash: string };
  culture: object;
  file: { bytes: Uint8Array };
  options: ReadingOptions;
}

export type Kind = keyof Keys;
export type DraftRecord<K extends Kind = Kind> = readonly [key: Keys[K], value: Values[K]];

/** A record to write, or with no value, to delete. */
export type Change = { [K in Kind]: readonly [key: Keys[K], value: Values[K] | undefined] }[Kind];

export const idOf = (key: readonly unknown[]): string => JSON.stringify(key);

const isText = (value: unknown): value is string => typeof value === 'string';

/** Whether this version understands a record. Any other is left where it is. */
export function isDraftRecord(record: readonly [unknown, unknown]): record is DraftRecord {
  const [key, stored] = record;
  if (!Array.isArray(key) || !key.every(isText) || typeof stored !== 'object' || !stored) return false;
  const {
    value,
    base,
    rivals = [],
    engine = '',
    source = '',
    hash,
    bytes,
  } = stored as Record<string, unknown>;
  switch (`${key[0]}/${key.length}`) {
    case 'edit/6':
      return (
        (key[5] === 'text' || key[5] === 'comment') &&
        Array.isArray(rivals) &&
        [value, base, engine, source, ...rivals].every(isText)
      );
    case 'accept/5':
      return isText(hash);
    case 'file/3':
      return bytes instanceof Uint8Array;
    case 'culture/3':
    case 'options/2':
      return true;
    default:
      return false;
  }
}
