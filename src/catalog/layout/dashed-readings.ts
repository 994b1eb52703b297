import { groupBy } from '../group-by.ts';
import { cultureName, isUsualRegion } from './culture-name.ts';
import { resourceName, withoutExtension } from './placement.ts';
import { fileNameStart, nameIn, type Reading, suffixReading } from './readings.ts';

/** An ending as BCP 47 spells it, with a language of two letters. */
const PLAIN_ENDING = /^.+?[-_]([a-z]{2}(?:[-_][A-Z][a-z]{3})?(?:[-_](?:[A-Z]{2}|\d{3}))?)$/;

/** Each ending after a dash or an underscore that is a well-known culture in any spelling, longest first. */
function knownEndings(path: string): Reading[] {
  const stem = withoutExtension(path);
  return Array.from(stem.matchAll(/[-_]/g), ({ index }) => index)
    .filter((cut) => cut > fileNameStart(path))
    .map((cut) => ({ path, resource: resourceName(stem.slice(0, cut)), start: cut + 1, end: stem.length }))
    .filter((reading) => {
      const named = cultureName(nameIn(reading));
      return named?.known && isUsualRegion(named.culture);
    });
}

/**
 * How to read names such as `shop-de.json`. Endings like `pt-br` and `fil` are as likely to be words, so they
 * count only where the file has the keys of another with the same beginning.
 */
export function dashedReadings(
  paths: readonly string[],
  keysByPath: ReadonlyMap<string, () => string[]>,
): Reading[] {
  const endings = new Map(paths.map((path) => [path, knownEndings(path)]));
  const neutrals = paths.map((path) => ({ path, resource: resourceName(withoutExtension(path)) }));
  const relatives = groupBy([...neutrals, ...[...endings.values()].flat()], ({ resource }) => resource);
  const keysOf = (path: string) => keysByPath.get(path)?.() ?? [];

  function translatesRelative({ path, resource }: Reading): boolean {
    const keys = new Set(keysOf(path));
    const others = relatives.get(resource)?.filter((other) => other.path !== path) ?? [];
    return others.some((other) => {
      const shared = keysOf(other.path).filter((key) => keys.has(key));
      return keys.size === 0 || shared.length * 2 > keys.size;
    });
  }

  return paths.flatMap((path) => {
    const [plain] = suffixReading(path, PLAIN_ENDING);
    const longer = endings.get(path)?.filter(({ start }) => !plain || start < plain.start);
    return longer?.find(translatesRelative) ?? plain ?? [];
  });
}
