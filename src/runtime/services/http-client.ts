import { contextOf, type Owner } from '../dispatcher/owner.ts';
import { HOST } from '../host-context.ts';
import { injectAll } from './inject.ts';
import { createToken } from './token.ts';

export interface HttpClient {
  /** As `fetch`, with a relative URL read from the app's base. */
  fetch(url: string, init?: RequestInit): Promise<Response>;
  /** Rejects unless the answer is a success. `json` is sent as the body, by POST unless `method` is set. */
  json<T = unknown>(url: string, init?: RequestInit & { json?: unknown }): Promise<T>;
}

export type HttpMiddleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
) => Promise<Response>;

/** Each registration wraps those that come after it. */
export const HttpMiddleware = /* @__PURE__ */ createToken<HttpMiddleware>('HttpMiddleware');

type Send = (request: Request) => Promise<Response>;

function wrap(next: Send, middleware: HttpMiddleware): Send {
  return (request) => middleware(request, next);
}

/** A client whose requests abort when `owner` ends. */
export function createHttpClient(owner: Owner, language: () => string): HttpClient {
  const { platform, base } = contextOf(owner, HOST);
  const overNetwork: Send = (request) => platform.fetch(request);
  const send = injectAll(owner, HttpMiddleware).reduceRight(wrap, overNetwork);

  const fetch: HttpClient['fetch'] = async (url, init) => {
    const signal = init?.signal ? AbortSignal.any([owner.signal, init.signal]) : owner.signal;
    const request = new Request(new URL(url, base), { ...init, signal });
    if (!request.headers.has('Accept-Language')) request.headers.set('Accept-Language', language());
    return send(request);
  };

  return {
    fetch,
    async json(url, { json, ...init } = {}) {
      const headers = new Headers(init.headers);
      if (json !== undefined && !headers.has('Content-Type')) headers.set('Content-Type', 'application/json');
      const body = json === undefined ? {} : { method: 'POST', body: JSON.stringify(json) };
      const response = await fetch(url, { ...body, ...init, headers });
      if (!response.ok) throw new Error(`${url} answered ${response.status}.`, { cause: response });
      const text = await response.text();
      return text ? JSON.parse(text) : undefined;
    },
  };
}
