import { patoisName } from './resolve-localizer.ts';
import { follow, onlyText } from './resolve-text.ts';
import { enterScope, findBinding, type Scope } from './scope.ts';
import { childrenOf, type Node, nameOf, unwrap } from './syntax-tree.ts';

/** Where a form's label is from: a resource that this file names, a module that it imports, or anywhere. */
export type LabelSource = { resource: string } | 'import' | 'unknown';

function isImported(expression: Node, scope: Scope): boolean {
  const [node, inner] = follow(expression, scope);
  if (node.type === 'MemberExpression') return isImported(node.object, inner);
  return node.type === 'Identifier' && !!findBinding(inner, node.name)?.isImport;
}

function messageSource(call: Node, scope: Scope): LabelSource | undefined {
  if (call.type !== 'CallExpression' || patoisName(unwrap(call.callee), scope) !== 'message')
    return undefined;
  const resource = onlyText(call.arguments[0], scope);
  return resource === undefined ? 'unknown' : { resource };
}

/** For `label('name')`, where `label` is `(key) => message('Order', key)`. */
function shorthandSource(callee: Node, scope: Scope): LabelSource | undefined {
  const [maker, inner] = follow(callee, scope);
  return maker.type === 'ArrowFunctionExpression'
    ? messageSource(unwrap(maker.body), enterScope(maker, inner))
    : undefined;
}

/** `seen` guards against constants that are declared in a circle. */
function sourcesIn(expression: Node, outer: Scope, seen: Set<Node>): LabelSource[] {
  const [node, scope] = follow(expression, outer);
  if (seen.has(node)) return [];
  seen.add(node);
  const within = (nodes: Node[]) => nodes.flatMap((child) => sourcesIn(child, scope, seen));
  switch (node.type) {
    case 'ObjectExpression':
    case 'ArrayExpression':
    case 'SpreadElement':
      return within(childrenOf(node));
    case 'Property':
      return within([node.value]);
    case 'ConditionalExpression':
      return within([node.consequent, node.alternate]);
    case 'Literal':
      return [];
    case 'CallExpression': {
      const source = messageSource(node, scope) ?? shorthandSource(node.callee, scope);
      if (source) return [source];
      return isImported(node.callee, scope) ? ['import', ...within(node.arguments)] : ['unknown'];
    }
    default:
      return [isImported(node, scope) ? 'import' : 'unknown'];
  }
}

/** Where the labels in the options of `useForm` are from. A schema's messages are looked up beside them. */
export function labelSources(options: Node, outer: Scope): LabelSource[] {
  const [node, scope] = follow(options, outer);
  if (node.type !== 'ObjectExpression') return sourcesIn(node, scope, new Set());
  const sources: LabelSource[] = [];
  // The last one wins, and a spread may hold it.
  for (const property of node.properties.toReversed()) {
    if (property.type !== 'Property')
      sources.push(isImported(property.argument, scope) ? 'import' : 'unknown');
    else if (nameOf(property.key, property.computed) === 'labels')
      return [...sources, ...sourcesIn(property.value, scope, new Set())];
  }
  return sources;
}
