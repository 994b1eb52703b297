import { addRecord, type Records } from './state.ts';
import { printRecords, readState } from './state-format.ts';
import type { FileWrite } from './write-translations.ts';

function recordsIn(path: string, bytes: Uint8Array | undefined): Records {
  const [state] = readState(bytes ? [{ path, bytes }] : []).values();
  return state?.records ?? new Map();
}

/**
 * A state file that describes the texts both before and after a write. Files are replaced one by one, and
 * without this, a crash between two would leave an engine's text with no record, as if it were a person's.
 */
export function bridgeState({ path, bytes, before }: FileWrite): FileWrite {
  const records = recordsIn(path, bytes);
  for (const [resource, byKey] of recordsIn(path, before)) {
    for (const [key, list] of byKey) {
      const known = records.get(resource)?.get(key) ?? [];
      const gone = list.filter((old) => !known.some(({ text }) => text === old.text));
      for (const old of gone) addRecord(records, resource, key, old);
    }
  }
  return { path, bytes: printRecords(records, before), before };
}
