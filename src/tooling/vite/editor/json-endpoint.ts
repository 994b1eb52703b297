import type { IncomingMessage, ServerResponse } from 'node:http';
import { CatalogError } from '../../../catalog/catalog-error.ts';
import { LIMITS, MEGABYTE } from '../../../catalog/limits.ts';
import { attempt } from '../../../runtime/platform.ts';
import { Refusal } from './refusal.ts';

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

/** `undefined` if the body is not JSON. */
export async function readJsonBody(request: IncomingMessage): Promise<unknown> {
  if (!request.headers['content-type']?.startsWith('application/json')) {
    throw new Refusal(415, 'Send the request as application/json.');
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LARGEST_BODY) chunks.push(chunk);
  }
  if (size > LARGEST_BODY)
    throw new Refusal(413, `One request can hold up to ${LARGEST_BODY / MEGABYTE} MB.`);
  return attempt((): unknown => JSON.parse(Buffer.concat(chunks).toString()));
}

/** Serves what `answer` gives to the dev server's own pages, and to no others. `signal` aborts if the page gives up. */
export function jsonEndpoint(answer: (request: IncomingMessage, signal: AbortSignal) => Promise<unknown>) {
  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const send = (status: number, type: string, body: string) =>
      response
        .writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' })
        .end(body);
    const closed = new AbortController();
    response.on('close', () => closed.abort());
    try {
      if (!isSameOrigin(request)) throw new Refusal(403, "Only this server's own pages may use the editor.");
      send(200, 'application/json', JSON.stringify(await answer(request, closed.signal)));
    } catch (error) {
      const status = error instanceof Refusal ? error.status : error instanceof CatalogError ? 422 : 500;
      send(status, 'text/plain', (error as Error).message);
    }
  };
}
