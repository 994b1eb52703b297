import type { Message } from '../catalog.ts';
import { quote } from '../catalog-error.ts';
import { LIMITS } from '../limits.ts';
import { isMessageNode, type JsonNode, parseJson } from './parse-json.ts';
import { createLocator, errorAt } from './position.ts';

export function textOf({ kind, text, children }: JsonNode): string {
  if (kind === 'literal') return text;
  return children.some((line) => line.text) ? children.map((line) => line.text).join('\n') : '';
}

/** Whether two values hold the same names and texts, so that it does not matter which of them is read. */
function isRepeat(a: JsonNode, b: JsonNode): boolean {
  if (a.kind !== b.kind || a.text !== b.text || a.children.length !== b.children.length) return false;
  const others = new Map(b.children.map((child) => [child.name, child]));
  return a.children.every((child) => {
    const other = others.get(child.name);
    return !!other && isRepeat(child, other);
  });
}

/** Every message in file order, duplicates included. */
export function readJson(text: string): Message[] {
  const messages: Message[] = [];
  const locate = createLocator(text);

  function readGroup(group: JsonNode, groups: string[], prefix: string): void {
    if (prefix.length > LIMITS.groupNameLength) {
      throw errorAt(text, group.start, {
        cause: `This group's full name is longer than the limit of ${LIMITS.groupNameLength} characters`,
        fix: 'Shorten it',
      });
    }
    const seen = new Map<string, JsonNode>();
    for (const node of group.children) {
      const [key, path] = [prefix + node.name, [...groups, node.name]];
      const twin = seen.get(node.name);
      // Two messages of one name are reported with all other duplicates, once keys are settled.
      if (twin && !(isMessageNode(twin) && isMessageNode(node)) && !isRepeat(twin, node)) {
        throw errorAt(text, node.start, {
          cause: `Duplicate key ${quote(key)}, first used on line ${locate(twin.start).line}`,
          fix: 'Merge the two, or rename one',
        });
      }
      seen.set(node.name, node);
      if (!isMessageNode(node)) readGroup(node, path, `${key}.`);
      else if (key !== '$schema') {
        const { line, column } = locate(node.start);
        messages.push({
          key,
          path,
          text: textOf(node),
          ...(node.kind === 'array' && { items: node.children.map((item) => item.text) }),
          comment: node.comment?.text || undefined,
          line,
          column,
        });
      }
    }
  }

  const root = parseJson(text);
  if (root) readGroup(root, [], '');
  return messages;
}
