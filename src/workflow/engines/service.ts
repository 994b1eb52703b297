import type { Clock } from '../../runtime/clock.ts';
import { EngineError } from './engine.ts';

/** What an engine needs of the world around it. */
export interface Connection {
  /** In place of the service's own address. */
  url?: string | undefined;
  model?: string | undefined;
  env: Readonly<Record<string, string | undefined>>;
  fetch: typeof fetch;
  setTimeout: Clock['setTimeout'];
  /** Told why nothing happens for a while. */
  onWait?: ((message: string) => void) | undefined;
}

/** The value of the first of the environment's variables that is set. */
export function optionalKey({ env }: Connection, ...names: string[]): string | undefined {
  const name = names.find((each) => env[each]?.trim());
  const key = name && env[name]?.trim();
  // `fetch` would refuse such a header with a message that quotes it.
  if (key && /[^!-~]/.test(key)) {
    throw new EngineError('run', `${name} holds a space or a character that no key has. Set it again.`);
  }
  return key;
}

export function requiredKey(connection: Connection, ...names: string[]): string {
  const key = optionalKey(connection, ...names);
  if (key) return key;
  throw new EngineError('run', `There is no key. Set the environment variable ${names[0]}.`);
}

/** The address of `path` on a server. `base` may already end in some or all of the path. */
export function endpoint(base: string, path: string): URL {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new EngineError(
      'run',
      "The engine's URL must start with http:// or https://, and hold no password.",
    );
  }
  const given = url.pathname.replace(/\/+$/, '');
  const segments = path.split('/');
  const starts = segments.map((_, index) => `/${segments.slice(0, index + 1).join('/')}`);
  const shared = starts.findLast((start) => given.endsWith(start)) ?? '';
  url.pathname = `${given.slice(0, given.length - shared.length)}/${path}`;
  return url;
}

/** What lies at a path in a JSON value of unknown shape. */
export function valueAt(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((inner, name) => (inner as Record<string, unknown> | null | undefined)?.[name], value);
}

/** What lies at a path in each item of a list. */
export const eachAt = (list: unknown, ...path: (string | number)[]): unknown =>
  Array.isArray(list) ? list.map((item) => valueAt(item, ...path)) : undefined;
