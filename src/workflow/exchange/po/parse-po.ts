import { CatalogError } from '../../../catalog/catalog-error.ts';
import { assertFewParts } from '../limits.ts';

export interface PoEntry {
  /** Of its `msgid`. */
  line: number;
  /** Whole lines, with their `#`. */
  comments: string[];
  /** By keyword: `msgid`, `msgstr[1]`. */
  fields: Map<string, string>;
}

const FIELD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d+\])?)?\s*"(.*)"$/s;
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '"': '"',
  '\\': '\\',
};

function refuse(line: number, cause: string): never {
  throw new CatalogError([
    { line, cause: `Invalid PO: ${cause}`, fix: 'Mend the line; msgfmt --check tells more' },
  ]);
}

/** Octal and hexadecimal escapes are bytes, as `msgcat --escape` writes them. */
function decodeBytes(run: string): string {
  const numbers = run.split('\\').slice(1);
  const bytes = numbers.map((each) =>
    each.startsWith('x') ? Number.parseInt(each.slice(1), 16) : Number.parseInt(each, 8),
  );
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}

function unquote(body: string, line: number): string {
  return body.replace(
    /((?:\\[0-7]{1,3}|\\x[\da-f]{1,2}){1,1200})|\\(.?)|"/gis,
    (found, bytes?: string, letter?: string) => {
      if (bytes) return decodeBytes(bytes);
      return ESCAPES[letter ?? ''] ?? refuse(line, `${found} needs a backslash before it`);
    },
  );
}

const hasTarget = ({ fields }: PoEntry) => fields.has('msgstr') || fields.has('msgstr[0]');

/** The entries of a PO file, without the obsolete ones. */
export function parsePo(text: string): PoEntry[] {
  const evened = text.replace(/\r+\n?/g, '\n');
  assertFewParts(evened, '\n', 'lines');
  const entries: PoEntry[] = [];
  let comments: string[] = [];
  let keyword: string | undefined;

  for (const [index, raw] of evened.split('\n').entries()) {
    const [content, line] = [raw.trim(), index + 1];
    if (content.startsWith('#~')) comments = [];
    else if (content.startsWith('#')) comments.push(content);
    if (!content || content.startsWith('#')) continue;

    const [, opened, body = ''] =
      FIELD.exec(content) ?? refuse(line, 'this is neither a comment nor a quoted text');
    let entry = entries.at(-1);
    if (!entry || ((opened === 'msgctxt' || opened === 'msgid') && hasTarget(entry))) {
      entry = { line, comments, fields: new Map() };
      entries.push(entry);
      comments = [];
    }
    if (opened && entry.fields.has(opened)) refuse(line, `the entry has a second ${opened}`);
    if (opened === 'msgid') entry.line = line;
    keyword = opened ?? keyword ?? refuse(line, 'the text has no keyword before it');
    entry.fields.set(keyword, (entry.fields.get(keyword) ?? '') + unquote(body, line));
  }
  const unfinished = entries.find((entry) => !entry.fields.has('msgid') || !hasTarget(entry));
  return unfinished ? refuse(unfinished.line, 'the entry lacks its msgid or msgstr') : entries;
}
