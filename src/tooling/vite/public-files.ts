import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { normalizePath } from 'vite';
import { formatOf } from '../../catalog/catalog.ts';
import { STATE_FOLDER } from '../../workflow/state/state.ts';
import type { Files } from './output-files.ts';

export const isResourceFile = (file: string, folder: string): boolean =>
  file.startsWith(folder + sep) && !!formatOf(file);

const COMPRESSED = /\.(gz|gzip|br|zst|zstd|deflate|bz2|xz|zip)$/i;

/** A resource file, a compressed copy of one, or anything hidden in their folder. */
function staysBehind(file: string, folder: string, publicDir: string): boolean {
  if (isResourceFile(file.replace(COMPRESSED, ''), folder)) return true;
  // Where the public folder itself holds the resources, its `.well-known` and `.htaccess` are for the host.
  if (folder === resolve(publicDir)) return false;
  return file.startsWith(folder + sep) && /(^|\/)\./.test(normalizePath(relative(folder, file)));
}

/** The public folder's files by their paths, but for the resource files, which go out as bundles. */
export async function readPublicFiles(publicDir: string, resourceFolder: string): Promise<Files> {
  const files: Files = new Map();
  for (const path of existsSync(publicDir) ? (await readdir(publicDir, { recursive: true })).sort() : []) {
    const file = join(publicDir, path);
    // Translation state is the team's own, in whichever resource folder it lies.
    if (path.split(sep).includes(STATE_FOLDER)) continue;
    if (staysBehind(file, resourceFolder, publicDir) || !(await stat(file)).isFile()) continue;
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
