import type { FileEdit } from '../editing/file-edit.ts';
import { parsePieces } from '../messages/parse-pieces.ts';
import type { MessageRecord } from './records.ts';

export interface ChromePlaceholder {
  name: string;
  /** Text, in which `$1` to `$9` stand for the caller's values. */
  content: string;
  /** Whether the file itself declares it, and not only the source. */
  own: boolean;
}

/** By name in lower case, since Chrome ignores the case. */
export type Placeholders = Map<string, ChromePlaceholder>;

const TOKEN = /\$\$|\$([a-z_@][\w@]*)\$|\$([1-9])/gi;
const NAME = /^[a-z_@][\w@]*$/i;

function declaredIn(record: MessageRecord | undefined): [name: string, content: string][] {
  return (record?.values ?? []).flatMap(({ path, text }): [string, string][] => {
    const [group, name = '', field] = path.slice(record?.message.path.length);
    return group === 'placeholders' && field === 'content' ? [[name, text]] : [];
  });
}

/** The source spells each name, so that code passes a value under one name in every culture. */
export function placeholdersOf(own: MessageRecord | undefined, source: MessageRecord | undefined) {
  const placeholders: Placeholders = new Map();
  for (const [name, content] of declaredIn(source)) {
    placeholders.set(name.toLowerCase(), { name, content, own: false });
  }
  for (const [name, content] of declaredIn(own)) {
    const id = name.toLowerCase();
    placeholders.set(id, { name: placeholders.get(id)?.name ?? name, content, own: true });
  }
  return placeholders;
}

const positional = (digit: string) => `{${Number(digit) - 1}}`;

/** A placeholder that holds one value gives it its name. Several in one can only go by position. */
function expand({ name, content }: ChromePlaceholder): string {
  const values = new Set(content.match(/\$[1-9]/g));
  return content.replace(/\$\$|\$([1-9])/g, (_, digit?: string) => {
    if (!digit) return '$';
    return values.size === 1 ? `{{${name}}}` : positional(digit);
  });
}

/** A Chrome message in the default syntax. */
export function fromChrome(text: string, placeholders: Placeholders): string {
  return text.replace(TOKEN, (_, name?: string, digit?: string) => {
    if (!name) return digit ? positional(digit) : '$';
    const declared = placeholders.get(name.toLowerCase());
    return declared ? expand(declared) : `{{${name}}}`;
  });
}

function nextValue(placeholders: Placeholders): string {
  const contents = Array.from(placeholders.values(), ({ content }) => content).join(' ');
  const used = Array.from(contents.matchAll(/\$([1-9])/g), ([, digit]) => Number(digit));
  return `$${Math.max(0, ...used) + 1}`;
}

/** The reverse of `fromChrome`, with the fields that declare the placeholders which the file lacks. */
export function toChrome(text: string, known: Placeholders): { text: string; fields: FileEdit[] } {
  const placeholders = new Map(known);
  const fields: FileEdit[] = [];

  function mention({ name, content, own }: ChromePlaceholder): string {
    if (!own) fields.push({ path: ['placeholders', name, 'content'], text: content });
    placeholders.set(name.toLowerCase(), { name, content, own: true });
    return `$${name.toUpperCase()}$`;
  }

  function writeUndeclared(part: string): string {
    const pieces = parsePieces(part, 'default').map((piece) => {
      if (typeof piece === 'string') return piece.replaceAll('$', () => '$$');
      if (/^\{[0-8]\}$/.test(piece.raw)) return `$${Number(piece.raw[1]) + 1}`;
      if ('key' in piece || piece.format || piece.composite || !NAME.test(piece.name)) {
        return piece.raw.replaceAll('$', () => '$$');
      }
      const taken = placeholders.get(piece.name.toLowerCase());
      if (!taken) return mention({ name: piece.name, content: nextValue(placeholders), own: false });
      // Its content may have text around the value, which this message does not want.
      return /^\$[1-9]$/.test(taken.content) ? mention(taken) : piece.raw;
    });
    return pieces.join('');
  }

  function write(part: string, [first, ...rest]: ChromePlaceholder[]): string {
    if (!first) return writeUndeclared(part);
    // A constant such as `name` must not be found inside `{{name}}`.
    const expansion = expand(first);
    const isInPlaceholder = part.match(/\{[^{}]*\}/g)?.some((raw) => raw.slice(1, -1).includes(expansion));
    const around = isInPlaceholder ? [part] : part.split(expansion);
    const mentioned = around.length > 1 ? mention(placeholders.get(first.name.toLowerCase()) ?? first) : '';
    return around.map((piece) => write(piece, rest)).join(mentioned);
  }

  const longestFirst = [...known.values()]
    .filter(({ content }) => content)
    .sort((a, b) => expand(b).length - expand(a).length);
  return { text: write(text, longestFirst), fields };
}
