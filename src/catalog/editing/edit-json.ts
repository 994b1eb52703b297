import { isMessageNode, type JsonNode, parseJson } from '../formats/parse-json.ts';
import { textOf } from '../formats/read-json.ts';
import { groupBy } from '../group-by.ts';
import type { FileEdit, TextStyle } from './file-edit.ts';
import { applySplices, indentAt, type Splice, spaceStart } from './splice.ts';
import { blockComment, nameClash, writeComment, writeMembers, writeValue } from './write-json.ts';

interface Document extends TextStyle {
  text: string;
}

function leadOf({ text, lineEnd }: Document, node: JsonNode): string {
  const indent = indentAt(text, node.start);
  return indent === undefined ? ' ' : lineEnd + indent;
}

function textSplice({ text }: Document, node: JsonNode, edit: FileEdit): Splice {
  const [first] = node.children;
  // An array of empty lines would read as untranslated.
  if (!first || !edit.text?.trim()) return [node.valueStart, node.end, writeValue(edit)];
  const before = (offset: number) => text.slice(spaceStart(text, offset), offset);
  const items = (edit.items ?? edit.text.split('\n')).map((item) => JSON.stringify(item));
  const lead = before(first.start);
  return [node.valueStart, node.end, `[${lead}${items.join(`,${lead || ' '}`)}${before(node.end - 1)}]`];
}

function commentSplice(document: Document, node: JsonNode, comment: string): Splice {
  const old = node.comment;
  const lead = leadOf(document, node);
  if (old && old.start > node.start) {
    const start = comment ? old.start : spaceStart(document.text, old.start);
    const oneLine = document.text.startsWith('//', old.start) && !/[\r\n]/.test(comment);
    return [start, old.end, comment && (oneLine ? `// ${comment}` : blockComment(comment))];
  }
  return [old?.start ?? node.start, node.start, comment && writeComment(comment, lead) + lead];
}

function editMessage(document: Document, node: JsonNode, edit: FileEdit): Splice[] {
  if (edit.members) {
    const lead = leadOf(document, node);
    const inner = lead === ' ' ? lead : lead + document.indent;
    const members = writeMembers(edit.members, 0, { ...document, lead: inner, colon: ': ' });
    return [[node.valueStart, node.end, `{${members}${lead}}`]];
  }
  const splices: Splice[] = [];
  const { text = textOf(node), comment = node.comment?.text ?? '' } = edit;
  if (text !== textOf(node)) splices.push(textSplice(document, node, edit));
  if (comment !== (node.comment?.text ?? '')) splices.push(commentSplice(document, node, comment));
  return splices;
}

/** With its comma, and a comment after it. */
const endOf = (node: JsonNode) => Math.max(node.end, (node.comma ?? 0) + 1, node.noteEnd ?? 0);

function removal({ text }: Document, node: JsonNode): Splice {
  const start = Math.min(node.start, node.comment?.start ?? Infinity);
  const end = endOf(node);
  // A line that goes on keeps its start, or its rest could end up in a comment on the line before.
  const lineGoesOn = !/^[ \t]*[\r\n]/.test(text.slice(end, end + 200));
  return [lineGoesOn && indentAt(text, start) !== undefined ? start : spaceStart(text, start), end, ''];
}

function insertion(document: Document, group: JsonNode, edits: FileEdit[], depth: number): Splice {
  const { text, lineEnd, indent } = document;
  const [close, last] = [group.end - 1, group.children.at(-1)];
  const at = spaceStart(text, close);
  const outer = indentAt(text, group.start) ?? '';
  const closesOnOwnLine = indentAt(text, close) !== undefined;
  const inline = last && !closesOnOwnLine;
  // New members must not take over a comment that ends the group, by sharing its line or standing under it.
  const commented = group.children.some(({ noteEnd }) => noteEnd);
  const lead =
    inline && !commented ? ' ' : lineEnd + ((last && indentAt(text, last.start)) ?? outer + indent);
  const gap = at > (last ? endOf(last) : group.valueStart + 1) ? lineEnd : '';
  const colon = (last && /[ \t]*:[ \t]*$/.exec(text.slice(last.start, last.valueStart))?.[0]) ?? ': ';
  const members = gap + writeMembers(edits, depth, { lineEnd, indent, lead, colon });
  const written = last?.comma === undefined ? members : `${members},`;
  return inline || closesOnOwnLine ? [at, at, written] : [at, close, written + lineEnd + outer];
}

