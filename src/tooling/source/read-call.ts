import type { KeyUse } from '../../catalog/usage/usage.ts';
import { templateText } from '../../localization/messages/template-text.ts';
import {
  guessLocalizer,
  patoisName,
  pinnedLocalizer,
  resolveLocalizer,
  type Target,
} from './resolve-localizer.ts';
import { follow, type KnownText, onlyText, resolveText } from './resolve-text.ts';
import type { Scope } from './scope.ts';
import { type Node, nameOf, unwrap } from './syntax-tree.ts';

/** What one call asks of a localizer. */
export interface Call extends Pick<KeyUse, 'defaultText' | 'context'> {
  target: Target;
  keys: KnownText[];
  /** `dynamic` and `probe` are the deliberate ways to use a key that may not exist. */
  intent: 'lookup' | 'dynamic' | 'probe';
}

const ANY_KEY: KnownText[] = [{ text: '', whole: false }];

function mayHaveContext(options: Node | undefined, scope: Scope): boolean {
  if (!options) return false;
  const [node] = follow(options, scope);
  if (node.type !== 'ObjectExpression') return true;
  return node.properties.some(
    (property) => property.type !== 'Property' || nameOf(property.key, property.computed) === 'context',
  );
}

function labelKeys(map: Node | undefined, outer: Scope): KnownText[] {
  const [node, scope] = map ? follow(map, outer) : [undefined, outer];
  if (node?.type !== 'ObjectExpression') return ANY_KEY;
  return node.properties.flatMap((property) =>
    property.type === 'Property' ? resolveText(property.value, scope) : ANY_KEY,
  );
}

/** The call that `node` is, if it is one that uses messages. */
export function readCall(node: Node, scope: Scope): Call | undefined {
  const localizer = (expression: Node) =>
    scope.wary
      ? pinnedLocalizer(expression, scope)
      : (resolveLocalizer(expression, scope) ?? guessLocalizer(expression));
  if (node.type === 'TaggedTemplateExpression') {
    const target = localizer(node.tag);
    const text = templateText(node.quasi.quasis.map(({ value }) => `${value.cooked}`));
    return target && { target, keys: [{ text, whole: true }], intent: 'lookup', defaultText: text };
  }
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  const [first, second, third, fourth] = node.arguments;

  const name = patoisName(callee, scope);
  if (name === 'message') {
    const target = { resource: onlyText(first, scope), prefix: '' };
    return {
      target,
      keys: resolveText(second, scope),
      intent: 'lookup',
      context: mayHaveContext(fourth, scope),
    };
  }
  // A member with no label is looked up under its own name, so to a wary scan the localizer is passed on.
  if (name === 'labels' && first && !scope.wary) {
    const target = localizer(first) ?? { resource: undefined, prefix: '' };
    return { target, keys: labelKeys(second, scope), intent: 'lookup' };
  }

  const target = localizer(callee);
  if (target) {
    const defaultText = onlyText(second, scope);
    const context = mayHaveContext(defaultText === undefined ? third : fourth, scope);
    return first && { target, keys: resolveText(first, scope), intent: 'lookup', defaultText, context };
  }
  if (callee.type !== 'MemberExpression') return undefined;
  const method = nameOf(callee.property, callee.computed);
  const known = /^(has|dynamic|list)$/.test(method ?? '') && localizer(callee.object);
  // `has` and `list` are common names, but whatever has `dynamic` is likely to be a localizer.
  const owner = known || (method === 'dynamic' && !scope.wary && { resource: undefined, prefix: '' });
  if (!owner) return undefined;
  const intent = method === 'has' ? 'probe' : 'dynamic';
  return { target: owner, keys: resolveText(first, scope), intent, context: mayHaveContext(third, scope) };
}
