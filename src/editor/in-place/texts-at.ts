import type { Spot } from './gestures.ts';

export interface ShownText {
  text: string;
  /** The element that has it as a child or an attribute. */
  holder: Element;
  /** `around` is all the text of an element, which rich text spreads over nodes. A `label` is an attribute, or a control's label. */
  kind: 'own' | 'around' | 'label';
}

/** How many elements out from the spot are looked at. An icon lies this deep in a button with a label. */
const REACH = 5;
/** An element with more text than this is a part of the page, and no message. */
const LONGEST_TEXT = 5000;
const WORDED_ATTRIBUTE =
  /^(title|alt|placeholder|label|value|aria-.*(label|description|text|placeholder)|data-.*)$/;

function covers(node: Text, { x, y }: NonNullable<Spot['point']>): boolean {
  const range = new Range();
  range.selectNodeContents(node);
  return [...range.getClientRects()].some(
    ({ left, right, top, bottom }) => left <= x && x <= right && top <= y && y <= bottom,
  );
}

function textNodesIn(element: Element): Text[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

const isOneText = (element: Element) =>
  element !== document.body &&
  element !== document.documentElement &&
  element.textContent.length <= LONGEST_TEXT;

/** The text under the pointer. Failing that, the chosen option of a list, or whatever the element holds. */
function ownNodes({ element, point }: Spot): Text[] {
  if (element instanceof HTMLSelectElement) return [...element.selectedOptions].flatMap(textNodesIn);
  const nodes = textNodesIn(element);
  const pointed = point ? nodes.filter((node) => covers(node, point)) : [];
  if (pointed.length > 0) return pointed;
  return isOneText(element) ? nodes : [];
}

function outwardFrom(element: Element): Element[] {
  const elements = [element];
  for (let next = element.parentElement; next && elements.length < REACH; next = next.parentElement) {
    elements.push(next);
  }
  return elements;
}

function attributesOf(holder: Element): ShownText[] {
  // What a visitor has entered is theirs, whatever it reads like.
  const isEntered = holder.matches('input:not([type=submit], [type=button], [type=reset]), option');
  return [...holder.attributes]
    .filter(({ name }) => WORDED_ATTRIBUTE.test(name) && !(isEntered && name === 'value'))
    .map(({ value }) => ({ text: value, holder, kind: 'label' }));
}

/** The texts that the translator may mean, likeliest first. */
export function textsAt(spot: Spot): ShownText[] {
  const nodes = ownNodes(spot);
  const elements = outwardFrom(nodes[0]?.parentElement ?? spot.element);
  const wholeOf = (holder: Element): ShownText => ({ text: holder.textContent, holder, kind: 'around' });
  const labels = [...((spot.element as Partial<HTMLInputElement>).labels ?? [])];
  const texts: ShownText[] = [
    ...nodes.map(
      (node): ShownText => ({ text: node.data, holder: node.parentElement ?? spot.element, kind: 'own' }),
    ),
    ...(nodes.length > 0 ? elements.filter(isOneText).map(wholeOf) : []),
    ...elements.flatMap(attributesOf),
    ...labels
      .flatMap(textNodesIn)
      .map(
        (node): ShownText => ({ text: node.data, holder: node.parentElement ?? spot.element, kind: 'label' }),
      ),
  ];
  return texts.filter(({ text }) => text.trim());
}
