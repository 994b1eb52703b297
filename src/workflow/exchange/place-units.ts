import type { Catalog, Resource } from '../../catalog/catalog.ts';
import { sourceEntries } from '../../catalog/checks/entries.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { splitPluralKey } from '../../catalog/messages/plural-keys.ts';
import { foldText } from './portable-text.ts';
import { entryId, parseStamp, type Stamp } from './stamp.ts';
import { type IncomingUnit, rawText, withoutCases } from './unit.ts';

/** A message of the source. */
export interface Entry {
  resource: Resource;
  key: string;
}

export interface PlacedUnit extends IncomingUnit {
  entry: Entry;
  /** Only if it is this entry's. */
  sent: Stamp | undefined;
}

/** Tools trim names, and change the white space in them. */
export const looseName = (name: string): string => foldText(name).replace(/\s+/g, ' ').trim();

/** The entries that a unit's name may be of: itself, without its cases, and without its plural form. */
function keysIn(name: string): string[] {
  const key = withoutCases(name);
  return [name, key, splitPluralKey(key)?.stem ?? key];
}

/** Finds each unit's message: by its stamp, by its name, or in another tool's own file by its source text. */
export function createPlacer(catalog: Catalog): (unit: IncomingUnit) => PlacedUnit | 'unknown' | 'ambiguous' {
  const entries = [...catalog.resources.values()].flatMap((resource) =>
    Array.from(sourceEntries(catalog, resource), ([key, forms]) => ({ resource, key, forms })),
  );
  const byId = new Map(entries.map((entry) => [entryId(entry.resource.name, entry.key), entry]));
  const byKey = groupBy(entries, ({ key }) => looseName(key));
  const texts = entries.flatMap((entry) => entry.forms.map(({ text }) => ({ entry, text })));
  const byText = groupBy(texts, ({ text }) => foldText(text));

  /** A format with no place for the resource has it before the name. */
  function splitResource({
    resource,
    name = '',
  }: IncomingUnit): [resource: string | undefined, name: string] {
    if (resource !== undefined) return [resource, name];
    const colon = name.indexOf(':');
    const prefix = name.slice(0, Math.max(colon, 0));
    return catalog.resources.has(prefix) ? [prefix, name.slice(colon + 1)] : [undefined, name];
  }

  function named(resource: string | undefined, name: string): Entry[] {
    for (const key of keysIn(name)) {
      const alike = (byKey.get(looseName(key)) ?? []).filter(
        (entry) => !resource || entry.resource.name === resource,
      );
      const exact = alike.filter((entry) => entry.key === key);
      if (alike.length > 0) return exact.length > 0 ? exact : alike;
    }
    return [];
  }

  function candidates(unit: IncomingUnit, stamp: Stamp | undefined, resource: string | undefined): Entry[] {
    const { name = '', source = '' } = unit;
    const stamped = stamp && byId.get(stamp.entry);
    // A row that was copied and given another key has a stamp that is not its own.
    const isOwn = stamped && (!name || keysIn(name).map(looseName).includes(looseName(stamped.key)));
    if (isOwn) return [stamped];
    if (resource && catalog.resources.has(resource)) return named(resource, name);
    if (stamp) return [];
    const found = named(undefined, name);
    const text = foldText(rawText(source));
    if (found.length === 1 || !text) return found;
    const sameText = new Set<Entry>(byText.get(text)?.map(({ entry }) => entry));
    const both = found.filter((entry) => sameText.has(entry));
    return both.length > 0 ? both : found.length > 0 ? found : [...sameText];
  }

  return (given) => {
    const [resource, name] = splitResource(given);
    const unit = { ...given, name };
    const stamp = parseStamp(unit.stamp);
    const [entry, rival] = candidates(unit, stamp, resource);
    if (!entry) return 'unknown';
    if (rival) return 'ambiguous';
    return { ...unit, entry, sent: stamp && byId.get(stamp.entry) === entry ? stamp : undefined };
  };
}
