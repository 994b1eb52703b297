import type { Rollup } from 'vite';
import { contentHash } from './content-hash.ts';

export type Source = string | Uint8Array;

/** By their paths in the output folder. */
export type Files = Map<string, Source>;

export const textOf = (source: Source): string =>
  typeof source === 'string' ? source : new TextDecoder().decode(source);

/** The same for the same files, in whatever order they were made. */
export function filesHash(files: Files): string {
  const paths = [...files.keys()].sort();
  return contentHash(paths.flatMap((path) => [path, files.get(path) ?? '']));
}

/** What is in the output at this moment. */
export function filesIn(bundle: Rollup.OutputBundle): Files {
  const files: Files = new Map();
  for (const [path, file] of Object.entries(bundle)) {
    files.set(path, file.type === 'chunk' ? file.code : file.source);
  }
  return files;
}

/** Adds files to the output, each in place of any that has its path. */
export function putFiles(context: Rollup.PluginContext, bundle: Rollup.OutputBundle, files: Files): void {
  for (const [fileName, source] of files) {
    const existing = bundle[fileName];
    if (existing?.type === 'asset') existing.source = source;
    else context.emitFile({ type: 'asset', fileName, source });
  }
}
