import { type Catalog, NEUTRAL, type Resource, type ResourceFile } from '../../catalog.ts';
import { quote } from '../../catalog-error.ts';
import { groupBy } from '../../group-by.ts';
import { cultureName, isUsualRegion } from '../../layout/culture-name.ts';
import { isLanguageName } from '../../layout/language-names.ts';
import { withoutExtension } from '../../layout/placement.ts';
import { type Notice, noticeIn } from './notice.ts';

/** Unrelated pages share a `title` and a `description`, but hardly this many keys and no others. */
const TELLING_KEYS = 5;

interface Gap {
  /** A path without its extension, and with `*` where a culture's name could stand. */
  gap: string;
  /** What stands there. */
  name: string;
}

const gapped = (stem: string, start: number, end: number) => `${stem.slice(0, start)}*${stem.slice(end)}`;

function isKnownCulture(name: string): boolean {
  const named = cultureName(name);
  return !!named?.known && isUsualRegion(named.culture);
}

/** Cultures inside a longer name, as in `de.lproj`, `values-pt-rBR` and `de-common`. */
function innerNames(stem: string): { name: string; index: number }[] {
  const words = [...stem.matchAll(/[^-_. /]+/g)];
  return words.flatMap(({ index }, first) =>
    words
      .slice(first, first + 3)
      .map((last) => ({ name: stem.slice(index, last.index + last[0].length), index }))
      .filter(({ name }) => isKnownCulture(name))
      .reverse(),
  );
}

/** The places in which a name that was not recognized may stand: a folder, the file's name, or a part of one. */
function gapsIn(path: string): Gap[] {
  const stem = withoutExtension(path);
  const nameStart = stem.lastIndexOf('/') + 1;
  const segments = Array.from(stem.matchAll(/[^/]+/g), ({ 0: name, index }) => ({ name, index }));
  const endings = Array.from(stem.matchAll(/[-_. ]/g), ({ index }) => index + 1)
    .filter((index) => index > nameStart + 1)
    .map((index) => ({ name: stem.slice(index), index }));
  return [...segments, ...endings, ...innerNames(stem)].map(({ name, index }) => ({
    name,
    gap: gapped(stem, index, index + name.length),
  }));
}

/** The places in which a translation of this file would have its culture. */
function cultureGaps({ path, pathPieces, culture }: ResourceFile): string[] {
  if (culture !== NEUTRAL) return [withoutExtension(pathPieces.join('*'))];
  const stem = withoutExtension(path);
  const ends = Array.from(stem.matchAll(/\/|$/g), ({ index }) => index);
  const suffixed = ends.flatMap((end) =>
    ['.', '-', '_'].map((separator) => `${stem.slice(0, end)}${separator}*${stem.slice(end)}`),
  );
  return [...suffixed, `*/${stem}`];
}

const sharedKeys = (a: ResourceFile, b: ResourceFile) =>
  [...a.messages.keys()].filter((key) => b.messages.has(key)).length;

const hasKeysOf = (file: ResourceFile, other: ResourceFile) =>
  other !== file && sharedKeys(file, other) * 2 > file.messages.size;

const keyListOf = ({ messages }: ResourceFile) => JSON.stringify([...messages.keys()].sort());

const isAlone = ({ files }: Resource) => files.size === 1 && files.has(NEUTRAL);

/** Neutral files that look like another file's translation, under a name that was not taken for a culture. */
export function findStrays(catalog: Catalog): Notice[] {
  const resources = [...catalog.resources.values()];
  const files = resources.flatMap((resource) => [...resource.files.values()]);
  const alone = resources.filter(isAlone).flatMap((resource) => {
    const file = resource.files.get(NEUTRAL);
    return file ? [{ resource, file, gaps: gapsIn(file.path) }] : [];
  });
  const translated = groupBy(
    files.flatMap((file) => cultureGaps(file).map((gap) => ({ gap, file }))),
    ({ gap }) => gap,
  );
  const peers = groupBy(
    alone.flatMap(({ file, gaps }) => gaps.map((gap) => ({ ...gap, file }))),
    ({ gap }) => gap,
  );
  const keyLists = groupBy(alone, ({ file }) => keyListOf(file));

  function standsAmongSiblings(file: ResourceFile, { gap, name }: Gap): boolean {
    const isCulture = isKnownCulture(name);
    const isPeer = (other: Gap) => !isCulture || isKnownCulture(other.name);
    const named = isCulture || isLanguageName(name) ? peers.get(gap)?.filter(isPeer) : [];
    const candidates = [translated.get(gap), named];
    return candidates.some((group) => group?.some((other) => hasKeysOf(file, other.file)));
  }

  /** In a folder with no cultures at all, the only evidence is that files have the very same keys. */
  function hasDouble(file: ResourceFile): boolean {
    if (catalog.cultures.length > 1 || file.messages.size < TELLING_KEYS) return false;
    return keyLists.get(keyListOf(file))?.[0]?.file !== file;
  }

  return alone.flatMap(({ resource, file, gaps }) => {
    const name =
      gaps.find((gap) => standsAmongSiblings(file, gap))?.name ?? (hasDouble(file) && resource.name);
    if (!name) return [];
    const cause = `The file has its siblings' keys, but ${quote(name)} is not taken for a culture, so it is a resource of its own in ${catalog.defaultCulture}`;
    const fix = 'If it is a translation, name it with a tag such as pt-BR, or set the option pattern';
    return [noticeIn(resource, file, { kind: 'culture', cause, fix })];
  });
}
