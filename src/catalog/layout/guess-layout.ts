import { groupBy } from '../group-by.ts';
import { cultureName } from './culture-name.ts';
import { dashedReadings } from './dashed-readings.ts';
import { type Evidence, judgeSiblings } from './judge-siblings.ts';
import { neutralPlacement, type Placement } from './placement.ts';
import { fileNameReading, folderReading, nameIn, type Reading, suffixReading } from './readings.ts';

/** `de/Name.de.json` names its culture twice, and its resource is `Name`. */
function withoutRepeatedFolder(path: string, placement: Placement): Placement {
  const {
    culture,
    pathPieces: [before = '', after = ''],
  } = placement;
  const segments = placement.resource.split('/');
  const depth = segments.slice(0, -1).findLastIndex((folder) => cultureName(folder)?.culture === culture);
  const [folder] = depth < 0 ? [] : folderReading(path, depth);
  if (!folder) return placement;
  return {
    resource: segments.toSpliced(depth, 1).join('/'),
    culture,
    pathPieces: [before.slice(0, folder.start), before.slice(folder.end), after],
  };
}

/** Finds each file's resource and culture from its path, its siblings and the keys they share. */
export function guessLayout(
  keysByPath: ReadonlyMap<string, () => string[]>,
  defaultCulture: string,
): Map<string, Placement> {
  const placed = new Map<string, Placement>();
  const paths = [...keysByPath.keys()];
  const open = () => paths.filter((path) => !placed.has(path));
  const plainlyNamed = groupBy(paths, (path) => neutralPlacement(path).resource);
  const keysIn = (path: string, resource: string) =>
    keysByPath
      .get(path)?.()
      .map((key) => `${resource}\0${key}`) ?? [];

  /** Judges the names that share a place, and hands each place's cultures to `accept`. */
  function judge(
    readings: Reading[],
    accept: (found: [Reading, string][]) => void,
    more?: Partial<Evidence>,
  ) {
    for (const group of groupBy(readings, ({ path, start }) => path.slice(0, start)).values()) {
      const siblings = new Map<string, () => string[]>();
      for (const [name, members] of groupBy(group, nameIn)) {
        siblings.set(name, () => members.flatMap(({ path, resource }) => keysIn(path, resource)));
      }
      const neutralKeys = () =>
        [...new Set(group.map(({ resource }) => resource))].flatMap((resource) =>
          (plainlyNamed.get(resource) ?? []).flatMap((path) => keysIn(path, resource)),
        );
      const cultures = judgeSiblings(siblings, { defaultCulture, neutralKeys, ...more });
      accept(
        group.flatMap((reading): [Reading, string][] => {
          const culture = cultures.get(nameIn(reading));
          return culture ? [[reading, culture]] : [];
        }),
      );
    }
  }

  function place(found: [Reading, string][]): void {
    for (const [{ path, resource, start, end }, culture] of found) {
      placed.set(path, { resource, culture, pathPieces: [path.slice(0, start), path.slice(end)] });
    }
  }

  function placeWithNeutrals(found: [Reading, string][]): void {
    place(found);
    for (const path of plainlyNamed.get(found[0]?.[0].resource ?? '') ?? []) {
      if (!placed.has(path)) placed.set(path, neutralPlacement(path));
    }
  }

  const several = (accept: typeof place) => (found: [Reading, string][]) => {
    if (found.length > 1) accept(found);
  };

  const dotted = paths.flatMap((path) => suffixReading(path, /.\.([^.]+)$/));
  judge(dotted, placeWithNeutrals, { trusted: true });
  for (const [first, second] of groupBy(placed, ([, { resource }]) => resource).values()) {
    // With a neutral file or another culture beside it, the folder is only part of the name.
    if (first && !second) placed.set(first[0], withoutRepeatedFolder(...first));
  }
  judge(open().map(fileNameReading), several(place));
  for (let depth = 0; ; depth++) {
    const readings = paths.flatMap((path) => folderReading(path, depth));
    if (readings.length === 0) break;
    judge(readings, (found) => {
      for (const inFolder of groupBy(found, ([reading]) => nameIn(reading)).values()) {
        const unclaimed = inFolder.filter(([{ path }]) => !placed.has(path));
        if (unclaimed.length * 2 >= inFolder.length) place(unclaimed);
      }
    });
  }
  judge(open().map(fileNameReading), place);
  // One dashed ending proves nothing (`user-id`, `how-to`), so this layout needs two cultures.
  judge(dashedReadings(open(), keysByPath), several(place));
  for (const path of open()) placed.set(path, neutralPlacement(path));
  return placed;
}
