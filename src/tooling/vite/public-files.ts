import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { normalizePath } from 'vite';
import { formatOf } from '../../catalog/catalog.ts';
import { STATE_FOLDER } from '../../workflow/state/state.ts';
import type { Files } from './output-files.ts';

export const isResourceFile = (file: string, folder: string): boolean =>
  file.startsWith(folder + sep) && !!formatOf(file);

/** The public folder's files by their paths, but for the resource files, which go out as bundles. */
export async function readPublicFiles(publicDir: string, resourceFolder: string): Promise<Files> {
  const files: Files = new Map();
  for (const path of existsSync(publicDir) ? (await readdir(publicDir, { recursive: true })).sort() : []) {
    const file = join(publicDir, path);
    // Translation state is the team's own, in whichever resource folder it lies.
    if (path.split(sep).includes(STATE_FOLDER)) continue;
    if (isResourceFile(file, resourceFolder) || !(await stat(file)).isFile()) continue;
    files.set(normalizePath(relative(publicDir, file)), await readFile(file));
  }
  return files;
}

export async function writePublicFiles(outDir: string, files: Files): Promise<void> {
  for (const [path, source] of files) {
    const file = resolve(outDir, path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, source);
  }
}
