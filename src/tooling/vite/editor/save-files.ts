import { lstat, realpath } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { normalizePath } from 'vite';
import { readMessages } from '../../../catalog/formats/read-messages.ts';
import { isResourcePath } from '../../../catalog/resource-paths.ts';
import { isStatePath } from '../../../workflow/state/state.ts';
import { readState } from '../../../workflow/state/state-format.ts';
import { type Write, WriteConflict, writeFiles } from '../../files/write-files.ts';
import { Refusal } from './refusal.ts';

/** What could leave the folder on some system, or names a file that the folder's reader would pass over. */
const UNSAFE_PATH = /(^|\/)([./]|node_modules\/)|[\\:\p{Cc}]/u;

/** Where a path leads once every link is followed, though its end may not exist yet. A broken link leads nowhere. */
async function destination(path: string): Promise<string | undefined> {
  const exists = await lstat(path).catch(() => undefined);
  if (exists || dirname(path) === path) return realpath(path).catch(() => undefined);
  const parent = await destination(dirname(path));
  return parent && join(parent, basename(path));
}

async function confine(folder: string, path: string): Promise<string> {
  const isState = isStatePath(path);
  if (isState || (!UNSAFE_PATH.test(path) && isResourcePath(path))) {
    const [root, target] = await Promise.all([destination(folder), destination(join(folder, path))]);
    if (root && target?.startsWith(root + sep)) {
      if (isState ? normalizePath(relative(root, target)) === path : isResourcePath(target)) return target;
    }
  }
  throw new Refusal(403, `${path} is not a resource file inside the resource folder, so it is not saved.`);
}

/** Writes all of the files or none. Their paths are from `folder`. */
export async function saveFiles(folder: string, requested: readonly Write[]): Promise<void> {
  const writes: Write[] = [];
  for (const write of requested) {
    const path = await confine(folder, write.path);
    if (writes.some((other) => other.path === path)) {
      throw new Refusal(400, `${write.path} is a file that this save also writes under another name.`);
    }
    // One file that cannot be read would stop the whole app.
    if (isStatePath(write.path)) readState([write]);
    else readMessages(write);
    writes.push({ ...write, path });
  }
  try {
    await writeFiles(writes);
  } catch (error) {
    throw error instanceof WriteConflict ? new Refusal(409, 'A file has changed since it was read.') : error;
  }
}
