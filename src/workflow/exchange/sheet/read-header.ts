import { canonicalTag } from '../../../localization/cultures/culture-tag.ts';
import { knownCulture } from '../unit-culture.ts';

export type Role = 'resource' | 'key' | 'source' | 'target' | 'state' | 'stamp' | 'original';

export interface Column {
  index: number;
  role: Role;
  culture: string | undefined;
}

interface Heading {
  index: number;
  text: string;
}

const ROLES = new Map<string, Role>([
  ['resource', 'resource'],
  ['namespace', 'resource'],
  ['source', 'source'],
  ['translation', 'target'],
  ['target', 'target'],
  ['state', 'state'],
  ['stamp', 'stamp'],
  ['original', 'original'],
]);

/** Best first: beside "Key", an "ID" numbers the rows. */
const KEY_HEADINGS = ['key', 'name', 'id'];

/** Indonesian and Norwegian, but also what heads a column of row numbers. */
const TAG_OR_WORD = /^(id|no)$/i;

function namedColumn({ index, text }: Heading): Column | undefined {
  const [, word = '', tag] =
    /^([a-z]+)(?:[\s_-]*\(?\s*([a-z]{2,3}(?:[-_]\w+)*)[\s_]*\)?)?$/i.exec(text) ?? [];
  const role = ROLES.get(word.toLowerCase());
  if (!role || (tag && role !== 'source' && role !== 'target')) return undefined;
  return { index, role, culture: tag && canonicalTag(tag) };
}

/** The columns that are named by a culture alone. */
function cultureColumns(headings: readonly Heading[], keyIndex: number, sourceCulture: string): Column[] {
  const columns: Column[] = [];
  for (const { index, text } of headings) {
    const culture = index !== keyIndex && knownCulture(text);
    const looksLikeTag = columns.length > 0 || (index > keyIndex && text === text.toLowerCase());
    if (!culture || (TAG_OR_WORD.test(text) && !looksLikeTag)) continue;
    columns.push({ index, culture, role: culture === sourceCulture ? 'source' : 'target' });
  }
  return columns;
}

const isTarget = ({ role }: Column) => role === 'target';

/** The columns that a row names, if it is a header. */
export function readHeader(
  cells: readonly (string | undefined)[],
  sourceCulture: string,
): Column[] | undefined {
  const headings = cells.flatMap((cell = '', index) =>
    cell.length < 100 ? { index, text: cell.normalize('NFKC').trim() } : [],
  );
  const [key] = KEY_HEADINGS.flatMap((word) => headings.filter(({ text }) => text.toLowerCase() === word));
  const named = headings.flatMap((heading) => namedColumn(heading) ?? []);
  if (key) named.push({ index: key.index, role: 'key', culture: undefined });
  else if (!named.some(({ role }) => role === 'stamp')) return undefined;

  // Any short word is a well-formed tag, as in "Translation by". One that `Intl` does not know is a last resort.
  const certain = named.filter(
    (column) => !isTarget(column) || !column.culture || knownCulture(column.culture),
  );
  const bare = cultureColumns(headings, key?.index ?? -1, sourceCulture);
  return [certain, [...certain, ...bare], named].find((columns) => columns.some(isTarget));
}
