import type { SyntaxName } from '../../localization/messages/template.ts';
import type { Message } from '../catalog.ts';
import type { FileEdit } from '../editing/file-edit.ts';

/** A JSON file as it reads with no dialect. */
export interface PlainFile {
  path: string;
  /** The default culture for a neutral file. */
  culture: string;
  messages: readonly Message[];
}

export interface Neighbours {
  /** The resource's file in the source language, which may be the file itself. */
  source: PlainFile | undefined;
  /** The nearest file that holds anything, whose shape a file with no messages takes. */
  model: PlainFile | undefined;
  /** The names in the file's outer object. An empty group is among them, though it gives no message. */
  outerNames: readonly string[];
}

/**
 * Another tool's way to lay messages out in JSON. It translates both ways between that and Patois's own keys
 * and texts, so nothing else needs to know of it.
 */
export interface Dialect {
  /** The syntax of the texts that `read` gives, if the dialect settles it. */
  syntax?: SyntaxName;
  read(file: PlainFile, source: PlainFile | undefined): Message[];
  /** Turns edits to what `read` gives into edits to the plain file. */
  write(edits: readonly FileEdit[], file: PlainFile, neighbours: Neighbours): FileEdit[];
  /** The first message that suggests this dialect, if the file seems to be in it. */
  findSign(file: PlainFile): Message | undefined;
}

export const movedTo = (path: readonly string[], message: Message): Message => ({
  ...message,
  key: path.join('.'),
  path,
});

/** Tells paths apart where their keys would not: `a.b` may be one name or two. */
export const pathId = (path: readonly string[]): string => JSON.stringify(path);
