import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Catalog, CatalogOptions, SourceFile } from '../../catalog/catalog.ts';
import { CatalogError, type Problem } from '../../catalog/catalog-error.ts';
import { requireFormat } from '../../catalog/formats/read-messages.ts';
import { assertFileSize } from '../../catalog/limits.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { watch } from '../../runtime/background/subscriptions.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { type Change, idOf, type Keys, type ReadingOptions } from '../drafts/draft-format.ts';
import type { DraftStore } from '../drafts/draft-store.ts';
import { indexAhead, parseAhead, readParsed } from '../files/parse-ahead.ts';
import type { PickedFile } from '../files/picked-files.ts';
import { sameItems } from './same-items.ts';
import { createWorkspace, type Workspace } from './workspace.ts';

/** The files that the translator brought. They are kept with the drafts, which mean nothing without them. */
export interface OpenedFiles {
  workspace: Workspace;
  files: ReadonlySignal<SourceFile[]>;
  options: ReadonlySignal<ReadingOptions>;
  /** Whether files are being parsed. The workspace has the earlier ones until then. */
  busy: ReadonlySignal<boolean>;
  /** Of stored files, which another tab or release may have put there. */
  problems: ReadonlySignal<readonly Problem[]>;
  /** Keeps the workspace in step with the stored files for as long as `reader` lives. */
  keepRead(reader: Owner): Promise<void>;
  /** Adds the files that can be read, each in place of any with its path, and tells what is wrong with the rest. */
  open(picked: readonly PickedFile[]): Promise<Problem[]>;
  configure(options: ReadingOptions): void;
  close(): void;
}

interface Reading {
  catalog: Catalog;
  accepted: SourceFile[];
  problems: Problem[];
}

const OPTIONS_KEY: Readonly<Keys['options']> = ['options', 'opened'];

function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof CatalogError) return error.problems;
  throw error;
}

/** Leaves out the files that have problems. */
function readLeniently(files: SourceFile[], options: CatalogOptions): Reading {
  try {
    return { catalog: readCatalog(files, options, readParsed), accepted: files, problems: [] };
  } catch (error) {
    const problems = problemsOf(error);
    const faulty = new Set(problems.map(({ file }) => file));
    const rest = files.filter(({ path }) => !faulty.has(path));
    // A problem that is in no file is in the options.
    const reading = readLeniently(rest, rest.length < files.length ? options : {});
    return { ...reading, problems: [...problems, ...reading.problems] };
  }
}

export function createOpenedFiles(owner: Owner, drafts: DraftStore): OpenedFiles {
  const files = computed(() =>
    [...drafts.records.file.value.values()].flatMap(([[, workspace, path], { bytes }]) =>
      workspace === 'opened' ? [{ path, bytes }] : [],
    ),
  );
  const options = computed(() => drafts.records.options.value.get(idOf(OPTIONS_KEY))?.[1] ?? {});

  // Files are read to judge them, and again when they are shown and when they are stored. Once is enough.
  let last: { inputs: unknown[]; reading: Reading } | undefined;
  function read(all: SourceFile[], { defaultCulture, syntax, dialect }: ReadingOptions): Reading {
    const inputs = [defaultCulture, syntax, dialect, ...all.map(({ bytes }) => bytes)];
    if (!last || !sameItems(inputs, last.inputs)) {
      last = { inputs, reading: readLeniently(all, { defaultCulture, syntax, dialect }) };
    }
    return last.reading;
  }
  const reading = signal(read([], {}));
  const parsing = signal(0);

  async function readAhead(all: SourceFile[]): Promise<Reading> {
    parsing.value++;
    try {
      await parseAhead(owner, all);
      const outcome = read(all, options.peek());
      await indexAhead(owner, outcome.catalog);
      return outcome;
    } finally {
      parsing.value--;
    }
  }

  async function follow(): Promise<void> {
    const stored = files.peek();
    await readAhead(stored);
    if (stored === files.peek()) reading.value = read(stored, options.peek());
  }

  const base = computed(() => reading.value.catalog);
  const workspace = createWorkspace(owner, 'opened', base, drafts);

  async function open(picked: readonly PickedFile[]): Promise<Problem[]> {
    const problems: Problem[] = [];
    const fresh: SourceFile[] = [];
    for (const { path, file } of picked) {
      try {
        requireFormat(path);
        assertFileSize(path, file.size);
        fresh.push({ path, bytes: new Uint8Array(await file.arrayBuffer()) });
      } catch (error) {
        problems.push(...problemsOf(error));
      }
    }
    const all = new Map([...files.peek(), ...fresh].map((file) => [file.path, file]));
    const outcome = await readAhead([...all.values()]);
    const usable = new Set(outcome.accepted);
    const accepted = fresh.filter((file) => usable.has(file));
    drafts.change(accepted.map(({ path, bytes }): Change => [['file', 'opened', path], { bytes }]));
    await follow();
    return [...problems, ...outcome.problems];
  }

  return {
    workspace,
    files,
    options,
    open,
    keepRead(reader) {
      watch(reader, files, follow);
      watch(reader, options, follow);
      return follow();
    },
    busy: computed(() => parsing.value > 0),
    problems: computed(() => reading.value.problems),
    configure: (next) => drafts.change([[[...OPTIONS_KEY], { ...options.peek(), ...next }]]),
    close() {
      workspace.discard();
      const removals = files.peek().map(({ path }): Change => [['file', 'opened', path], undefined]);
      drafts.change([...removals, [[...OPTIONS_KEY], undefined]]);
    },
  };
}
