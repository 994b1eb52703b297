import type { Catalog } from '../../catalog/catalog.ts';
import { hashText } from './hash-text.ts';
import { entryHash, matchingRecord, NO_SOURCE, sourceHash, type TextPlace, writtenKeys } from './judge.ts';
import { addRecord, type Records, type State } from './state.ts';

/** A change to one message. With neither `text` nor `comment`, it accepts the text that is there. */
export interface Translation extends TextPlace {
  /** An empty one leaves the message untranslated. From an engine, it removes the key. */
  text?: string | undefined;
  comment?: string | undefined;
  /** The engine that made the text. Without one, it is a person's. */
  engine?: string | undefined;
  /** The `hashText` of the source that the text was made from, where that may not be today's. */
  source?: string | undefined;
  /** On accepting: accepts the findings too, until the text or its source changes. */
  waive?: boolean | undefined;
}

/** One record for each text of a culture: the one that it has, or else a person's, current as of now. */
export function presentRecords(catalog: Catalog, state: State, culture: string): Records {
  const records: Records = new Map();
  for (const resource of catalog.resources.values()) {
    const known = state.get(culture)?.records.get(resource.name);
    for (const message of resource.files.get(culture)?.messages.values() ?? []) {
      if (!message.text) continue;
      const text = hashText(message.text);
      const source = sourceHash(catalog, resource, message.key);
      const record = matchingRecord(known?.get(message.key) ?? [], text, source) ?? { source, text };
      // A source that `extract` has since moved out of the code is the one that the text was made from.
      addRecord(
        records,
        resource.name,
        message.key,
        record.source === NO_SOURCE ? { ...record, source } : record,
      );
    }
  }
  // The catalog may be a part of the folder, such as one file.
  for (const [name, byKey] of state.get(culture)?.records ?? []) {
    if (!catalog.resources.get(name)?.files.has(culture)) records.set(name, new Map(byKey));
  }
  return records;
}

/** Brings `records` up to date with one change. `catalog` holds the source as it is after all changes. */
export function recordTranslation(records: Records, catalog: Catalog, translation: Translation): void {
  const { culture, key, text, comment, engine, waive } = translation;
  const resource = catalog.resources.get(translation.resource);
  if (!resource) return;
  if (text !== undefined) {
    records.get(resource.name)?.delete(key);
    const source = translation.source ?? sourceHash(catalog, resource, key);
    if (text) addRecord(records, resource.name, key, { source, text: hashText(text), engine });
    return;
  }
  if (comment !== undefined) return;
  const byKey = records.get(resource.name);
  for (const form of writtenKeys(resource, culture, key)) {
    const [old] = byKey?.get(form) ?? [];
    if (!old) continue;
    const source = translation.source ?? sourceHash(catalog, resource, form);
    const entry = waive || old.waiver ? entryHash(catalog, resource, culture, form) : undefined;
    const waiver = waive || old.waiver === entry ? entry : undefined;
    byKey?.set(form, [{ source, text: old.text, waiver }]);
  }
}
