import type { Message } from '../catalog.ts';
import type { FileEdit } from '../editing/file-edit.ts';
import { groupBy } from '../group-by.ts';
import { movedTo, type PlainFile, pathId } from './dialect.ts';

/** One message of a dialect that may write it as an object, such as `{ message, description }`. */
export interface MessageRecord {
  /** With the description as its comment. */
  message: Message;
  /** The field that holds the text. A message that is a plain string has none. */
  textField: string | undefined;
  /** Every plain value that it is made of. */
  values: Message[];
}

/** Picks the field that holds the text from an object's own values, if the object is a record. */
export type TextFinder = (fields: ReadonlyMap<string, Message>) => Message | undefined;

function readGroup(messages: readonly Message[], depth: number, findText: TextFinder): MessageRecord[] {
  return [...groupBy(messages, ({ path }) => path[depth]).values()].flatMap((values): MessageRecord[] => {
    if (values[0]?.path.length === depth + 1) {
      return values.map((message) => ({ message, textField: undefined, values: [message] }));
    }
    const own = values.filter(({ path }) => path.length === depth + 2);
    const fields = groupBy(own, ({ path }) => `${path.at(-1)}`);
    const text = findText(new Map(own.map((field) => [`${field.path.at(-1)}`, field])));
    if (!text) return readGroup(values, depth + 1, findText);
    const textField = `${text.path.at(-1)}`;
    const comment = fields.get('description')?.[0]?.text || text.comment;
    // A field that stands twice gives two messages, which are then judged as any duplicate is.
    return (fields.get(textField) ?? [text]).map((field) => ({
      message: { ...movedTo(field.path.slice(0, -1), field), comment },
      textField,
      values,
    }));
  });
}

export const readRecords = (messages: readonly Message[], findText: TextFinder): MessageRecord[] =>
  readGroup(messages, 0, findText);

/** A quick test, which spares most files from being searched for records. */
export const hasField = ({ messages }: PlainFile, ...names: string[]): boolean =>
  messages.some(({ path }) => names.includes(`${path[1]}`));

export const recordsByPath = (records: readonly MessageRecord[]): Map<string, MessageRecord> =>
  new Map(records.map((record) => [pathId(record.message.path), record]));

/**
 * The plain edits for one edit of a record. A plain string stays one until it needs another field, and so
 * does a new message unless `asObject` is set.
 */
export function writeRecord(
  { path, text, comment, remove }: FileEdit,
  record: MessageRecord | undefined,
  shape: { textField: string; asObject: boolean; moreFields?: FileEdit[] },
): FileEdit[] {
  if (remove) return record?.values.map((value) => ({ path: value.path, remove })) ?? [];
  const fields = [...(shape.moreFields ?? [])];
  if (comment !== undefined) fields.unshift({ path: ['description'], text: comment, remove: !comment });
  const within = (edits: FileEdit[]) => edits.map((edit) => ({ ...edit, path: [...path, ...edit.path] }));
  if (record?.textField) return within([{ path: [record.textField], text }, ...fields]);

  const added = fields.filter((field) => !field.remove);
  if (added.length === 0 && (record || !shape.asObject)) return [{ path, text, comment }];
  const all = [{ path: [shape.textField], text: text ?? record?.message.text }, ...added];
  return record ? [{ path, members: all }] : within(all);
}

/** The first record, if nearly the whole file is records. One `error.message` among other keys is no sign. */
export function firstOfMany(records: readonly MessageRecord[]): Message | undefined {
  const objects = records.filter(({ textField, message }) => textField && message.path.length === 1);
  return objects.length >= records.length * 0.9 ? objects[0]?.message : undefined;
}
