import type { Catalog, Resource } from '../../catalog/catalog.ts';
import { entryKey, sourcesFor } from '../../catalog/checks/entries.ts';
import { PLURAL_FORMS, pluralKeys } from '../../catalog/messages/plural-keys.ts';
import { hashText } from './hash-text.ts';
import type { State, TextRecord } from './state.ts';

/** A text, or with a plural's stem as its key, all the forms of one. */
export interface TextPlace {
  resource: string;
  culture: string;
  key: string;
}

export interface Status {
  /** The source has changed since the text was made. */
  outdated: boolean;
  /** An engine made it, and no person has changed or accepted it. */
  unreviewed: boolean;
}

/** That of a key whose text is only in the code, or that has left the source. */
export const NO_SOURCE = hashText('');

/** Every culture is compared with the same source text. */
const hashes = new WeakMap<object, string>();

/** The hash of the source's text for a key. A plural form that the source lacks comes from its general one. */
export function sourceHash(catalog: Catalog, resource: Resource, key: string): string {
  const sources = sourcesFor(catalog, resource, key);
  const source =
    sources.find((form) => form.key === key) ??
    sources.find((form) => form.key.endsWith('_other')) ??
    sources[0];
  if (!source) return NO_SOURCE;
  const hash = hashes.get(source) ?? hashText(source.text);
  hashes.set(source, hash);
  return hash;
}

const stems = new WeakMap<Resource, Map<string, string[]>>();

/** The keys of each plural's forms, in CLDR's order. */
function formsByStem(resource: Resource): Map<string, string[]> {
  const known = stems.get(resource);
  if (known) return known;
  const plurals = pluralKeys(resource);
  const formsOf = (stem: string) =>
    PLURAL_FORMS.map((form) => `${stem}_${form}`).filter((key) => plurals.has(key));
  const found = new Map(Array.from(plurals.values(), ({ stem }) => [stem, formsOf(stem)]));
  stems.set(resource, found);
  return found;
}

/** The keys that have a text in the culture's own file: `key` itself, and its forms if it is a plural's stem. */
export function writtenKeys(resource: Resource, culture: string, key: string): string[] {
  const messages = resource.files.get(culture)?.messages;
  return [key, ...(formsByStem(resource).get(key) ?? [])].filter((each) => messages?.get(each)?.text);
}

/** Of a key's records, the one that describes its text: a current one if there is one, and a person's first. */
export function matchingRecord(
  records: readonly TextRecord[],
  text: string,
  source: string,
): TextRecord | undefined {
  const rank = (record: TextRecord) =>
    Number(record.source === source) * 4 + Number(!record.engine) * 2 + Number(!!record.waiver);
  return records.filter((record) => record.text === text).sort((a, b) => rank(b) - rank(a))[0];
}

/** The record of exactly this key's text. A text with none is a person's, and current. */
export function recordOf(catalog: Catalog, state: State, place: TextPlace): TextRecord | undefined {
  const records = state.get(place.culture)?.records.get(place.resource)?.get(place.key);
  const resource = catalog.resources.get(place.resource);
  const text = resource?.files.get(place.culture)?.messages.get(place.key)?.text;
  if (!records || !resource || !text) return undefined;
  return matchingRecord(records, hashText(text), sourceHash(catalog, resource, place.key));
}

/** The status of a text. A plural is outdated or unreviewed if any of its forms is. */
export function statusOf(catalog: Catalog, state: State, place: TextPlace): Status {
  const status = { outdated: false, unreviewed: false };
  const resource = catalog.resources.get(place.resource);
  if (!resource || !state.has(place.culture)) return status;
  for (const key of writtenKeys(resource, place.culture, place.key)) {
    const record = recordOf(catalog, state, { ...place, key });
    if (!record) continue;
    const source = sourceHash(catalog, resource, key);
    status.outdated ||= source !== record.source && source !== NO_SOURCE && record.source !== NO_SOURCE;
    status.unreviewed ||= !!record.engine;
  }
  return status;
}

/** Covers every form on both sides, since a finding may be about a form that is not there. */
export function entryHash(catalog: Catalog, resource: Resource, culture: string, key: string): string {
  const messages = resource.files.get(culture)?.messages;
  const own = writtenKeys(resource, culture, entryKey(resource, key)).map((each) => messages?.get(each));
  const forms = [...own, ...sourcesFor(catalog, resource, key)];
  return hashText(forms.map((form) => `${form?.key}\0${form?.text}`).join('\0'));
}

/** Whether a person has accepted the findings of this text, as it and its source now are. */
export function isWaived(catalog: Catalog, state: State, place: TextPlace): boolean {
  const resource = catalog.resources.get(place.resource);
  if (!resource || !state.has(place.culture)) return false;
  return writtenKeys(resource, place.culture, place.key).some((key) => {
    const waiver = recordOf(catalog, state, { ...place, key })?.waiver;
    return !!waiver && waiver === entryHash(catalog, resource, place.culture, key);
  });
}
