import { h, render, type VNode } from 'preact';

/** Preact removes this from each element that it takes, as it does any attribute that is no prop. */
const MARK = 'data-prerendered';

/** These load or play something, and would start again if they lost an attribute for a moment. */
const EMBEDDED = new Set('audio embed iframe img link object script source style track video'.split(' '));
/** Something happens when one of these is removed, even for a moment. */
const KEPT = new Set('disabled href multiple open popover size type'.split(' '));

/**
 * Preact compares each attribute that it finds with the props, but where the element has a property of that
 * name it goes through the property. That would leave `title=""` for no title, and the build's `value` as an
 * input's default. So such attributes are taken off, to be set as in any first render. Returns those that stay.
 */
function strip(element: Element): Attr[] {
  const kept: Attr[] = [];
  for (const name of element.getAttributeNames()) {
    const isProperty = name in element && element instanceof HTMLElement;
    const stays = isProperty && name !== 'style' && (KEPT.has(name) || EMBEDDED.has(element.localName));
    if (stays) kept.push(element.getAttributeNode(name) as Attr);
    else if (isProperty || name === 'style') element.removeAttribute(name);
  }
  // An empty `alt` means something.
  return kept.filter(({ name, value }) => value !== '' && name !== 'alt');
}

function textsIn(container: Element): Set<Node> {
  const texts = new Set<Node>();
  const walker = container.ownerDocument.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) texts.add(walker.currentNode);
  return texts;
}

/** Calls `draw`, and tells whether it rendered or removed every node that was in the container. */
function takesEveryNode(container: Element, elements: Element[], draw: () => void): boolean {
  for (const element of elements) element.setAttribute(MARK, '');
  const texts = textsIn(container);
  const writes = new MutationObserver(() => {});
  writes.observe(container, { subtree: true, characterData: true });
  draw();
  for (const { target } of writes.takeRecords()) texts.delete(target);
  writes.disconnect();
  return !container.querySelector(`[${MARK}]`) && ![...texts].some((text) => container.contains(text));
}

function removeWhatFollows(node: Element | null): void {
  while (node?.nextSibling) node.nextSibling.remove();
}

/**
 * Renders into the nodes that are in `container`. Unlike `hydrate`, this mends all that the build could not know.
 *
 * It is false if a component had to wait, as `lazy()` does. Preact then leaves it a node, which is stale until
 * it is back and may come back in the wrong place, so that tree is of no use.
 */
export function renderOverMarkup(container: Element, tree: VNode): boolean {
  const elements = [...container.querySelectorAll('*')];
  const kept = elements.flatMap(strip);
  const whole = takesEveryNode(container, elements, () => {
    // Preact removes the nodes that it has no use for, except at the top. There they end up behind its own.
    render([tree, h('patois-end', { ref: removeWhatFollows })], container);
    render([tree], container);
  });
  for (const attribute of kept) {
    if (attribute.value === '') attribute.ownerElement?.removeAttributeNode(attribute);
  }
  // An input that was touched no longer follows its default, and in Firefox nor do the others of its group.
  for (const input of container.querySelectorAll<HTMLInputElement>('input[checked]')) input.checked = true;
  return whole;
}
