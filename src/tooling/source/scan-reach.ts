import type { parseSync } from 'vite';
import { createLocator } from '../../catalog/formats/position.ts';
import type { KeyReach } from '../../catalog/usage/usage.ts';
import { labelSources } from './label-sources.ts';
import { readCall } from './read-call.ts';
import { patoisName, pinnedLocalizer, type Target } from './resolve-localizer.ts';
import { follow, MOST_STEPS, onlyText } from './resolve-text.ts';
import { enterScope, type Scope } from './scope.ts';
import { childrenOf, type Node, nameOf, unwrap } from './syntax-tree.ts';

export interface Reach extends KeyReach {
  /** Why it is a prefix, and not one key. */
  reason?: string;
  line: number;
}

/** All the messages that one module can ask for. Where the code leaves a doubt, it errs towards more. */
export interface ModuleReach {
  reaches: Reach[];
  /** Strings that may name a message to another: `$t(key)` in a default text, or `Resource:key`. */
  texts: { text: string; whole: boolean; line: number }[];
  /** The resources of its message values. One that the code does not show is `undefined`. */
  messageResources: (string | undefined)[];
  /** The lines of forms whose labels it imports. */
  importedLabels: number[];
  /** Whether it does more than declare things when it is loaded, and so may show text before its importer can. */
  actsOnLoad: boolean;
  importsPatois: boolean;
  /** Whether it may give a host `inherits` or `fallbackResource`, which the build would not know of. */
  linksResources: boolean;
}

/** The names in `patois` that the scan has to see called, to know what they are asked for. */
const WATCHED = new Set(['*', 'useLocalizer', 'useRichText', 'loadLocalizer', 'message', 'useForm']);

const METHODS = new Set(['group', 'has', 'dynamic', 'list']);

/** Hooks that only compare what is in their last argument. */
const COMPARING_HOOKS = /^use(Memo|Callback|Effect|LayoutEffect|Work|Async)$/;

/** Nodes that hold types and declarations, and run nothing. */
const INERT =
  /^(ImportDeclaration|TS(TypeAnnotation|InterfaceDeclaration|TypeAliasDeclaration|TypeParameter\w+|TypeReference|TypeQuery))$/;

/** Why a form takes the resources of its labels. */
export const SCHEMA_KEYS = "a schema's messages are keys";

const EVERYTHING: Target = { resource: undefined, prefix: '' };

/** The nodes around one, nearest first, without those that only wrap it. */
type Ancestors = readonly Node[];

const isAt = (node: Node, place: Node | null | undefined) => !!place && unwrap(place) === node;

/** A property's name, or a name that is being declared, is no use of a value. */
function isName(node: Node, [parent]: Ancestors): boolean {
  if (parent?.type === 'VariableDeclarator') return parent.id === node;
  if (parent?.type === 'MemberExpression') return parent.property === node && !parent.computed;
  return parent?.type === 'Property' && parent.key === node && !parent.computed && !parent.shorthand;
}

function isCalled(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === 'TaggedTemplateExpression') return isAt(node, parent.tag);
  return parent?.type === 'CallExpression' && isAt(node, parent.callee);
}

/** Whether the scan sees all that is asked of the localizer `node`, at this place. */
function staysInSight(node: Node, [parent, above, outermost]: Ancestors): boolean {
  if (isCalled(node, parent)) return true;
  if (parent?.type === 'MemberExpression') {
    return METHODS.has(nameOf(parent.property, parent.computed) ?? '') && isCalled(parent, above);
  }
  if (parent?.type === 'VariableDeclarator') {
    const isConstant = above?.type === 'VariableDeclaration' && above.kind === 'const';
    return isConstant && parent.id.type === 'Identifier' && outermost?.type !== 'ExportNamedDeclaration';
  }
  if (parent?.type === 'ArrayExpression' && above?.type === 'CallExpression') {
    return COMPARING_HOOKS.test(nameOf(above.callee, false) ?? '') && isAt(parent, above.arguments[1]);
  }
  return parent?.type === 'ExpressionStatement';
}

/** Whether Patois's functions can be called from here under names that the scan does not know. */
function hidesPatois(node: Node, scope: Scope, [parent]: Ancestors): boolean {
  if (node.type === 'ExportAllDeclaration' || node.type === 'ImportExpression') {
    return nameOf(node.source, true) === 'patois';
  }
  if (node.type === 'ExportNamedDeclaration' && node.source?.value === 'patois') {
    return node.specifiers.some(({ local }) => WATCHED.has(nameOf(local, false) ?? ''));
  }
  const name = patoisName(node, scope);
  if (name === '*') return parent?.type !== 'MemberExpression' || !nameOf(parent.property, parent.computed);
  return WATCHED.has(name ?? '') && !isCalled(node, parent);
}

function propertyName(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return nameOf(node.property, node.computed);
  return node.type === 'Property' ? nameOf(node.key, node.computed) : undefined;
}

/** Whether a key's code has a colon after something unknown, as in `${resource}:title`. */
function mayNameResource(expression: Node, outer: Scope, steps = 0): boolean {
  const [node, scope] = follow(expression, outer);
  if (textsIn(node).some(({ text }) => text.includes(':'))) return true;
  const isMadeOfTexts = /^(TemplateLiteral|(Binary|Conditional|Logical|Array)Expression)$/.test(node.type);
  return (
    isMadeOfTexts &&
    steps < MOST_STEPS &&
    childrenOf(node).some((part) => mayNameResource(part, scope, steps + 1))
  );
}

