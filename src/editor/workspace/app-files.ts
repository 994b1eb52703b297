import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { readCatalog } from '../../catalog/read-catalog.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { readState } from '../../workflow/state/state-format.ts';
import type { DraftStore } from '../drafts/draft-store.ts';
import type { AppFolder } from '../files/app-folder.ts';
import { pack, unpackFiles } from '../files/packed-file.ts';
import { parseAhead, readParsed } from '../files/parse-ahead.ts';
import { isInConflict } from './place.ts';
import { pendingAcceptances } from './review.ts';
import { createWorkspace, type Workspace } from './workspace.ts';
import { changedFiles } from './written-files.ts';

/** `changed`: a file on disk was not as it had been read, so nothing was written and it was read again. */
export type SaveOutcome = 'saved' | 'changed';

export interface AppFiles {
  workspace: Workspace;
  /** Why the folder could not be read again after a change. The last good state stays. */
  problem: ReadonlySignal<string | undefined>;
  /** In a dev server only. Edits that are in conflict stay in the draft. */
  save: (() => Promise<SaveOutcome>) | undefined;
}

export async function openAppFiles(owner: Owner, folder: AppFolder, drafts: DraftStore): Promise<AppFiles> {
  async function read() {
    const packed = await folder.read();
    const files = unpackFiles(packed.files);
    await parseAhead(owner, files);
    return {
      catalog: readCatalog(files, packed.options, readParsed),
      state: packed.state && readState(unpackFiles(packed.state)),
    };
  }
  const reading = signal(await read());
  const base = computed(() => reading.value.catalog);
  const state = computed(() => reading.value.state);
  const problem = signal<string | undefined>(undefined);
  const workspace = createWorkspace(owner, 'app', base, drafts, state);
  // Only now are the files known to be current. Later, another tab may be a deploy ahead of this one.
  drafts.ready.then(workspace.prune);

  // A save and the reads around it take turns, or the save's own change would look like somebody else's.
  let queue: Promise<unknown> = Promise.resolve();
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  async function reread(alongside?: () => void): Promise<void> {
    const outcome = await read().catch((error: Error) => error);
    batch(() => {
      problem.value = outcome instanceof Error ? outcome.message : undefined;
      if (outcome instanceof Error) return;
      reading.value = outcome;
      alongside?.();
    });
  }

  async function save(): Promise<SaveOutcome> {
    const catalog = base.peek();
    const edits = workspace.edits.peek().filter((edit) => !isInConflict(catalog, edit));
    workspace.settle();
    const accepted = pendingAcceptances(workspace);
    const writes = changedFiles(workspace, edits, accepted).map(({ path, bytes, before }) => ({
      path,
      bytes: pack(bytes),
      before: before && pack(before),
    }));
    const saved = await folder.save?.(writes);
    await reread(() => saved && workspace.markSaved(edits, accepted));
    return saved ? 'saved' : 'changed';
  }

  folder.onChange?.(() => owner.ended || inTurn(reread));
  return { workspace, problem, save: folder.save && (() => inTurn(save)) };
}
