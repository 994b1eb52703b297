import { XmlElement } from '@rgrove/parse-xml';
import { parseXmlRoot } from '../../catalog/formats/parse-xml.ts';
import { assertFewParts } from './limits.ts';
import { toPortable } from './portable-text.ts';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const reference = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

export const xmlText = (text: string): string => toPortable(text).replace(/[&<>]/g, reference);

type Attributes = Readonly<Record<string, string | number | undefined>>;

function printAttributes(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${toPortable(`${value}`).replace(/[&<>"\t\n]/g, reference)}"`)
    .join('');
}

export const startTag = (name: string, attributes: Attributes): string =>
  `<${name}${printAttributes(attributes)}>`;

/** An element on one line. Its `content` is XML already. */
export const inline = (name: string, attributes: Attributes, content?: string): string =>
  content === undefined
    ? `<${name}${printAttributes(attributes)}/>`
    : `${startTag(name, attributes)}${content}</${name}>`;

/** The lines of an element, with those of its children indented. */
export const block = (name: string, attributes: Attributes, children: readonly string[]): string[] => [
  startTag(name, attributes),
  ...children.map((line) => `  ${line}`),
  `</${name}>`,
];

export function readXml(text: string): XmlElement | undefined {
  assertFewParts(text, '<', 'tags');
  return parseXmlRoot(text);
}

/** Without the prefix, which each tool chooses for itself. */
export const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const childrenOf = (parent: XmlElement | undefined, ...names: string[]): XmlElement[] =>
  (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && names.includes(localName(child)),
  );

export const childOf = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  childrenOf(parent, name)[0];
