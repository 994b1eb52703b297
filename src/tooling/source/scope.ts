import { childrenOf, type Node, nameOf } from './syntax-tree.ts';

/** What is known of a name from its declaration. */
export interface Binding {
  scope: Scope;
  /** Its name in `patois`, or `*` for the whole module. */
  imported?: string | undefined;
  isImport?: boolean;
  value?: Node | null | undefined;
  type?: Node | undefined;
  /** Whether `value` is the only value it will have. */
  constant?: boolean;
}

export interface Scope {
  parent: Scope | undefined;
  /** Types are under `type Name`, and a class's fields under `this.name`. */
  bindings: Map<string, Binding>;
  /** Set where a guess must not be wrong. An object's member then counts as known only if it is `as const`. */
  wary?: boolean | undefined;
}

export const findBinding = (scope: Scope | undefined, name: string): Binding | undefined =>
  scope && (scope.bindings.get(name) ?? findBinding(scope.parent, name));

/** The type of a member of an object type that is written out in this file. */
export function memberType(type: Node | undefined, name: string | undefined, scope: Scope): Node | undefined {
  if (type?.type === 'TSIntersectionType') {
    return type.types.map((part) => memberType(part, name, scope)).find(Boolean);
  }
  const declared =
    type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier'
      ? findBinding(scope, `type ${type.typeName.name}`)?.type
      : type;
  for (const member of declared ? childrenOf(declared) : []) {
    if (member.type === 'TSPropertySignature' && nameOf(member.key, member.computed) === name) {
      return member.typeAnnotation?.typeAnnotation;
    }
  }
  return undefined;
}

function annotationOf(node: Node): Node | undefined {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

function declarePattern(pattern: Node, known: Binding): void {
  const { scope } = known;
  const type = annotationOf(pattern) ?? known.type;
  if (pattern.type === 'Identifier') scope.bindings.set(pattern.name, { ...known, type });
  else if (pattern.type === 'AssignmentPattern') declarePattern(pattern.left, { scope, type });
  else if (pattern.type === 'TSParameterProperty') declarePattern(pattern.parameter, known);
  else if (pattern.type === 'RestElement') declarePattern(pattern.argument, { scope });
  else if (pattern.type === 'ArrayPattern') {
    for (const element of pattern.elements) if (element) declarePattern(element, { scope });
  } else if (pattern.type === 'ObjectPattern') {
    for (const property of pattern.properties) {
      if (property.type === 'RestElement') declarePattern(property, { scope });
      else
        declarePattern(property.value, {
          scope,
          type: memberType(type, nameOf(property.key, property.computed), scope),
        });
    }
  }
}

function declare(node: Node, scope: Scope): void {
  const set = (name: string, binding: Partial<Binding>) => scope.bindings.set(name, { ...binding, scope });
  switch (node.type) {
    case 'ImportDeclaration':
      for (const specifier of node.specifiers) {
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported, false) : '*';
        set(specifier.local.name, {
          isImport: true,
          imported: node.source.value === 'patois' ? name : undefined,
        });
      }
      break;
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      if (node.declaration) declare(node.declaration, scope);
      break;
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) {
        declarePattern(id, { scope, value: init, constant: node.kind === 'const' });
      }
      break;
    case 'FunctionDeclaration':
    case 'TSEnumDeclaration':
    case 'ClassDeclaration':
      if (node.id) set(node.id.name, {});
      break;
    case 'TSInterfaceDeclaration':
      set(`type ${node.id.name}`, { type: node.body });
      break;
    case 'TSTypeAliasDeclaration':
      set(`type ${node.id.name}`, { type: node.typeAnnotation });
      break;
    case 'PropertyDefinition':
      set(`this.${nameOf(node.key, node.computed)}`, { value: node.value, type: annotationOf(node) });
      break;
    case 'MethodDefinition':
      for (const param of node.value.params) {
        if (param.type !== 'TSParameterProperty' || param.parameter.type !== 'Identifier') continue;
        set(`this.${param.parameter.name}`, { type: annotationOf(param.parameter) });
      }
      break;
  }
}

/** A `var` holds in all of its function, whichever block it stands in. */
function hoist(node: Node, scope: Scope): void {
  if (node.type === 'VariableDeclaration' && node.kind === 'var') declare(node, scope);
  else if (/Statement$|^(SwitchCase|CatchClause)$/.test(node.type))
    for (const child of childrenOf(node)) hoist(child, scope);
}

const OPENS_SCOPE =
  /^(Program|BlockStatement|StaticBlock|TSModuleBlock|ClassBody|SwitchStatement|CatchClause|For\w*Statement)$|Function/;

/** The scope of `node`'s children. All its names are declared at once, since a function may use a later one. */
export function enterScope(node: Node, parent: Scope): Scope {
  if (!OPENS_SCOPE.test(node.type)) return parent;
  const scope: Scope = { parent, bindings: new Map(), wary: parent.wary };
  if (node.type === 'CatchClause' && node.param) declarePattern(node.param, { scope });
  if (node.type === 'FunctionExpression' && node.id) declarePattern(node.id, { scope });
  if ('params' in node) {
    if ('body' in node && node.body) hoist(node.body, scope);
    for (const param of node.params) declarePattern(param, { scope });
  } else {
    for (const child of node.type === 'SwitchStatement' ? node.cases.flatMap(childrenOf) : childrenOf(node))
      declare(child, scope);
  }
  return scope;
}