const awaits = (node: Node): boolean =>
  node.type === 'AwaitExpression' || (!/Function/.test(node.type) && childrenOf(node).some(awaits));

/** A statement of a module that runs something, where most only give something a name. */
function acts(statement: Node): boolean {
  if (awaits(statement)) return true;
  if (statement.type !== 'ExpressionStatement') return !/Declaration$|^(TS|Empty)/.test(statement.type);
  const { expression } = statement;
  // A directive, or the likes of `Page.displayName = 'Page'`.
  return (expression.type === 'AssignmentExpression' ? expression.right : expression).type !== 'Literal';
}

/** What `node` takes beyond the keys that it names, and why. */
function doubtsAbout(node: Node, scope: Scope, ancestors: Ancestors): [Target, reason: string][] {
  if (isName(node, ancestors)) return [];
  if (hidesPatois(node, scope, ancestors)) return [[EVERYTHING, "one of Patois's functions is passed on"]];
  if (propertyName(node) === 'i18next') return [[EVERYTHING, 'i18next is used directly']];
  const localizer = pinnedLocalizer(node, scope);
  return localizer && !staysInSight(node, ancestors) ? [[localizer, 'a localizer is passed on']] : [];
}

function textsIn(node: Node): { text: string; whole: boolean }[] {
  if (node.type === 'Literal' && typeof node.value === 'string') return [{ text: node.value, whole: true }];
  return node.type === 'TemplateElement' ? [{ text: node.value.cooked ?? '', whole: node.tail }] : [];
}

/** `undefined` if the code cannot be parsed. `file` tells the language. */
export function scanReach(file: string, code: string, parse: typeof parseSync): ModuleReach | undefined {
  const { program, errors } = parse(file, code, /\.[cm]?tsx?$/.test(file) ? {} : { lang: 'jsx' });
  if (errors.length > 0) return undefined;
  const locate = createLocator(code);
  const sources = program.body.flatMap((node) => ('source' in node && node.source?.value) || []);
  const found: ModuleReach = {
    reaches: [],
    texts: [],
    messageResources: [],
    importedLabels: [],
    actsOnLoad: program.body.some(acts),
    importsPatois: sources.includes('patois'),
    linksResources: false,
  };

  function take({ resource, prefix = '' }: Target, start: string, reason: string, node: Node): void {
    found.reaches.push({
      resource,
      key: prefix + start,
      kind: 'prefix',
      reason,
      line: locate(node.start).line,
    });
  }

  function inspectForm(options: Node, scope: Scope, call: Node): void {
    for (const source of labelSources(options, scope)) {
      if (source === 'import') found.importedLabels.push(locate(call.start).line);
      else if (source === 'unknown') take(EVERYTHING, '', "a form's labels may be from any of them", call);
      else take({ ...source, prefix: '' }, '', SCHEMA_KEYS, call);
    }
  }

  function inspectCall(call: Node & { type: 'CallExpression' }, scope: Scope): void {
    const name = patoisName(unwrap(call.callee), scope);
    const [first] = call.arguments;
    if (name === 'message') found.messageResources.push(onlyText(first, scope));
    if (name === 'useForm' && first) inspectForm(first, scope, call);
  }

  function inspect(node: Node, scope: Scope, ancestors: Ancestors): void {
    const call = readCall(node, scope);
    for (const { text, whole } of call?.keys ?? []) {
      const { resource, prefix } = call?.target ?? EVERYTHING;
      if (whole && prefix !== undefined) {
        found.reaches.push({ resource, key: prefix + text, kind: 'lookup', line: locate(node.start).line });
      } else
        take({ resource, prefix }, prefix === undefined ? '' : text, 'a key is known only at run time', node);
    }
    if (node.type === 'CallExpression') {
      inspectCall(node, scope);
      const hasUnknownStart = call?.keys.some(({ text, whole }) => !whole && !text.includes(':'));
      if (hasUnknownStart && node.arguments.slice(0, 1).some((key) => mayNameResource(key, scope)))
        take(EVERYTHING, '', 'a key names its resource at run time', node);
    }
    for (const [target, reason] of doubtsAbout(node, scope, ancestors)) take(target, '', reason, node);
    for (const text of textsIn(node)) {
      if (/\$t\(|:/.test(text.text)) found.texts.push({ ...text, line: locate(node.start).line });
    }
    // These give text outside of a component, even to a declaration.
    found.actsOnLoad ||= propertyName(node) === 'i18next' || patoisName(node, scope) === 'loadLocalizer';
    found.linksResources ||= /^(inherits|fallbackResource)$/.test(
      node.type === 'Property' ? (propertyName(node) ?? '') : '',
    );
  }

  function visit(node: Node, scope: Scope, ancestors: Ancestors): void {
    if (INERT.test(node.type)) return;
    const isWrapper = unwrap(node) !== node;
    if (!isWrapper) inspect(node, scope, ancestors);
    const around = isWrapper ? ancestors : [node, ...ancestors.slice(0, 2)];
    const inner = enterScope(node, scope);
    for (const child of childrenOf(node)) visit(child, inner, around);
  }

  visit(program, { parent: undefined, bindings: new Map(), wary: true }, []);
  return found;
}
