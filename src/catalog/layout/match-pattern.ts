import { DEFAULT_RESOURCE } from '../catalog.ts';
import { CatalogError } from '../catalog-error.ts';
import { cultureName } from './culture-name.ts';
import { EXTENSION, neutralPlacement, type Placement, resourceName, withoutExtension } from './placement.ts';

const TAG_SHAPE = '[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\\d{3}|ch[st]))?';

/** For spellings such as `ptBR`. It fits any word, so it is tried last and `cultureName` decides. */
const ANY_SHAPE = '[a-z]{2,3}[\\w@-]{2,9}';

/** From the shortest name to the longest: `my-app-de` is `my` in `app-DE`, or `my-app` in `de`. */
function compile(pattern: string, shape: string): RegExp[] {
  const pieces = pattern
    .replace(/^\.\//, '')
    .replace(EXTENSION, '')
    .split(/(\{name\}|\{culture\})/);
  if (!pieces.includes('{culture}')) {
    throw new CatalogError([
      { cause: `The pattern "${pattern}" has no {culture}`, fix: 'Write one such as {name}-{culture}.json' },
    ]);
  }
  return ['.+?', '.+'].map((name) => {
    const source = pieces.map((piece, index) => {
      if (index % 2 === 0) return piece.replace(/[^\w/]/g, '\\$&');
      const group = piece.slice(1, -1);
      if (pieces.indexOf(piece) < index) return `\\k<${group}>`;
      return `(?<${group}>${group === 'name' ? name : shape})`;
    });
    return new RegExp(`^(?<folder>(?:[^/]+/)*?)${source.join('')}$`, 'id');
  });
}

function match(path: string, expression: RegExp): (Placement & { known: boolean }) | undefined {
  const found = expression.exec(withoutExtension(path));
  const { folder, name = DEFAULT_RESOURCE, culture = '' } = found?.groups ?? {};
  const named = cultureName(culture);
  const span = found?.indices?.groups?.culture;
  if (!named || !span) return undefined;
  const pathPieces = [path.slice(0, span[0]), path.slice(span[1])];
  return { ...named, resource: resourceName(folder + name), pathPieces };
}

/** Places the files that `pattern` matches, at any depth and in either format, and their neutral files. */
export function matchPattern(paths: readonly string[], pattern: string): Map<string, Placement> {
  const [usual, unusual] = [compile(pattern, TAG_SHAPE), compile(pattern, ANY_SHAPE)];
  const placed = new Map<string, Placement>();
  for (const path of paths) {
    const readings = usual.map((expression) => match(path, expression));
    const best =
      readings.find((reading) => reading?.known) ??
      readings.findLast(Boolean) ??
      unusual.map((expression) => match(path, expression)).find((reading) => reading?.known);
    if (best) placed.set(path, best);
  }
  // `sign-in.json` fits `{name}-{culture}.json`, but beside `sign-in-de.json` it is the neutral file.
  const resources = new Set([...placed.values()].map(({ resource }) => resource));
  for (const path of paths) {
    const neutral = neutralPlacement(path);
    if (resources.has(neutral.resource)) placed.set(path, neutral);
  }
  return placed;
}
