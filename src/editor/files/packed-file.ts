import type { CatalogOptions, SourceFile } from '../../catalog/catalog.ts';
import { attempt } from '../../runtime/platform.ts';

/** A file's exact bytes in JSON. UTF-8 goes as text, which compresses far better. */
export type PackedBytes = { text: string } | { base64: string };

export type PackedFiles = [path: string, bytes: PackedBytes][];

export interface PackedFolder {
  files: PackedFiles;
  /** The state files. A build has none, not even an empty list. */
  state?: PackedFiles;
  options: CatalogOptions;
}

/** One file to save. `before` is what it must still hold; without that, it must not exist. */
export interface PackedWrite {
  path: string;
  bytes: PackedBytes;
  before?: PackedBytes | undefined;
}

export function pack(bytes: Uint8Array): PackedBytes {
  const text = attempt(() => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes));
  if (text !== undefined) return { text };
  return { base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

export const unpack = (packed: PackedBytes): Uint8Array =>
  'text' in packed
    ? new TextEncoder().encode(packed.text)
    : Uint8Array.from(atob(packed.base64), (character) => character.charCodeAt(0));

export const packFiles = (files: readonly SourceFile[]): PackedFiles =>
  files.map(({ path, bytes }) => [path, pack(bytes)]);

export const unpackFiles = (files: PackedFiles): SourceFile[] =>
  files.map(([path, packed]) => ({ path, bytes: unpack(packed) }));
