import { batch, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { type DraftDatabase, NewerFormatError, type Write } from './draft-database.ts';
import { type Change, type DraftRecord, idOf, type Kind } from './draft-format.ts';

export type DraftStatus = 'loading' | 'saving' | 'saved' | 'failed' | 'newer';

/** The drafts as this tab shows them: what is stored, with its own unsaved changes on top. */
export interface DraftStore {
  /** By kind, then by `idOf` the key. */
  records: { [K in Kind]: ReadonlySignal<ReadonlyMap<string, DraftRecord<K>>> };
  status: ReadonlySignal<DraftStatus>;
  /** Resolves once the stored drafts are read, or could not be. */
  ready: Promise<void>;
  /** Shows at once. What cannot be stored stays in memory, and is tried again with the next change. */
  change(changes: readonly Change[]): void;
  hasUnsaved(): boolean;
  retry(): Promise<void>;
}

/** How tabs tell each other which keys to read again. */
export type Channel = Pick<BroadcastChannel, 'postMessage' | 'addEventListener' | 'close'>;

type Records = ReadonlyMap<string, DraftRecord>;

export function createDraftStore(owner: Owner, database: DraftDatabase, channel: Channel): DraftStore {
  const none = () => signal<Records>(new Map());
  const records: Record<Kind, Signal<Records>> = {
    edit: none(),
    accept: none(),
    culture: none(),
    file: none(),
    options: none(),
  };
  const status = signal<DraftStatus>('loading');
  const unsaved = new Map<string, Write>();
  let loaded = false;
  // One operation at a time, so that a slow read never shows an older value over a newer one.
  let queue = Promise.resolve();

  function show(changes: readonly Change[]): void {
    const next = new Map<Kind, Map<string, DraftRecord>>();
    for (const [key, value] of changes) {
      const ofKind = next.get(key[0]) ?? new Map(records[key[0]].peek());
      next.set(key[0], ofKind);
      if (value) ofKind.set(idOf(key), [key, value]);
      else ofKind.delete(idOf(key));
    }
    batch(() => {
      for (const [kind, ofKind] of next) records[kind].value = ofKind;
    });
  }

  const showStored = (changes: readonly Change[]) => show(changes.filter(([key]) => !unsaved.has(idOf(key))));

  function enqueue(work: () => Promise<void>): Promise<void> {
    queue = queue.then(work).catch((error: unknown) => {
      status.value = error instanceof NewerFormatError ? 'newer' : 'failed';
    });
    return queue;
  }

  /** Typing goes on while a write is under way. The later change then follows on from the one that was sent. */
  function settle(sent: Write): void {
    const [key, value] = sent.change;
    const later = unsaved.get(idOf(key));
    if (later === sent) unsaved.delete(idOf(key));
    else if (later) later.seen = value;
  }

  async function synchronize(): Promise<void> {
    if (!loaded) showStored((await database.readAll()) as Change[]);
    loaded = true;
    const writes = [...unsaved.values()];
    if (writes.length > 0) {
      const stored = await database.write(writes);
      writes.forEach(settle);
      showStored(stored);
      if (!owner.ended) channel.postMessage(stored.map(([key]) => key));
    }
    status.value = unsaved.size > 0 ? 'saving' : 'saved';
  }

  channel.addEventListener('message', ({ data }: MessageEvent<Change[0][]>) =>
    enqueue(async () => showStored(await database.read(data))),
  );
  owner.onEnd(() => channel.close());

  return {
    records: records as DraftStore['records'],
    status,
    ready: enqueue(synchronize),
    change(changes) {
      if (changes.length === 0) return;
      for (const change of changes) {
        const id = idOf(change[0]);
        const { seen } = unsaved.get(id) ?? { seen: records[change[0][0]].peek().get(id)?.[1] };
        unsaved.set(id, { change, seen });
      }
      show(changes);
      if (status.peek() === 'saved') status.value = 'saving';
      enqueue(synchronize);
    },
    hasUnsaved: () => unsaved.size > 0,
    retry: () => enqueue(synchronize),
  };
}
