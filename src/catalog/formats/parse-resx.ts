import { type XmlElement, XmlText } from '@rgrove/parse-xml';
import { parseXmlRoot } from './parse-xml.ts';
import { errorAt } from './position.ts';

/** The `<root>` element, with offsets into `text`. A blank file gives `undefined`. */
export function parseResx(text: string): XmlElement | undefined {
  if (!text.trim()) return undefined;
  const root = parseXmlRoot(text);
  if (root?.name !== 'root') {
    throw errorAt(text, root?.start ?? 0, {
      cause: `The outer element is <${root?.name}>, so this is not a .resx file`,
      fix: 'Put <data> entries inside <root>, or move the file out of the folder',
    });
  }
  return root;
}

/** False for what the Windows Forms designer keeps beside the texts: sizes, images, nulls, `>>` metadata. */
export function isTextEntry({ attributes: { name, type, mimetype } }: XmlElement): boolean {
  return !mimetype && !name?.startsWith('>>') && (!type || /^\s*System\.String\s*(,|$)/.test(type));
}

/** The text that stands directly in a `<data>` with no `<value>`, which .NET reads too. */
export const bareText = ({ children }: XmlElement): string =>
  children.find((node): node is XmlText => node instanceof XmlText && !!node.text.trim())?.text ?? '';
