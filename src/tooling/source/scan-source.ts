import type { parseSync } from 'vite';
import { CatalogError, quote } from '../../catalog/catalog-error.ts';
import { createLocator } from '../../catalog/formats/position.ts';
import { findNameProblem } from '../../catalog/layout/new-file-path.ts';
import type { Usage } from '../../catalog/usage/usage.ts';
import { type Call, readCall } from './read-call.ts';
import { codeResourcesOf, keptByComments, mentionsOf } from './read-mentions.ts';
import { enterScope, type Scope } from './scope.ts';
import { childrenOf, type Node } from './syntax-tree.ts';
import { translatorComments } from './translator-comments.ts';

export interface Scan extends Usage {
  /** The specifiers that the file imports, statically or not. One with `*` is a pattern. */
  imports: string[];
}

/** Why a call's keys cannot be extracted, if they cannot. */
function doubtAbout({ target: { resource, prefix }, keys, intent }: Call) {
  if (intent !== 'lookup') return undefined;
  if (prefix === undefined || keys.some(({ whole }) => !whole)) {
    return { cause: 'This key is known only at run time', fix: 'Write it out, or use t.dynamic()' };
  }
  if (resource === undefined) {
    return {
      cause: `The resource of ${quote(keys[0]?.text ?? '')} cannot be told from this file`,
      fix: "Name it where the localizer is made, or type the localizer as Localizer<'Name'>",
    };
  }
  return findNameProblem(resource);
}

function importsOf(node: Node): string[] {
  if ('source' in node && node.source?.type === 'Literal') return [`${node.source.value}`];
  if (node.type === 'ImportExpression' && node.source.type === 'TemplateLiteral') {
    return [node.source.quasis.map(({ value }) => value.cooked).join('*')];
  }
  const isGlob =
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    node.callee.object.type === 'MetaProperty';
  const [patterns] = isGlob ? node.arguments : [];
  const listed = patterns?.type === 'ArrayExpression' ? patterns.elements : [patterns];
  return listed.flatMap((pattern) => (pattern?.type === 'Literal' ? [`${pattern.value}`] : []));
}

/** The keys that one file of code uses. It throws on a syntax error, which would hide some of them. */
export function scanSource(file: string, code: string, parse: typeof parseSync): Scan {
  const { program, comments, errors } = parse(file, code, /\.[cm]?js$/.test(file) ? { lang: 'jsx' } : {});
  const locate = createLocator(code);
  const [error] = errors;
  if (error) {
    const cause = `The code cannot be parsed: ${error.message.replace(/\.$/, '')}`;
    throw new CatalogError([{ file, ...locate(error.labels[0]?.start ?? 0), cause, fix: 'Mend it' }]);
  }
  const usage: Scan = {
    uses: [],
    mentions: keptByComments(comments),
    codeResources: [],
    imports: [],
    warnings: [],
  };
  const notes = translatorComments(code, comments);

  function record(call: Call, offset: number, comment: string | undefined): void {
    const { target, keys, intent, defaultText, context } = call;
    const place = { file, ...locate(offset) };
    const doubt = doubtAbout(call);
    if (doubt) usage.warnings.push({ ...place, ...doubt });
    const resource = target.resource && !findNameProblem(target.resource) ? target.resource : undefined;
    for (const { text, whole } of keys) {
      const key = target.prefix === undefined ? '' : target.prefix + text;
      const kind = !whole || target.prefix === undefined ? 'prefix' : intent === 'lookup' ? intent : 'probe';
      usage.uses.push({ resource, key, kind, context, defaultText, comment, ...place });
    }
  }

  /** A comment belongs to the first call in whatever follows it. */
  function visit(node: Node, scope: Scope, above: { text: string | undefined }, inCall = false): void {
    const text = node.type === 'Program' ? undefined : notes.get(node.start);
    if (text) notes.delete(node.start);
    const note = text ? { text } : above;
    const call = readCall(node, scope);
    if (call) {
      record(call, node.start, note.text);
      note.text = undefined;
    }
    for (const { text, whole } of mentionsOf(node, scope)) {
      usage.mentions.push({
        resource: undefined,
        key: text,
        kind: whole ? 'probe' : 'prefix',
        // A call shows whether it passes a context.
        context: !inCall,
      });
    }
    usage.codeResources.push(...codeResourcesOf(node, scope));
    usage.imports.push(...importsOf(node));
    const inner = enterScope(node, scope);
    for (const child of childrenOf(node)) visit(child, inner, note, !!call);
  }

  visit(program, { parent: undefined, bindings: new Map() }, { text: undefined });
  return usage;
}
