import { type Catalog, NEUTRAL, type Resource, type ResourceFile } from '../../catalog.ts';
import { quote } from '../../catalog-error.ts';
import { groupBy } from '../../group-by.ts';
import { isLanguageName } from '../../layout/language-names.ts';
import { withoutExtension } from '../../layout/placement.ts';
import { type Notice, noticeIn } from './notice.ts';

/** Unrelated pages share a `title` and a `description`, but hardly this many keys and no others. */
const TELLING_KEYS = 5;

/** A path without its extension, with a gap where a culture's name could stand. */
const gapped = (stem: string, start: number, end: number) => `${stem.slice(0, start)}*${stem.slice(end)}`;

/** The places in which a name that was not recognized may stand: a folder, the file's name, or its ending. */
function gapsIn(path: string): { gap: string; name: string }[] {
  const stem = withoutExtension(path);
  const nameStart = stem.lastIndexOf('/') + 1;
  const segments = Array.from(stem.matchAll(/[^/]+/g), ({ 0: name, index }) => ({ name, index }));
  const endings = Array.from(stem.matchAll(/[-_. ]/g), ({ index }) => index + 1)
    .filter((index) => index > nameStart + 1)
    .map((index) => ({ name: stem.slice(index), index }));
  return [...segments, ...endings].map(({ name, index }) => ({
    name,
    gap: gapped(stem, index, index + name.length),
  }));
}

/** The places in which a translation of this file would have its culture. */
function cultureGaps({ path, pathPieces, culture }: ResourceFile): string[] {
  if (culture !== NEUTRAL) return [withoutExtension(pathPieces.join('*'))];
  const stem = withoutExtension(path);
  return [...['.', '-', '_'].map((separator) => `${stem}${separator}*`), `*/${stem}`];
}

const sharedKeys = (a: ResourceFile, b: ResourceFile) =>
  [...a.messages.keys()].filter((key) => b.messages.has(key)).length;

const hasKeysOf = (file: ResourceFile, other: ResourceFile) =>
  other !== file && sharedKeys(file, other) * 2 > file.messages.size;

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
    alone.flatMap(({ file, gaps }) => gaps.map(({ gap }) => ({ gap, file }))),
    ({ gap }) => gap,
  );
  const keyLists = groupBy(alone, ({ file }) => JSON.stringify([...file.messages.keys()].sort()));

  function findSibling(file: ResourceFile, { gap, name }: { gap: string; name: string }) {
    const candidates = [translated.get(gap), isLanguageName(name) ? peers.get(gap) : []];
    return candidates.flatMap((group) => group ?? []).find((other) => hasKeysOf(file, other.file))?.file;
  }

  /** In a folder with no cultures at all, the only evidence is that files have the very same keys. */
  function findDouble(file: ResourceFile) {
    if (catalog.cultures.length > 1 || file.messages.size < TELLING_KEYS) return undefined;
    const [first] = keyLists.get(JSON.stringify([...file.messages.keys()].sort())) ?? [];
    return first?.file === file ? undefined : first?.file;
  }

  return alone.flatMap(({ resource, file, gaps }) => {
    const sibling = gaps.map((gap) => findSibling(file, gap)).find(Boolean) ?? findDouble(file);
    if (!sibling) return [];
    const cause = `The file has the keys of ${sibling.shownPath}, but no culture was found in its name, so it is read as the ${catalog.defaultCulture} text of a resource ${quote(resource.name)}`;
    const fix = 'If it is a translation, name it with a tag such as pt-BR, or set the option pattern';
    return [noticeIn(resource, file, { kind: 'culture', cause, fix })];
  });
}
