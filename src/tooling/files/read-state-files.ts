import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { SourceFile } from '../../catalog/catalog.ts';
import { assertFileSize } from '../../catalog/limits.ts';
import { isStatePath, STATE_FOLDER } from '../../workflow/state/state.ts';
import { throwDiskError } from './disk-error.ts';

/** The state files of the resource folder `dir`, for `readState`. */
export async function readStateFiles(dir: string): Promise<SourceFile[]> {
  const folder = join(dir, STATE_FOLDER);
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) =>
    error.code === 'ENOENT' ? [] : throwDiskError(folder, error),
  );
  const files: SourceFile[] = [];
  for (const path of names.map((name) => `${STATE_FOLDER}/${name}`).filter(isStatePath)) {
    const file = join(dir, path);
    const fail = (error: unknown) => throwDiskError(file, error);
    assertFileSize(file, (await stat(file).catch(fail)).size);
    files.push({ path, bytes: await readFile(file).catch(fail) });
  }
  return files;
}
