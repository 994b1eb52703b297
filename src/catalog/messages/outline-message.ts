import { TYPE } from '@formatjs/icu-messageformat-parser';
import { readNestedOptions } from '../../localization/messages/nested-options.ts';
import type { Nested, Placeholder, SyntaxName } from '../../localization/messages/template.ts';
import { icuElements } from './parse-icu.ts';
import { parsePieces } from './parse-pieces.ts';

/** What a message asks of its caller. */
export interface Outline {
  /** Those in a nested message's options too. */
  placeholders: Placeholder[];
  nested: Nested[];
  /** Why the message cannot be parsed. */
  error?: string;
}

function outlineIcu(text: string): Outline {
  try {
    const placeholders = icuElements(text).flatMap((element) =>
      element.type === TYPE.literal || element.type === TYPE.pound
        ? []
        : { raw: `{${element.value}}`, name: element.value },
    );
    return { placeholders, nested: [] };
  } catch (error) {
    return {
      placeholders: [],
      nested: [],
      error: (error as Error).message.toLowerCase().replaceAll('_', ' '),
    };
  }
}

export function outlineMessage(text: string, syntax: SyntaxName): Outline {
  const outline: Outline = { placeholders: [], nested: [] };
  if (!text.includes('{') && !text.includes('$t(')) return outline;
  if (syntax === 'icu') return outlineIcu(text);
  for (const part of parsePieces(text, syntax)) {
    if (typeof part === 'string') continue;
    if ('name' in part) outline.placeholders.push(part);
    else {
      outline.nested.push(part);
      const inner = [part.key, part.options ?? ''].flatMap(
        (piece) => outlineMessage(piece, syntax).placeholders,
      );
      outline.placeholders.push(...inner);
    }
  }
  return outline;
}

/** The value that a placeholder reads: `user` for `{{user.name}}`. */
export const valueName = ({ name }: Placeholder): string => name.split('.')[0] || name;

/** The resource and key that `$t(other:key)` or its `ns` names. A colon may also be part of a key, or a path in it. */
export function nestedTarget(
  { key, options }: Nested,
  resource: string,
  isResource: (name: string) => boolean,
): [resource: string, key: string] {
  const colon = key.indexOf(':');
  if (colon > 0 && isResource(key.slice(0, colon))) return [key.slice(0, colon), key.slice(colon + 1)];
  const ns = options ? readNestedOptions(options)?.ns : undefined;
  return [typeof ns === 'string' && isResource(ns) ? ns : resource, key];
}
