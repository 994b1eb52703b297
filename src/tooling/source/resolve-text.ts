import { findBinding, type Scope } from './scope.ts';
import { type Node, nameOf, unwrap } from './syntax-tree.ts';

/** A string's value, or as much of its start as is known. */
export interface KnownText {
  text: string;
  whole: boolean;
}

/** Code may declare constants in a circle, which only fails when it runs. */
export const MOST_STEPS = 32;

/** Bounds the combinations of a template with many conditions in it. */
const MOST_TEXTS = 64;

const UNKNOWN: KnownText[] = [{ text: '', whole: false }];

/** Whether an expression is, or is a member of, a constant that was declared `as const`. */
function isReadonly(expression: Node, scope: Scope, steps: number): boolean {
  if (steps > MOST_STEPS) return false;
  if (expression.type === 'MemberExpression') return isReadonly(expression.object, scope, steps + 1);
  if (expression.type === 'TSSatisfiesExpression') return isReadonly(expression.expression, scope, steps + 1);
  if (expression.type === 'TSAsExpression') {
    const type = expression.typeAnnotation;
    return type.type === 'TSTypeReference' && nameOf(type.typeName, false) === 'const';
  }
  const binding = expression.type === 'Identifier' ? findBinding(scope, expression.name) : undefined;
  return !!binding?.constant && !!binding.value && isReadonly(binding.value, binding.scope, steps + 1);
}

/** Follows constants, and members of constant objects, to the expression that gives their value. */
export function follow(expression: Node, scope: Scope, steps = 0): [Node, Scope] {
  const node = unwrap(expression);
  if (steps > MOST_STEPS) return [node, scope];
  if (node.type === 'Identifier') {
    const binding = findBinding(scope, node.name);
    if (binding?.constant && binding.value) return follow(binding.value, binding.scope, steps + 1);
  } else if (node.type === 'MemberExpression' && (!scope.wary || isReadonly(node.object, scope, steps))) {
    const [object, inner] = follow(node.object, scope, steps + 1);
    const name = nameOf(node.property, node.computed);
    // The last one wins, and a spread or a computed name may be that one.
    for (const property of name && object.type === 'ObjectExpression' ? object.properties.toReversed() : []) {
      const own = property.type === 'Property' ? nameOf(property.key, property.computed) : undefined;
      if (own === undefined && scope.wary) break;
      if (property.type === 'Property' && own === name) return follow(property.value, inner, steps + 1);
    }
  }
  return [node, scope];
}

function concatenate(starts: KnownText[], ends: KnownText[]): KnownText[] {
  if (starts.length * ends.length > MOST_TEXTS) return starts.map(({ text }) => ({ text, whole: false }));
  return starts.flatMap((start) =>
    start.whole ? ends.map(({ text, whole }) => ({ text: start.text + text, whole })) : start,
  );
}

/** Every string that an expression may give. */
export function resolveText(expression: Node | undefined, outer: Scope, steps = 0): KnownText[] {
  if (!expression || steps > MOST_STEPS) return UNKNOWN;
  const [node, scope] = follow(expression, outer);
  const resolve = (part: Node) => resolveText(part, scope, steps + 1);
  if (node.type === 'Literal' && typeof node.value === 'string') return [{ text: node.value, whole: true }];
  if (node.type === 'Literal' && typeof node.value === 'number' && steps === 0)
    return [{ text: `${node.value}`, whole: true }];
  // `t(['a', 'b'])` gives the first that exists. A list that has a name may have been added to.
  const isFixed = node === unwrap(expression) || isReadonly(expression, outer, steps);
  if (node.type === 'ArrayExpression' && scope.wary && steps === 0 && isFixed)
    return node.elements.flatMap((item) => (item ? resolve(item) : []));
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(resolve);
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(resolve);
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    return concatenate(resolve(node.left), resolve(node.right));
  }
  if (node.type !== 'TemplateLiteral') return UNKNOWN;
  return node.quasis
    .flatMap(({ value }, index) => {
      const after = node.expressions[index];
      return [[{ text: value.cooked ?? value.raw, whole: true }], ...(after ? [resolve(after)] : [])];
    })
    .reduce(concatenate);
}

/** The string that an expression gives, if there is just one and all of it is known. */
export function onlyText(expression: Node | undefined, scope: Scope): string | undefined {
  const [first, second] = resolveText(expression, scope);
  return first?.whole && !second ? first.text : undefined;
}
