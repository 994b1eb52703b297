import {
  type ComponentChild,
  type ComponentChildren,
  type ComponentType,
  cloneElement,
  h,
  isValidElement,
  type VNode,
} from 'preact';
import type { Insert } from '../../localization/messages/render-message.ts';
import { PLAIN_TAGS, TAG } from '../../localization/messages/tags.ts';
import { entryOf } from '../../localization/resources/manifest.ts';

/** An element to put the tag's content in, or a component that gets it as `children`. */
export type Tag = VNode | ComponentType<{ children?: ComponentChildren }>;

/** By name, or by index for `<0>`. */
export type Tags = Readonly<Record<string, Tag>> | readonly Tag[];

interface Open {
  name: string;
  raw: string;
  children: ComponentChild[];
}

/** Stands for a value while tags are read. Noncharacters are set aside for such use, and are in no real text. */
const SLOT = /\uFDD0(\d+)\uFDD1/;

const isNode = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(isNode) : isValidElement(value);

function isolated(value: unknown): ComponentChild {
  return h('bdi', null, isNode(value) ? (value as ComponentChild) : String(value ?? ''));
}

/** `render` makes the message's text. Values never enter it, so none can be read as a tag. */
export function richNodes(
  render: (insert: Insert) => string,
  tags: Readonly<Record<string, Tag>>,
): ComponentChild[] {
  const values: unknown[] = [];
  const text = render((value) => {
    values.push(value);
    return `\uFDD0${values.length - 1}\uFDD1`;
  });
  const stack: Open[] = [];
  const root: ComponentChild[] = [];
  const add = (...nodes: ComponentChild[]) => (stack.at(-1)?.children ?? root).push(...nodes);

  function addText(piece: string): void {
    // Splitting leaves the text at the even places, and the number of a value at each odd one.
    for (const [index, part] of piece.split(SLOT).entries()) {
      if (index % 2 === 1) add(isolated(values[Number(part)]));
      else if (part) add(part);
    }
  }

  function addElement(name: string, children: ComponentChild[]): void {
    const tag = entryOf(tags, name);
    add(
      isValidElement(tag)
        ? cloneElement(tag, null, ...children)
        : h((tag ?? name) as string, null, ...children),
    );
  }

  /** A tag that is never closed stays text. */
  function unwind(depth: number): void {
    for (const { raw, children } of stack.splice(depth)) add(raw, ...children);
  }

  let end = 0;
  for (const { 0: raw, 1: closes, 2: name = '', 3: empty, index } of text.matchAll(TAG)) {
    addText(text.slice(end, index));
    end = index + raw.length;
    const depth = stack.findLastIndex((open) => open.name === name);
    const isKnown = !!entryOf(tags, name) || PLAIN_TAGS.includes(name);
    const closesNothing = !!closes && depth < 0;
    if (!isKnown || closesNothing) add(raw);
    else if (closes) {
      unwind(depth + 1);
      addElement(name, stack.pop()?.children ?? []);
    } else if (empty || name === 'br') addElement(name, []);
    else stack.push({ name, raw, children: [] });
  }
  addText(text.slice(end));
  unwind(0);
  return root;
}
