import type { Catalog, ResourceFile } from '../catalog.ts';
import { readMessages } from '../formats/read-messages.ts';
import type { PlainFile } from './dialect.ts';

/** Reads a file again from its bytes, with no dialect. */
export function plainFile(
  { defaultCulture }: Catalog,
  file: Pick<ResourceFile, 'path' | 'bytes' | 'culture'>,
): PlainFile {
  return { path: file.path, culture: file.culture || defaultCulture, messages: readMessages(file) };
}
