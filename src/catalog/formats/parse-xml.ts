import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LIMITS, TOO_DEEP } from '../limits.ts';
import { errorAt } from './position.ts';

export const childElements = (parent: XmlElement, name?: string): XmlElement[] =>
  parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && (!name || child.name === name),
  );

function assertDepth(text: string, element: XmlElement, depth: number): void {
  if (depth > LIMITS.depth) throw errorAt(text, element.start, TOO_DEEP);
  for (const child of childElements(element)) assertDepth(text, child, depth + 1);
}

function explain(text: string, error: unknown): unknown {
  // The parser recurses, so extreme nesting overflows the stack before it can be measured.
  if (!(error instanceof XmlError)) return error instanceof RangeError ? errorAt(text, 0, TOO_DEEP) : error;
  const cause = error.message.replace(/ \(line \d+, column \d+\).*/s, '');
  const fix = /entity|reference/i.test(cause)
    ? 'Write & as &amp;, and other characters as themselves: entities from a DTD are never resolved'
    : 'Mend the XML; in a text, write < as &lt;';
  // The parser counts code points.
  const offset = [...text.slice(0, error.pos * 2)].slice(0, error.pos).join('').length;
  return errorAt(text, offset, { cause: `Invalid XML: ${cause}`, fix });
}

/** The outer element, with offsets into `text`. No entity of a DTD is resolved, and nothing is fetched. */
export function parseXmlRoot(text: string): XmlElement | undefined {
  // XML forbids space before the declaration, which pasting often leaves. Blanking it keeps the offsets.
  const xml = text.replace(/^\s+<\?xml\s[^>]*>/, (declaration) => ' '.repeat(declaration.length));
  let root: XmlElement | null;
  try {
    root = parseXml(xml, { includeOffsets: true }).root;
  } catch (error) {
    throw explain(text, error);
  }
  if (root) assertDepth(text, root, 1);
  return root ?? undefined;
}
