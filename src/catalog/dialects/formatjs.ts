import { type Dialect, type PlainFile, pathId } from './dialect.ts';
import {
  firstOfMany,
  hasField,
  readRecords,
  recordsByPath,
  type TextFinder,
  writeRecord,
} from './records.ts';

/** What `formatjs extract` may write beside a text. */
const FIELDS = new Set(['id', 'message', 'description', 'file', 'start', 'end', 'line', 'col']);

const findText: TextFinder = (fields) => {
  const [message, defaultMessage] = [fields.get('message'), fields.get('defaultMessage')];
  if (defaultMessage) return message ?? defaultMessage;
  // `{ title, message }` is a group of two messages.
  return [...fields.keys()].every((name) => FIELDS.has(name)) ? message : undefined;
};

const recordsOf = (file: PlainFile | undefined) => readRecords(file?.messages ?? [], findText);

/** `{ defaultMessage | message, description }`, or a plain string, in ICU. */
export const formatjs: Dialect = {
  syntax: 'icu',

  read: (file) => recordsOf(file).map(({ message }) => message),

  write(edits, file, { model }) {
    const records = recordsByPath(recordsOf(file));
    const examples = recordsOf(model);
    const textField = examples.find((record) => record.textField)?.textField;
    const shape = { textField: textField ?? 'defaultMessage', asObject: !!textField || !model };
    return edits.flatMap((edit) => writeRecord(edit, records.get(pathId(edit.path)), shape));
  },

  findSign(file) {
    if (!hasField(file, 'message', 'defaultMessage')) return undefined;
    const records = recordsOf(file);
    const extracted = records.find(({ textField }) => textField === 'defaultMessage');
    const hasArguments = records.some(({ message }) => /(?<!\{)\{\s*\w+\s*[,}]/.test(message.text));
    const hasPlaceholders = hasField(file, 'placeholders');
    return extracted || (hasArguments && !hasPlaceholders) ? firstOfMany(records) : undefined;
  },
};
