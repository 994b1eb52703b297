import { type PackedFolder, type PackedWrite, unpack } from '../../../editor/files/packed-file.ts';
import type { Write } from '../../files/write-files.ts';
import { jsonEndpoint, readJsonBody } from './json-endpoint.ts';
import { Refusal } from './refusal.ts';
import { saveFiles } from './save-files.ts';

function writesOf(body: unknown): Write[] {
  try {
    return (body as PackedWrite[]).map(({ path, bytes, before }) => {
      if (typeof path !== 'string') throw new TypeError('A file has no path.');
      return { path, bytes: unpack(bytes), before: before && unpack(before) };
    });
  } catch {
    throw new Refusal(400, 'The request is not a list of files.');
  }
}

/** Answers GET with the resource folder's files, and saves those that a POST brings. */
export function filesEndpoint(folder: string, read: () => Promise<PackedFolder>) {
  // Two saves at once could both find a file unchanged, and the second would then undo the first.
  let saving: Promise<unknown> = Promise.resolve();

  return jsonEndpoint(async (request) => {
    if (request.method === 'GET') return read();
    if (request.method !== 'POST') throw new Refusal(405, 'Use GET or POST.');
    const writes = writesOf(await readJsonBody(request));
    const saved = saving.then(() => saveFiles(folder, writes));
    saving = saved.catch(() => {});
    await saved;
    return writes.map(({ path }) => path);
  });
}
