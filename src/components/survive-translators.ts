/** The text nodes of one element that were emptied, each with its text. */
type Texts = Map<Node, string | null>;

const isFont = (node: Node) => node.nodeName === 'FONT';

/** The elements to which a `<font>` was added, or from which one was removed. */
function withFonts(records: MutationRecord[], change: 'addedNodes' | 'removedNodes'): Set<Node> {
  const found = records.filter((record) => record.type === 'childList' && [...record[change]].some(isFont));
  // A `<font>` in an editor is the visitor's own: it is how a browser colours a word.
  const targets = found.map((record) => record.target as HTMLElement);
  return new Set(targets.filter((target) => !target.isContentEditable));
}

/** Undoes a translator's removal of text nodes. They come back empty, beside the translation. */
function putBack(parent: Node, texts: Texts, record: MutationRecord): void {
  // The translator has merged the following nodes into this one.
  if (texts.has(record.target)) texts.set(record.target, record.oldValue);
  let next = record.nextSibling;
  for (const node of [...record.removedNodes].reverse()) {
    if (node instanceof Text && node.parentNode !== parent) {
      if (node.data) texts.set(node, node.data);
      // A node that was only wrapped leaves a copy in its wrapper.
      node.replaceWith(node.data);
      parent.insertBefore(node, next?.parentNode === parent ? next : null);
      node.data = '';
    }
    next = node;
  }
}

/** "Show original" may bring copies of the nodes that are here already. */
function removeCopies(texts: Texts, record: MutationRecord): void {
  for (const node of record.addedNodes) {
    if (node instanceof Text && !texts.has(node)) node.remove();
  }
}

/** Gives an element its own text back, in place of the translations. */
function restore(parent: Node, texts: Texts): void {
  for (const [node, text] of texts) node.nodeValue = text;
  for (const font of [...parent.childNodes].filter(isFont)) {
    const own = [...font.childNodes].filter((node) => texts.has(node));
    font.replaceWith(...own);
  }
}

function mend(records: MutationRecord[], translated: Set<Node>, emptied: WeakMap<Node, Texts>): void {
  const reverted = withFonts(records, 'removedNodes');
  const changed = new Map<Node, Texts>();

  // Undone last to first, each removal finds its next sibling in place.
  for (const record of records.reverse()) {
    const { target } = record;
    const parent = target instanceof Text ? target.parentNode : target;
    if (!parent || isFont(parent)) continue;
    const texts: Texts = emptied.get(parent) ?? new Map();
    if (translated.has(parent)) {
      emptied.set(parent, texts);
      putBack(parent, texts, record);
    } else if (texts.has(target)) {
      texts.set(target, target.nodeValue);
      changed.set(parent, texts);
    } else if (texts.size > 0 && parent === target) {
      changed.set(parent, texts);
      if (reverted.has(parent)) removeCopies(texts, record);
    }
  }

  for (const [parent, texts] of changed) {
    emptied.delete(parent);
    restore(parent, texts);
  }
}

/**
 * Chrome's page translator swaps text nodes for `<font>` elements, and Preact goes on updating the nodes that
 * left. So they are put back, empty. One translation may stand for several, so when any of an element's
 * children next changes, it gets all its own text back, to be translated anew. Returns a function that stops.
 */
export function surviveTranslators(container: Element): () => void {
  const emptied = new WeakMap<Node, Texts>();
  let everTranslated = false;

  const observer = new MutationObserver((records) => {
    const translated = withFonts(records, 'addedNodes');
    if (translated.size > 0) everTranslated = true;
    // A switch changes thousands of texts, and on a page that was never translated none needs a look.
    if (!everTranslated) return;
    mend(records, translated, emptied);
    // What was done above is not news.
    observer.takeRecords();
  });
  observer.observe(container, { childList: true, characterDataOldValue: true, subtree: true });
  return () => observer.disconnect();
}
