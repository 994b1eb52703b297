import type { SyntaxName } from '../localization/messages/template.ts';

export interface SourceFile {
  /** Relative to the resource folder, with forward slashes. */
  path: string;
  bytes: Uint8Array;
}

/** How a JSON file lays its messages out. `plain` is Patois's own way, and i18next's. */
export type DialectName = 'plain' | 'i18next-v3' | 'chrome' | 'formatjs' | 'wrapped';

export interface CatalogOptions {
  /** The language of neutral files, and the last fallback. `en` unless set. */
  defaultCulture?: string | undefined;
  /** How files are named, such as `{name}-{culture}.json`. Files that it does not match are still guessed. */
  pattern?: string | undefined;
  /** For every JSON file, or for all the files of each named resource. */
  syntax?: SyntaxName | Record<string, SyntaxName> | undefined;
  /** For every JSON file, or for those of each named resource. It is never guessed. */
  dialect?: DialectName | Record<string, DialectName> | undefined;
  /** Put before each path in error messages. */
  root?: string | undefined;
}

export type FileFormat = 'json' | 'resx';

export interface Message {
  key: string;
  /** The groups that hold it, then its own name. */
  path: readonly string[];
  /** Empty when untranslated. */
  text: string;
  /** Set if it is written as an array, whose items are the lines of `text`. */
  items?: readonly string[];
  comment: string | undefined;
  line: number;
  column: number;
  /** The text as it stands in the file, where a dialect spells it in another way. */
  written?: string;
  /** More keys that give this text at run time, unless they have their own. */
  aliases?: readonly string[];
  /** The line on which the file has the same key and text again. */
  repeatedOn?: number;
}

export interface ResourceFile extends SourceFile {
  /** The path with the `root` option before it. */
  shownPath: string;
  format: FileFormat;
  syntax: SyntaxName;
  /** `NEUTRAL` when the path names none. */
  culture: string;
  /** The text around each mention of the culture in the path. A neutral file has one piece. */
  pathPieces: readonly string[];
  /** In file order. */
  messages: Map<string, Message>;
}

export interface Resource {
  name: string;
  /** The default culture, or the regional one whose file stands in for it, such as `en-US` for `en`. */
  sourceCulture: string;
  /** By culture. */
  files: Map<string, ResourceFile>;
}

/** A file that looks like a translation, and is not read. */
export interface PassedOver {
  shownPath: string;
  /** The file that is read in its place. With none, its format is one that Patois does not read. */
  twin?: string;
}

/** Never changed once read, so what is derived from it can be cached. */
export interface Catalog {
  defaultCulture: string;
  /** The default, then the others whose files hold any text, sorted. */
  cultures: string[];
  /** Sorted by name. */
  resources: Map<string, Resource>;
  options: CatalogOptions;
  passedOver: readonly PassedOver[];
}

/** The culture of a file whose path names none. */
export const NEUTRAL = '';

/** The resource of a file that is named by its culture alone, as in i18next. */
export const DEFAULT_RESOURCE = 'translation';

export function formatOf(path: string): FileFormat | undefined {
  if (/\.jsonc?$/i.test(path)) return 'json';
  return /\.res[xw]$/i.test(path) ? 'resx' : undefined;
}
