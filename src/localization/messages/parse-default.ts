import type { Nested, Placeholder } from './template.ts';

/** `{{name}}` or `{{name, format}}`. */
const INTERPOLATION = /\{\{-?\s*(?<name>[^{},\s][^{},]*)(?:,(?<format>[^{}]*))?\}\}/u;

/** `$t(key, {options}, format)`. A parenthesis may stand in a JSON string, or be one of a pair. */
const NESTING = /\$t\((?<body>(?:[^()"]|"[^"]*"|\([^()]*\))+?)\)/u;

/** `{name}` or `{0,8:N2}`. A space after the colon rules it out, so that `{key: value}` in a sentence stays text. */
const FORMAT_ITEM = /\{(?<item>[\p{L}\p{N}_]+)(?<rest>(?:, *-?\d+)?(?::[^{}\s][^{}]*)?)\}/u;

const TOKEN = new RegExp(`${INTERPOLATION.source}|${NESTING.source}|${FORMAT_ITEM.source}`, 'gu');

export function formatItem(raw: string, name: string, rest: string): Placeholder {
  // A bare `{name}` is no .NET format item, so it does not call for the .NET formatter.
  return { raw, name, composite: rest || /^\d/.test(name) ? rest : undefined };
}

function nested(raw: string, body: string): Nested {
  const [, key = '', options, format] = /^([^,]*)(?:,\s*(\{.*\})\s*)?(?:,(.*))?$/s.exec(body) ?? [];
  return { raw, key: key.trim(), options, format };
}

function partOf({ 0: raw, groups }: RegExpExecArray): Placeholder | Nested {
  const { name, format, body, item = '', rest = '' } = groups ?? {};
  if (name) return { raw, name: name.trim(), format: format?.trim() };
  return body ? nested(raw, body) : formatItem(raw, item, rest);
}

/** Parses the default syntax. Whatever is not a token is text, so no message is invalid. */
export function parseDefault(text: string): (string | Placeholder | Nested)[] {
  // Most messages are only text, and `matchAll` copies its pattern on each call.
  if (text && !/[{$]/.test(text)) return [text];
  const parts: (string | Placeholder | Nested)[] = [];
  let end = 0;
  for (const token of text.matchAll(TOKEN)) {
    parts.push(text.slice(end, token.index), partOf(token));
    end = token.index + token[0].length;
  }
  parts.push(text.slice(end));
  return parts.filter((part) => part !== '');
}
