const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';

/** What a spreadsheet would not leave as text: a formula, a number, a date or a truth value. */
const NOT_TEXT = new RegExp(
  `^'*\\s*([=+\\-@]|#[A-Z/0]+[!?]$|(true|false)\\s*$|(?=.{0,40}$)(?=.*\\d)([\\d\\s.,:/%()+\\-\\p{Sc}et]|[ap]m|${MONTH})+$)`,
  'iu',
);

/** A spreadsheet keeps a CSV cell as text if it starts with an apostrophe, and hands that back. */
export const guardText = (text: string): string => (NOT_TEXT.test(text) ? `'${text}` : text);

export const unguardText = (cell: string): string =>
  cell.startsWith("'") && NOT_TEXT.test(cell) ? cell.slice(1) : cell;
