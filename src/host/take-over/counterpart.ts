type Control = HTMLElement & Partial<Pick<HTMLInputElement, 'type' | 'value' | 'labels' | 'form'>>;

/** Two elements that differ in this are never the same control. */
function kindOf(element: Control): string {
  const isChoice = element.type === 'checkbox' || element.type === 'radio';
  return JSON.stringify([element.type, element.getAttribute('name'), isChoice && element.value]);
}

function formOf({ form }: Control): string | null | undefined {
  return form?.getAttribute('name') ?? form?.getAttribute('action') ?? form?.getAttribute('id');
}

function labelOf(element: Control): string | null {
  if (element.matches('a, button')) return element.textContent;
  if (element.matches('details')) return element.firstElementChild?.textContent ?? null;
  // A label around a control holds that control's own text too.
  const label = element.labels?.[0]?.textContent?.replace(element.textContent ?? '', '');
  return label ?? element.getAttribute('aria-label') ?? element.getAttribute('placeholder');
}

/** Whether most of a label is still there, as when it holds a count or a date. */
function resembles(label: string | null, other: string | null): boolean {
  const wordsOf = (text: string | null): string[] => text?.match(/\p{L}+|\p{N}+/gu) ?? [];
  const words = wordsOf(label);
  const kept = words.filter((word) => wordsOf(other).includes(word));
  return kept.join('').length > words.join('').length / 2;
}

/**
 * What tells controls of one kind apart, most telling first. Any may differ between build and visit: a label
 * with the culture, and an id from `useId` with whatever is rendered before it.
 */
const TRAITS = [formOf, labelOf, (element: Control) => element.id];

/**
 * Gives a function that finds the element which stands for `element` after a render. It need not be the same
 * node: Preact reuses nodes by tag and order, so a field that the build did not have shifts all that follow.
 */
export function counterpartOf<E extends HTMLElement>(element: E, container: Element): () => E | undefined {
  const kind = kindOf(element);
  const named = element.hasAttribute('name');
  const label = labelOf(element);
  const traits = TRAITS.map((read) => ({ read, value: read(element) }));
  const ofKind = () =>
    [...container.querySelectorAll<E>(element.localName)].filter((other) => kindOf(other) === kind);
  const before = ofKind().map((other) => ({
    other,
    label: labelOf(other),
    values: TRAITS.map((read) => read(other)),
  }));

  return () => {
    let candidates = ofKind();
    let peers = before;
    let recognized = named;
    for (const [index, { read, value }] of traits.entries()) {
      const alike = candidates.filter((other) => read(other) === value);
      if (!value || alike.length === 0) continue;
      candidates = alike;
      peers = peers.filter(({ values }) => values[index] === value);
      if (read !== formOf) recognized = true;
    }
    const position = peers.findIndex(({ other }) => other === element);
    if (recognized) return candidates[position];

    // Order is all that is left to go by. Another number speaks against it, as do other labels in one language.
    if (candidates.length !== peers.length) return undefined;
    const translated =
      container.getAttribute('data-culture') !== container.ownerDocument.documentElement.lang;
    const labelsFit = candidates
      .map(labelOf)
      .every((now, index) => (index === position ? resembles(label, now) : now === peers[index]?.label));
    return !label || translated || labelsFit ? candidates[position] : undefined;
  };
}
