import { attempt } from '../../runtime/platform.ts';
import { EngineError, type Reach } from './engine.ts';
import { type Connection, valueAt } from './service.ts';

/** Why a request failed. */
export type Refusal = 'busy' | 'down' | 'unreachable' | 'large' | 'request' | 'key' | 'quota' | 'address';

export interface Service {
  title: string;
  url: URL;
  headers: Record<string, string>;
  /** Taken out of whatever the service says. */
  key: string | undefined;
  /** Where the service departs from what HTTP's statuses usually mean. */
  classify?(status: number, body: string): Refusal | undefined;
}

const REFUSALS: Record<Refusal, { retries: number; reach: Reach; cause: string; fix: string }> = {
  // Eight waits add up to two minutes, which outlasts a limit that is counted by the minute.
  busy: { retries: 8, reach: 'run', cause: 'asks for fewer requests', fix: 'Try again later' },
  down: { retries: 5, reach: 'run', cause: 'has failed', fix: 'Try again later' },
  unreachable: { retries: 3, reach: 'run', cause: 'cannot be reached', fix: 'Check the URL and the network' },
  large: { retries: 0, reach: 'batch', cause: 'finds the text too long', fix: 'Split the message' },
  request: {
    retries: 0,
    reach: 'culture',
    cause: 'refused the request',
    fix: 'Check that it has this language',
  },
  key: { retries: 0, reach: 'run', cause: 'refused the key', fix: 'Check the key in the environment' },
  quota: {
    retries: 0,
    reach: 'run',
    cause: 'says that the quota is spent',
    fix: 'Raise it, or wait for it to be renewed',
  },
  address: { retries: 0, reach: 'run', cause: 'was not found at this address', fix: 'Check the URL' },
};

const FIRST_WAIT_MS = 500;
/** A service that asks for a longer wait is not waited for. */
const LONGEST_WAIT_MS = 300_000;
/** A language model on a laptop may need minutes for a batch. */
const TIMEOUT_MS = 300_000;
const LONGEST_DETAIL = 300;

interface Failure {
  refusal: Refusal;
  detail: string;
  waitMs?: number | undefined;
}

function usualRefusal(status: number): Refusal {
  if (status === 429) return 'busy';
  if (status === 408 || status >= 500) return 'down';
  if (status === 413) return 'large';
  if (status === 401 || status === 403) return 'key';
  return status === 400 || status === 422 ? 'request' : 'address';
}

/** `Retry-After` is a number of seconds, or a date. */
function requestedWait(headers: Headers): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? '';
  const ms = /^[\d.]+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(ms, 0);
}

function messageIn(json: unknown): string {
  const candidates = [valueAt(json, 'error', 'message'), valueAt(json, 'error'), valueAt(json, 'message')];
  return candidates.find((candidate) => typeof candidate === 'string') ?? '';
}

async function postOnce(
  { url, headers, classify }: Service,
  { fetch }: Connection,
  body: string,
  signal: AbortSignal,
): Promise<{ json: unknown } | Failure> {
  let response: Response;
  let text: string;
  try {
    response = await fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
      body,
      // A redirect would carry the key and the texts to a server that nobody named.
      redirect: 'manual',
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    text = await response.text();
  } catch (error) {
    signal.throwIfAborted();
    const reason =
      valueAt(error, 'cause', 'code') ?? valueAt(error, 'cause', 'message') ?? valueAt(error, 'message');
    return { refusal: 'unreachable', detail: `${url.origin}: ${reason}` };
  }
  const json = attempt((): unknown => JSON.parse(text));
  const { ok, status } = response;
  if (ok) return json === undefined ? { refusal: 'address', detail: 'the answer is not JSON' } : { json };
  return {
    refusal: classify?.(status, text) ?? usualRefusal(status),
    detail: [status, messageIn(json)].filter(Boolean).join(': '),
    waitMs: requestedWait(response.headers),
  };
}

function wait({ setTimeout }: Connection, ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = () => {
      cancel();
      reject(signal.reason);
    };
    signal.addEventListener('abort', abort, { once: true });
    const cancel = setTimeout(() => {
      signal.removeEventListener('abort', abort);
      resolve();
    }, ms);
  });
}

function describeFailure({ title, key }: Service, { refusal, detail }: Failure): string {
  const safe = key ? detail.replaceAll(key, '…').replaceAll(encodeURIComponent(key), '…') : detail;
  return `${title} ${REFUSALS[refusal].cause} (${safe.replace(/\p{Cc}+/gu, ' ').slice(0, LONGEST_DETAIL)})`;
}

/** Posts JSON, and gives the answer's. It tries again, with growing waits, where the service allows that. */
export async function post(
  service: Service,
  connection: Connection,
  body: unknown,
  signal: AbortSignal,
): Promise<unknown> {
  for (let retry = 0; ; retry++) {
    const outcome = await postOnce(service, connection, JSON.stringify(body), signal);
    if ('json' in outcome) return outcome.json;
    const { retries, reach, fix } = REFUSALS[outcome.refusal];
    const cause = describeFailure(service, outcome);
    const ms = outcome.waitMs ?? FIRST_WAIT_MS * 2 ** retry;
    if (retry >= retries || ms > LONGEST_WAIT_MS) throw new EngineError(reach, `${cause}. ${fix}.`);
    connection.onWait?.(`${cause}. Trying again in ${Math.ceil(ms / 1000)} s.`);
    await wait(connection, ms, signal);
  }
}
