import { createStore, promisifyRequest } from 'idb-keyval';
import {
  type Change,
  DRAFT_FORMAT,
  type DraftRecord,
  type Edit,
  FORMAT_KEY,
  isDraftRecord,
  STORE_NAME,
} from './draft-format.ts';
import { mergeEdit } from './merge-edit.ts';

export class NewerFormatError extends Error {
  override name = 'NewerFormatError';
}

export interface Write {
  change: Change;
  /** The record as the writer last knew it. */
  seen: object | undefined;
}

/** Each method rejects with a `NewerFormatError`, and touches nothing, if a newer format is stored. */
export interface DraftDatabase {
  readAll(): Promise<DraftRecord[]>;
  read(keys: readonly Change[0][]): Promise<Change[]>;
  /** Writes all or nothing, and gives what is now stored. */
  write(writes: readonly Write[]): Promise<Change[]>;
}

async function readOne(store: IDBObjectStore, key: Change[0]): Promise<Change> {
  const value: unknown = await promisifyRequest(store.get(key));
  return [key, isDraftRecord([key, value]) ? value : undefined] as Change;
}

async function writeOne(store: IDBObjectStore, { change, seen }: Write): Promise<Change> {
  const [key, mine] = change;
  const stored = key[0] === 'edit' ? (await readOne(store, key))[1] : undefined;
  const value = key[0] === 'edit' ? mergeEdit(stored as Edit, seen as Edit, mine as Edit) : mine;
  if (value) store.put(value, key);
  else store.delete(key);
  return [key, value] as Change;
}

export function openDraftDatabase(name: string): DraftDatabase {
  let connection = createStore(name, STORE_NAME);

  /** The format is read in every transaction, since a newer release may start in another tab at any time. */
  const transact = async <T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => Promise<T>) =>
    connection(mode, async (store) => {
      const { transaction } = store;
      // An open connection would hold up a newer release's upgrade.
      transaction.db.onversionchange = () => {
        transaction.db.close();
        connection = createStore(name, STORE_NAME);
      };
      const run = async () => {
        const format: unknown = await promisifyRequest(store.get(FORMAT_KEY));
        if (format !== undefined && format !== DRAFT_FORMAT) throw new NewerFormatError();
        if (format === undefined && mode === 'readwrite') store.put(DRAFT_FORMAT, FORMAT_KEY);
        return work(store).catch((error: unknown) => {
          if (!transaction.error) transaction.abort();
          throw error;
        });
      };
      const [result] = await Promise.all([run(), promisifyRequest(transaction)]);
      return result;
    });

  return {
    readAll: () =>
      transact('readonly', async (store) => {
        const [keys, values] = await Promise.all([
          promisifyRequest(store.getAllKeys()),
          promisifyRequest<unknown[]>(store.getAll()),
        ]);
        return keys
          .map((key, index): readonly [unknown, unknown] => [key, values[index]])
          .filter(isDraftRecord);
      }),
    read: (keys) => transact('readonly', (store) => Promise.all(keys.map((key) => readOne(store, key)))),
    write: (writes) =>
      transact('readwrite', (store) => Promise.all(writes.map((write) => writeOne(store, write)))),
  };
}
