import type { IncomingMessage, ServerResponse } from 'node:http';
import { CatalogError } from '../../../catalog/catalog-error.ts';
import { LIMITS, MEGABYTE } from '../../../catalog/limits.ts';
import { type PackedFolder, type PackedWrite, unpack } from '../../../editor/files/packed-file.ts';
import type { Write } from '../../files/write-files.ts';
import { Refusal } from './refusal.ts';
import { saveFiles } from './save-files.ts';

/** Room for the largest file, before and after, in base64. */
const LARGEST_BODY = 4 * LIMITS.fileBytes;

/**
 * Vite lets any page on localhost read its answers, so its own rules are not enough. A browser names the
 * origin on every POST, and on any GET whose answer another origin could read.
 */
function isSameOrigin({ method, headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site'];
  if (site && site !== 'same-origin') return false;
  if (!headers.origin) return method === 'GET';
  // The browser's word holds behind a proxy too, where the host's name is not the page's.
  const host = headers.host ?? headers[':authority'];
  return !!site || (URL.canParse(headers.origin) && new URL(headers.origin).host === host);
}

async function readWrites(request: IncomingMessage): Promise<Write[]> {
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new Refusal(415, 'Send the files as application/json.');
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_BODY) chunks.push(chunk);
  }
  if (size > LARGEST_BODY) throw new Refusal(413, `One save can hold up to ${LARGEST_BODY / MEGABYTE} MB.`);
  try {
    const writes: PackedWrite[] = JSON.parse(Buffer.concat(chunks).toString());
    return writes.map(({ path, bytes, before }) => {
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

  async function answer(request: IncomingMessage): Promise<unknown> {
    if (!isSameOrigin(request)) throw new Refusal(403, "Only this server's own pages may use its files.");
    if (request.method === 'GET') return read();
    if (request.method !== 'POST') throw new Refusal(405, 'Use GET or POST.');
    const writes = await readWrites(request);
    const saved = saving.then(() => saveFiles(folder, writes));
    saving = saved.catch(() => {});
    await saved;
    return writes.map(({ path }) => path);
  }

  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const send = (status: number, type: string, body: string) =>
      response
        .writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' })
        .end(body);
    try {
      send(200, 'application/json', JSON.stringify(await answer(request)));
    } catch (error) {
      const status = error instanceof Refusal ? error.status : error instanceof CatalogError ? 422 : 500;
      send(status, 'text/plain', (error as Error).message);
    }
  };
}
