import {
  type Catalog,
  formatOf,
  type Message,
  type Resource,
  type ResourceFile,
} from '../../catalog/catalog.ts';
import { ownFile } from '../../catalog/editing/edit-messages.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { itemsOf } from '../../catalog/messages/items-of.ts';
import { syntaxFor } from '../../catalog/read-catalog.ts';
import { type FileDraft, fileDrafts, messageEdits, pathOf } from './file-drafts.ts';
import type { PlacedEdit } from './place.ts';
import { sameItems } from './same-items.ts';

function emptyFile(catalog: Catalog, draft: FileDraft): ResourceFile {
  const path = pathOf(catalog, draft);
  const format = formatOf(path) ?? 'json';
  return {
    path,
    format,
    shownPath: path,
    pathPieces: [path],
    bytes: new Uint8Array(),
    syntax: syntaxFor(catalog.options, draft.resource, format),
    culture: draft.culture,
    messages: new Map(),
  };
}

function overlayFile(catalog: Catalog, draft: FileDraft): ResourceFile {
  const file = ownFile(catalog, draft.resource, draft.culture) ?? emptyFile(catalog, draft);
  const source = ownFile(catalog, draft.resource, catalog.defaultCulture);
  const messages = new Map(file.messages);
  for (const { key, text, comment } of messageEdits(draft)) {
    const old: Message = messages.get(key) ?? {
      key,
      path: [key],
      text: '',
      comment: undefined,
      line: 1,
      column: 1,
    };
    const items = text === undefined ? old.items : itemsOf(text, old, source?.messages.get(key));
    messages.set(key, { ...old, items, text: text ?? old.text, comment: comment ?? old.comment });
  }
  return { ...file, messages };
}

/**
 * Gives the catalog as it would be read with the edits saved, but for the files' bytes. A file or a resource
 * whose edits are as they were stays the same object, so whatever is cached for it still holds.
 */
export function createOverlay(base: Catalog) {
  const files = new Map<string, { edits: string; file: ResourceFile }>();
  const resources = new Map<string, { edited: ResourceFile[]; resource: Resource }>();

  function fileFor(draft: FileDraft): ResourceFile {
    const id = `${draft.culture} ${draft.resource}`;
    const edits = JSON.stringify(messageEdits(draft));
    const known = files.get(id);
    const file = known?.edits === edits ? known.file : overlayFile(base, draft);
    files.set(id, { edits, file });
    return file;
  }

  function resourceFor(name: string, edited: ResourceFile[]): Resource {
    const known = resources.get(name);
    if (known && sameItems(known.edited, edited)) return known.resource;
    const { files: saved, sourceCulture = base.defaultCulture } = base.resources.get(name) ?? {};
    const resource = { name, sourceCulture, files: new Map(saved) };
    for (const file of edited) resource.files.set(file.culture, file);
    resources.set(name, { edited, resource });
    return resource;
  }

  return (edits: readonly PlacedEdit[], cultures: string[]): Catalog => {
    const all = new Map(base.resources);
    for (const [name, drafts] of groupBy(fileDrafts(edits), ({ resource }) => resource)) {
      all.set(name, resourceFor(name, drafts.map(fileFor)));
    }
    return { ...base, cultures, resources: all };
  };
}
