import type { ParseResult } from 'vite';
import { readKeptKeys } from '../../catalog/usage/kept-keys.ts';
import type { KeyReach } from '../../catalog/usage/usage.ts';
import { patoisName } from './resolve-localizer.ts';
import { follow, type KnownText, onlyText, resolveText } from './resolve-text.ts';
import type { Scope } from './scope.ts';
import { type Node, nameOf, unwrap } from './syntax-tree.ts';

const KEEP_MARK = /^[\s*]*patois-keep\b:?/;

/** The strings that `node` spells out. Any of them may be a key, as a schema's messages are. */
export function mentionsOf(node: Node, scope: Scope): KnownText[] {
  const isString = node.type === 'Literal' && typeof node.value === 'string';
  const isSum = node.type === 'BinaryExpression' && node.operator === '+';
  if (!isString && !isSum && node.type !== 'TemplateLiteral') return [];
  return resolveText(node, scope).filter(({ text }) => text);
}

/** The keys that comments such as `// patois-keep Cart:status.*, total` name. */
export function keptByComments(comments: ParseResult['comments']): KeyReach[] {
  const lists = comments
    .filter(({ value }) => KEEP_MARK.test(value))
    .map(({ value }) => value.replace(KEEP_MARK, ''));
  return readKeptKeys(lists.flatMap((list) => list.split(/,|\n\s*\*?/)));
}

const keyOf = ({ key, computed }: { key: Node; computed: boolean }, scope: Scope) =>
  computed ? onlyText(key, scope) : nameOf(key, false);

/** The resources that `node` gives a source in code: by `embeddedResource` or `customResource`, or in `resources`. */
export function codeResourcesOf(node: Node, scope: Scope): string[] {
  if (node.type !== 'Property') return [];
  const name = keyOf(node, scope);
  const [value, inner] = follow(node.value, scope);
  if (value.type === 'CallExpression') {
    const factory = patoisName(unwrap(value.callee), inner);
    return name && (factory === 'embeddedResource' || factory === 'customResource') ? [name] : [];
  }
  if (name !== 'resources' || value.type !== 'ObjectExpression') return [];
  return value.properties.flatMap((property) => {
    if (property.type !== 'Property') return [];
    // A source is made by a call, here or in another file. Any other `resources` is the app's own data.
    const { type } = follow(property.value, inner)[0];
    const maybeSource = type === 'CallExpression' || type === 'Identifier' || type === 'MemberExpression';
    return (maybeSource && keyOf(property, inner)) || [];
  });
}
