import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type Arguments, type Terminal, UsageError } from './command.ts';
import { loadCatalog } from './load-catalog.ts';
import { MISREADINGS, printNotices } from './print-notices.ts';
import { loadState } from './state-on-disk.ts';

/** A resource folder and its state. One file will not do, since a record ties a text to its source. */
export async function loadFolder(args: Arguments, terminal: Terminal) {
  const loaded = await loadCatalog(args, terminal);
  if (args.path && (await stat(resolve(terminal.cwd, args.path))).isFile()) {
    throw new UsageError(`${args.path} is one file: name its resource folder.`);
  }
  printNotices(loaded, terminal, MISREADINGS);
  return { ...loaded, state: await loadState(loaded.root, terminal) };
}
