import { DEFAULT_RESOURCE } from '../../catalog/catalog.ts';
import { follow, MOST_STEPS, onlyText } from './resolve-text.ts';
import { type Binding, findBinding, memberType, type Scope } from './scope.ts';
import { type Node, nameOf, unwrap } from './syntax-tree.ts';

/** A localizer. What the code does not show is `undefined`. */
export interface Target {
  resource: string | undefined;
  /** The groups that it is under, each with its dot. */
  prefix: string | undefined;
}

/** Which argument names the resource. */
const FACTORIES = new Map([
  ['useLocalizer', 0],
  ['useRichText', 0],
  ['loadLocalizer', 1],
]);

/** The name in `patois` of what `node` refers to, under any alias. */
export function patoisName(node: Node, scope: Scope): string | undefined {
  if (node.type === 'Identifier') return findBinding(scope, node.name)?.imported;
  if (node.type === 'TSQualifiedName')
    return patoisName(node.left, scope) === '*' ? node.right.name : undefined;
  if (node.type !== 'MemberExpression' || patoisName(node.object, scope) !== '*') return undefined;
  return nameOf(node.property, node.computed);
}

function fromType(type: Node | undefined, scope: Scope, steps: number): Target | undefined {
  if (steps > MOST_STEPS) return undefined;
  if (type?.type === 'TSUnionType')
    return type.types.map((part) => fromType(part, scope, steps + 1)).find(Boolean);
  if (type?.type !== 'TSTypeReference') return undefined;
  if (/Localizer$|^RichText$/.test(patoisName(type.typeName, scope) ?? '')) {
    const [resource, group] = (type.typeArguments?.params ?? []).map((param) =>
      param.type === 'TSLiteralType' ? onlyText(param.literal, scope) : undefined,
    );
    const grouped = (type.typeArguments?.params.length ?? 0) > 1 && group !== '';
    return { resource, prefix: grouped ? group && `${group}.` : '' };
  }
  const alias =
    type.typeName.type === 'Identifier' ? findBinding(scope, `type ${type.typeName.name}`) : undefined;
  return alias && fromType(alias.type, alias.scope, steps + 1);
}

function fromBinding(binding: Binding | undefined, steps: number): Target | undefined {
  if (!binding) return undefined;
  const { value, type, scope } = binding;
  return (value && resolveLocalizer(value, scope, steps + 1)) ?? fromType(type, scope, 0);
}

/** The localizer that an expression gives, as far as this file shows. */
export function resolveLocalizer(expression: Node, scope: Scope, steps = 0): Target | undefined {
  const node = unwrap(expression);
  if (steps > MOST_STEPS) return undefined;
  if (node.type === 'Identifier') return fromBinding(findBinding(scope, node.name), steps);
  if (node.type === 'MemberExpression') {
    const name = nameOf(node.property, node.computed);
    if (node.object.type === 'ThisExpression') return fromBinding(findBinding(scope, `this.${name}`), steps);
    const [value, inner] = follow(node, scope);
    if (value !== node) return resolveLocalizer(value, inner, steps + 1);
    const owner = node.object.type === 'Identifier' ? findBinding(scope, node.object.name) : undefined;
    return owner && fromType(memberType(owner.type, name, owner.scope), owner.scope, 0);
  }
  return fromCall(
    node,
    scope,
    (parent) => resolveLocalizer(parent, scope, steps + 1) ?? guessLocalizer(parent),
  );
}

/** As `resolveLocalizer`, but only by way of calls and constants, so that it cannot be wrong. */
export function pinnedLocalizer(expression: Node, scope: Scope, steps = 0): Target | undefined {
  const node = unwrap(expression);
  if (steps > MOST_STEPS) return undefined;
  if (node.type !== 'Identifier')
    return fromCall(node, scope, (parent) => pinnedLocalizer(parent, scope, steps + 1));
  const binding = findBinding(scope, node.name);
  return binding?.constant && binding.value
    ? pinnedLocalizer(binding.value, binding.scope, steps + 1)
    : undefined;
}

/** The localizer that a call makes: a new one, or a group of the one that `resolve` finds. */
function fromCall(
  node: Node,
  scope: Scope,
  resolve: (parent: Node) => Target | undefined,
): Target | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const callee = unwrap(node.callee);
  const position = FACTORIES.get(patoisName(callee, scope) ?? '');
  if (position !== undefined) {
    const name = node.arguments[position];
    const isSpread = node.arguments.some(({ type }) => type === 'SpreadElement');
    return { resource: name || isSpread ? onlyText(name, scope) : DEFAULT_RESOURCE, prefix: '' };
  }
  if (callee.type !== 'MemberExpression' || nameOf(callee.property, callee.computed) !== 'group')
    return undefined;
  const parent = resolve(callee.object);
  const group = onlyText(node.arguments[0], scope);
  const known = parent?.prefix !== undefined && group !== undefined;
  return parent && { resource: parent.resource, prefix: known ? `${parent.prefix}${group}.` : undefined };
}

/** A localizer that came from another file has only its usual name to show for itself. */
export function guessLocalizer(expression: Node): Target | undefined {
  const node = unwrap(expression);
  const name = node.type === 'MemberExpression' ? nameOf(node.property, node.computed) : nameOf(node, false);
  return /^(t|rich)$/.test(name ?? '') ? { resource: undefined, prefix: '' } : undefined;
}
