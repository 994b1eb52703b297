import { resolve } from 'node:path';
import type { State } from '../../workflow/state/state.ts';
import { readState } from '../../workflow/state/state-format.ts';
import type { FileWrite } from '../../workflow/state/write-translations.ts';
import { readStateFiles } from '../files/read-state-files.ts';
import { writeFiles } from '../files/write-files.ts';
import type { Terminal } from './command.ts';

/** The state of the folder that `loadCatalog` gave as `root`. */
export async function loadState(root: string, { cwd }: Terminal): Promise<State> {
  return readState(await readStateFiles(resolve(cwd, root)), root);
}

/** Puts what `writeTranslations` gave on disk, unless a file has changed since it was read. */
export function saveWrites(writes: readonly FileWrite[], root: string, { cwd }: Terminal): Promise<void> {
  return writeFiles(writes.map((write) => ({ ...write, path: resolve(cwd, root, write.path) })));
}
