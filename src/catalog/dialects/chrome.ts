import { fromChrome, placeholdersOf, toChrome } from './chrome-placeholders.ts';
import { type Dialect, movedTo, type PlainFile, pathId } from './dialect.ts';
import {
  firstOfMany,
  hasField,
  type MessageRecord,
  readRecords,
  recordsByPath,
  type TextFinder,
  writeRecord,
} from './records.ts';

const FIELDS = new Set(['message', 'description', 'placeholders', 'meaning', 'example']);

/** A message that has only its description is untranslated. */
const findText: TextFinder = (fields) => {
  const description = fields.get('description');
  const blank = description && movedTo(description.path.with(-1, 'message'), { ...description, text: '' });
  return fields.get('message') ?? blank;
};

const recordsOf = (file: PlainFile | undefined) => readRecords(file?.messages ?? [], findText);

const hasOnlyChromeFields = ({ values }: MessageRecord) =>
  values.every(({ path }) => FIELDS.has(`${path[1]}`));

/** A browser extension's `messages.json`: `{ message, description, placeholders }`, with `$NAME$` in texts. */
export const chrome: Dialect = {
  syntax: 'default',

  read(file, source) {
    const sources = recordsByPath(recordsOf(source));
    return recordsOf(file).map((record) => {
      const { message } = record;
      const placeholders = placeholdersOf(record, sources.get(pathId(message.path)));
      return { ...message, text: fromChrome(message.text, placeholders), written: message.text };
    });
  },

  write(edits, file, { source }) {
    const [records, sources] = [recordsByPath(recordsOf(file)), recordsByPath(recordsOf(source))];
    return edits.flatMap((edit) => {
      // Chrome knows no groups.
      const path = records.has(pathId(edit.path)) ? edit.path : [edit.path.join('.')];
      const record = records.get(pathId(path));
      const placeholders = placeholdersOf(record, sources.get(pathId(path)));
      const isAsItWas = record && edit.text === fromChrome(record.message.text, placeholders);
      const written = edit.text === undefined || isAsItWas ? undefined : toChrome(edit.text, placeholders);
      const shape = { textField: 'message', asObject: true, moreFields: written?.fields ?? [] };
      return writeRecord({ ...edit, path, text: written?.text }, record, shape);
    });
  },

  findSign(file) {
    if (!hasField(file, 'message')) return undefined;
    const records = recordsOf(file);
    const alike = records.filter(hasOnlyChromeFields);
    const isTelling = file.messages.length > 1 || /(^|\/)messages\.json$/.test(file.path);
    return isTelling && alike.length >= records.length * 0.9 ? firstOfMany(records) : undefined;
  },
};
