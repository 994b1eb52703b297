import type { XmlElement } from '@rgrove/parse-xml';
import { CatalogError, quote } from '../catalog-error.ts';
import { bareText, isTextEntry, parseResx } from '../formats/parse-resx.ts';
import { childElements } from '../formats/parse-xml.ts';
import { groupBy } from '../group-by.ts';
import type { FileEdit, TextStyle } from './file-edit.ts';
import { applySplices, indentAt, type Splice, spaceStart } from './splice.ts';

const FORMS = 'System.Windows.Forms, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089';

/** .NET refuses a file without these. */
const HEADERS = {
  resmimetype: 'text/microsoft-resx',
  version: '2.0',
  reader: `System.Resources.ResXResourceReader, ${FORMS}`,
  writer: `System.Resources.ResXResourceWriter, ${FORMS}`,
};

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escapeCharacter = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

/** Why a message cannot stand in a `.resx` file, if it cannot. */
export function resxObstacle(key: string, ...texts: (string | undefined)[]): string | undefined {
  if (key.startsWith('>>')) return 'a name that starts with >> is designer data';
  const forbidden = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.exec([key, ...texts].join(' '));
  const code = forbidden?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return code && `XML cannot hold the character U+${code}`;
}

function emptyResx({ lineEnd, indent }: TextStyle): string {
  const headers = Object.entries(HEADERS).flatMap(([name, value]) => [
    `${indent}<resheader name="${name}">`,
    `${indent}${indent}<value>${value}</value>`,
    `${indent}</resheader>`,
  ]);
  return ['<?xml version="1.0" encoding="utf-8"?>', '<root>', ...headers, '</root>', ''].join(lineEnd);
}

const element = (name: string, text: string, { lineEnd }: TextStyle) =>
  `<${name}>${text.replace(/[&<>\r]/g, escapeCharacter).replaceAll('\n', lineEnd)}</${name}>`;

function writeEntry(key: string, { text = '', comment }: FileEdit, lead: string, style: TextStyle): string {
  const inner = lead && lead + style.indent;
  return [
    `<data name="${key.replace(/[&<>"\t\r\n]/g, escapeCharacter)}" xml:space="preserve">`,
    inner + element('value', text, style),
    comment ? inner + element('comment', comment, style) : '',
    `${lead}</data>`,
  ].join('');
}

function editEntry(xml: string, data: XmlElement, value: XmlElement, edit: FileEdit, style: TextStyle) {
  const splices: Splice[] = [];
  const [old] = childElements(data, 'comment');
  const { text = value.text, comment = old?.text ?? '' } = edit;
  if (text !== value.text) {
    splices.push([value.start, value.end, element('value', text, style)]);
    const afterName = data.start + '<data'.length;
    if (text !== text.trim() && !data.attributes['xml:space']) {
      splices.push([afterName, afterName, ' xml:space="preserve"']);
    }
  }
  if (comment === (old?.text ?? '')) return splices;
  const written = comment && element('comment', comment, style);
  if (old) splices.push([comment ? old.start : spaceStart(xml, old.start), old.end, written]);
  else splices.push([value.end, value.end, xml.slice(spaceStart(xml, value.start), value.start) + written]);
  return splices;
}

/** Applies all edits in one pass, and leaves every other character as it is. */
export function editResx(xml: string, edits: readonly FileEdit[], style: TextStyle): string {
  const root = parseResx(xml);
  if (!root) return editResx(emptyResx(style), edits, style);
  if (xml.endsWith('/>', root.end)) {
    return editResx(applySplices(xml, [[root.end - 2, root.end, `>${style.lineEnd}</root>`]]), edits, style);
  }
  const entries = childElements(root, 'data');
  const byName = groupBy(entries, ({ attributes }) => attributes.name);
  const last = entries.at(-1);
  const lead = style.lineEnd + ((last && indentAt(xml, last.start)) ?? style.indent);
  const tail = spaceStart(xml, xml.lastIndexOf('<', root.end - 1));

  function change(key: string, edit: FileEdit, data: XmlElement | undefined): Splice[] {
    if (edit.remove) return data && isTextEntry(data) ? [[spaceStart(xml, data.start), data.end, '']] : [];
    // A null entry says that there is no translation yet, so a text may take its place.
    const taken = data && !isTextEntry(data) && !data.attributes.type?.includes('ResXNullRef');
    const obstacle = taken ? 'designer data has that name' : resxObstacle(key, edit.text, edit.comment);
    if (obstacle)
      throw new CatalogError([{ cause: `${quote(key)} cannot be written: ${obstacle}`, fix: 'Change it' }]);
    if (!data) return [[tail, tail, lead + writeEntry(key, edit, lead, style)]];
    const [value] = isTextEntry(data) ? childElements(data, 'value') : [];
    if (value) return editEntry(xml, data, value, edit, style);
    const comment = edit.comment ?? childElements(data, 'comment')[0]?.text;
    const text = edit.text ?? (isTextEntry(data) ? bareText(data) : '');
    return [[data.start, data.end, writeEntry(key, { ...edit, text, comment }, lead, style)]];
  }

  // A name that stands twice is edited in both places, or the two would come to differ.
  const splices = Array.from(new Map(edits.map((edit) => [edit.path.join('.'), edit]))).flatMap(
    ([key, edit]) => (byName.get(key) ?? [undefined]).flatMap((data) => change(key, edit, data)),
  );
  return applySplices(xml, splices);
}
