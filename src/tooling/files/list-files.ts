import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isSkipped } from '../../catalog/resource-paths.ts';
import { throwDiskError } from './disk-error.ts';

export interface ListedFile {
  /** Relative, with forward slashes. */
  path: string;
  size: number;
}

/** The files under `dir` that `wanted` accepts by relative path. Links are followed, but not in circles. */
export async function* listFiles(
  dir: string,
  wanted: (path: string) => boolean,
  { skipBrokenLinks = false } = {},
): AsyncGenerator<ListedFile> {
  async function* walk(folder: string, ancestors: readonly string[]): AsyncGenerator<ListedFile> {
    const place = join(dir, folder);
    const fail = (error: unknown) => throwDiskError(place, error);
    const real = await realpath(place).catch(fail);
    if (ancestors.includes(real)) return;
    for (const entry of await readdir(place, { withFileTypes: true }).catch(fail)) {
      const path = folder + entry.name;
      if (isSkipped(entry.name) || (entry.isFile() && !wanted(path))) continue;
      // A broken link matters only if it stands for a file that is wanted.
      const found = await stat(join(dir, path)).catch((error: unknown) =>
        wanted(path) && !skipBrokenLinks ? throwDiskError(join(dir, path), error) : undefined,
      );
      if (found?.isDirectory()) yield* walk(`${path}/`, [...ancestors, real]);
      else if (found?.isFile() && wanted(path)) yield { path, size: found.size };
    }
  }
  yield* walk('', []);
}
