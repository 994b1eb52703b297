import { CatalogError, quote } from '../catalog-error.ts';
import { groupBy } from '../group-by.ts';
import type { FileEdit, TextStyle } from './file-edit.ts';

export interface JsonPlace extends TextStyle {
  /** What stands before each member: a line end and the indentation, or a space in a one-line object. */
  lead: string;
  colon: string;
}

export const nameClash = (path: readonly string[]): CatalogError =>
  new CatalogError([
    { cause: `${quote(path.join('.'))} would be both a message and a group`, fix: 'Rename one of them' },
  ]);

export const blockComment = (comment: string): string => `/* ${comment.replaceAll('*/', '* /')} */`;

/** A comment to stand directly before a member, without the `lead` that parts them. */
export function writeComment(comment: string, lead: string): string {
  if (!/[\r\n]/.test(lead)) return blockComment(comment);
  return comment
    .split(/\r\n?|\n/)
    .map((line) => `// ${line}`.trimEnd())
    .join(lead);
}

export const writeValue = ({ text = '', items }: FileEdit): string =>
  items ? `[${items.map((item) => JSON.stringify(item)).join(', ')}]` : JSON.stringify(text);

/** New members of the object at `depth` of their paths, each after its `lead`, with commas between. */
export function writeMembers(edits: readonly FileEdit[], depth: number, place: JsonPlace): string {
  const members = groupBy(edits, ({ path }) => path[depth] ?? '');
  const { lead, colon, indent } = place;
  return Array.from(members, ([name, inside]) => {
    const start = JSON.stringify(name) + colon;
    const message = inside.find(({ path }) => path.length === depth + 1);
    if (!message) {
      const inner = { ...place, lead: /[\r\n]/.test(lead) ? lead + indent : lead };
      return `${lead}${start}{${writeMembers(inside, depth + 1, inner)}${lead}}`;
    }
    if (inside.length > 1) throw nameClash(message.path);
    const comment = message.comment ? writeComment(message.comment, lead) + lead : '';
    return lead + comment + start + writeValue(message);
  }).join(',');
}
