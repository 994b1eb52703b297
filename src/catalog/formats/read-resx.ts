import type { Message } from '../catalog.ts';
import { quote } from '../catalog-error.ts';
import { bareText, isTextEntry, parseResx } from './parse-resx.ts';
import { childElements } from './parse-xml.ts';
import { createLocator, errorAt } from './position.ts';

/** Every message in file order, duplicates included. */
export function readResx(source: string): Message[] {
  // The parser would do this too, but in time that grows with the square of a text's lines.
  const xml = source.replace(/\r\n?/g, '\n');
  const root = parseResx(xml);
  const locate = createLocator(xml);
  return (root ? childElements(root, 'data') : []).filter(isTextEntry).map((data) => {
    const key = data.attributes.name;
    if (key === undefined) {
      throw errorAt(xml, data.start, { cause: 'This <data> has no name', fix: 'Add name="…"' });
    }
    const [value] = childElements(data, 'value');
    const markup = value && childElements(value)[0];
    if (markup) {
      throw errorAt(xml, markup.start, {
        cause: `The value of ${quote(key)} holds the XML element <${markup.name}>`,
        fix: 'Write < as &lt;, or wrap the text in <![CDATA[…]]>',
      });
    }
    const text = value?.text ?? bareText(data);
    const comment = childElements(data, 'comment')[0]?.text || undefined;
    const { line, column } = locate(data.start);
    return { key, path: [key], text, comment, line, column };
  });
}
