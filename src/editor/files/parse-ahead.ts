import type { Catalog, Message, SourceFile } from '../../catalog/catalog.ts';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { readMessages } from '../../catalog/formats/read-messages.ts';
import { pluralKeys } from '../../catalog/messages/plural-keys.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { openWorkerReader, type WorkerReader } from './worker-reader.ts';

/** A smaller file is parsed in about a frame, which is sooner than a worker starts. */
const LARGE_FILE_BYTES = 256 * 1024;

const parsed = new WeakMap<Uint8Array, Message[] | CatalogError>();

/** `readMessages`, for `readCatalog`. It takes no time for a file that `parseAhead` has seen. */
export function readParsed(file: SourceFile): Message[] {
  const outcome = parsed.get(file.bytes) ?? readMessages(file);
  if (outcome instanceof CatalogError) throw outcome;
  return outcome;
}

/** Parses files without holding up the page: large ones in a worker, and the others in turn with its own work. */
export async function parseAhead(owner: Owner, files: readonly SourceFile[]): Promise<void> {
  const fresh = files.filter(({ bytes }) => !parsed.has(bytes));
  const isLarge = ({ bytes }: SourceFile) => bytes.length >= LARGE_FILE_BYTES;
  // A security policy may allow no worker, and a script from another origin cannot be one.
  const worker = fresh.some(isLarge) ? await openWorkerReader().catch(() => undefined) : undefined;

  function parseHere(file: SourceFile): Promise<Message[] | CatalogError> {
    return owner.invokeAsync(() => {
      try {
        return readMessages(file);
      } catch (error) {
        if (error instanceof CatalogError) return error;
        throw error;
      }
    });
  }

  const parseThere = (reader: WorkerReader, file: SourceFile) =>
    reader.read(file).catch((error: unknown) => (error instanceof CatalogError ? error : parseHere(file)));

  try {
    for (const file of fresh) {
      parsed.set(file.bytes, await (worker && isLarge(file) ? parseThere(worker, file) : parseHere(file)));
    }
  } finally {
    worker?.close();
  }
}

/** Finds the plurals, which the grid's first render would otherwise do on top of its own work. */
export async function indexAhead(owner: Owner, { resources }: Catalog): Promise<void> {
  await Promise.all(
    Array.from(resources.values(), (resource) => owner.invokeAsync(() => pluralKeys(resource))),
  );
  await new Promise<void>((resolve) => owner.clock.nextTask(resolve));
}