/** The splices inside `group`, or `undefined` if the edits leave a nested group empty. */
function editGroup(
  document: Document,
  group: JsonNode,
  edits: FileEdit[],
  depth: number,
): Splice[] | undefined {
  const byName = groupBy(group.children, ({ name }) => name);
  const splices: Splice[][] = [];
  const added: FileEdit[][] = [];
  const removed = new Set<JsonNode>();
  const adding = (candidates: FileEdit[]) => candidates.filter((edit) => !edit.remove);
  /** Under a name that is taken, the rest of the path is one dotted name, which reads as the same key. */
  const flattened = (edit: FileEdit) => ({
    ...edit,
    path: [...edit.path.slice(0, depth), edit.path.slice(depth).join('.')],
  });

  for (const [name, inside] of groupBy(edits, ({ path }) => path[depth] ?? '')) {
    // A name that stands twice is edited in both places, or the two would come to differ.
    const nodes = byName.get(name) ?? [];
    const [first] = nodes;
    const own = inside.findLast(({ path }) => path.length === depth + 1);
    const deeper = inside.filter(({ path }) => path.length > depth + 1);
    if (first && !isMessageNode(first)) {
      if (own && !own.remove) throw nameClash(own.path);
      const fits = (edit: FileEdit) => first.kind === 'object' || holds(first, edit.path.slice(depth + 1));
      added.push(adding(deeper.filter((edit) => !fits(edit))).map(flattened));
      for (const node of nodes) {
        const inner = editGroup(document, node, deeper.filter(fits), depth + 1);
        if (inner) splices.push(inner);
        else removed.add(node);
      }
      continue;
    }
    added.push(adding(first || (own && !own.remove) ? deeper.map(flattened) : deeper));
    if (!own) continue;
    if (!first) added.push(adding([own]));
    for (const node of nodes) {
      if (own.remove) removed.add(node);
      else splices.push(editMessage(document, node, own));
    }
  }

  // Taking an item out of an array would renumber the keys after it.
  if (group.kind === 'array') {
    return [
      ...splices.flat(),
      ...Array.from(removed, ({ valueStart, end }): Splice => [valueStart, end, '{}']),
    ];
  }
  const additions = added.flat();
  const lastKept = group.children.findLast((node) => !removed.has(node));
  if (!lastKept && additions.length === 0 && removed.size > 0 && depth > 0) return undefined;
  splices.push(Array.from(removed, (node) => removal(document, node)));
  if (additions.length > 0) {
    if (lastKept && lastKept.comma === undefined) splices.push([[lastKept.end, lastKept.end, ',']]);
    splices.push([insertion(document, group, additions, depth)]);
  } else if (lastKept?.comma !== undefined && group.children.at(-1)?.comma === undefined) {
    splices.push([[lastKept.comma, lastKept.comma + 1, '']]);
  }
  return splices.flat();
}

function holds(group: JsonNode, [name, ...rest]: readonly string[]): boolean {
  const node = group.children.find((child) => child.name === name);
  return (
    !!node && (node.kind === 'object' || rest.length === 0 || (!isMessageNode(node) && holds(node, rest)))
  );
}

/** Applies all edits in one pass, and leaves every other character as it is. */
export function editJson(text: string, edits: readonly FileEdit[], style: TextStyle): string {
  const root = parseJson(text);
  if (!root) return editJson(`${text.trim() && text + style.lineEnd}{}${style.lineEnd}`, edits, style);
  return applySplices(text, editGroup({ ...style, text }, root, [...edits], 0) ?? []);
}
