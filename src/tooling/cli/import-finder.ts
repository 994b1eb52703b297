import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { parse } from 'jsonc-parser';
import type { Alias } from 'vite';
import { attempt } from '../../runtime/platform.ts';

const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.json'];
const INDEXES = ['.ts', '.tsx', '.js', '.jsx'].map((ending) => `/index${ending}`);

const isFile = (path: string) => !!attempt(() => statSync(path).isFile());

function fileAt(path: string): string | undefined {
  // TypeScript lets `./a.js` stand for `./a.ts`.
  const starts = [path, path.replace(/\.[cm]?jsx?$/, '')];
  return starts.flatMap((start) => [...ENDINGS, ...INDEXES].map((end) => start + end)).find(isFile);
}

/** The `paths` of the TypeScript configs in a folder, which Vite can be told to follow. */
function typeScriptAliases(root: string): Alias[] {
  const configs = (attempt(() => readdirSync(root)) ?? []).filter((name) =>
    /^[tj]sconfig\b.*\.json$/.test(name),
  );
  return configs.flatMap((name) => {
    const { baseUrl = '.', paths = {} } =
      parse(readFileSync(join(root, name), 'utf8'))?.compilerOptions ?? {};
    return Object.entries<string[]>(paths).flatMap(([pattern, targets]) =>
      targets.map((target) => ({
        find: pattern.replace(/\/\*$/, ''),
        replacement: resolve(root, baseUrl, target.replace(/\/\*$/, '')),
      })),
    );
  });
}

function matches({ find }: Alias, specifier: string): boolean {
  if (typeof find !== 'string') return specifier.search(find) >= 0;
  return specifier === find || specifier.startsWith(find.endsWith('/') ? find : `${find}/`);
}

/** The folder of a package that is linked in, as those of a workspace are. An installed one is not the app's code. */
function linkedPackage(specifier: string, folder: string): string | undefined {
  const [name = ''] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  if (!name || name === 'patois') return undefined;
  const real = attempt(() => realpathSync(join(folder, 'node_modules', name)));
  if (real) return real.split(sep).includes('node_modules') ? undefined : real;
  return dirname(folder) === folder ? undefined : linkedPackage(specifier, dirname(folder));
}

/**
 * Gives the files of the app's own that an import may lead to, or their folder if it is of a pattern or a
 * linked package. All paths are absolute.
 */
export function createImportFinder(root: string, viteAliases: readonly Alias[] = []) {
  const aliases = [...viteAliases, ...typeScriptAliases(root)];

  function placesOf(specifier: string, importer: string, isAliased: boolean): string[] {
    if (specifier.startsWith('.')) return [resolve(dirname(importer), specifier)];
    // In code, an absolute path starts at Vite's root. An alias may also give one that starts at the disk's.
    if (isAbsolute(specifier))
      return isAliased ? [join(root, specifier), specifier] : [join(root, specifier)];
    const linked = linkedPackage(specifier, dirname(importer));
    return linked ? [join(linked, '*')] : [];
  }

  return (written: string, importer: string): string[] => {
    const specifier = written.replace(/\?.*/, '');
    const aliased = aliases
      .filter((alias) => matches(alias, specifier))
      .map(({ find, replacement }) => specifier.replace(find, replacement));
    return [specifier, ...aliased].flatMap((each) => {
      const places = placesOf(each.replace(/[*{].*/, '*'), importer, each !== specifier);
      return places.flatMap((place) => (place.endsWith('*') ? dirname(place) : (fileAt(place) ?? [])));
    });
  };
}
