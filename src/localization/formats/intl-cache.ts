/** Options can come from data, such as a currency per row, so the keys have no natural bound. */
const LIMIT = 500;

const cache = /* @__PURE__ */ new Map<string, unknown>();

/** Keeps what is slow to derive from `Intl`. A full cache starts over, which spares hits any bookkeeping. */
export function cached<T>(key: string, create: () => T): T {
  if (!cache.has(key)) {
    if (cache.size >= LIMIT) cache.clear();
    cache.set(key, create());
  }
  return cache.get(key) as T;
}

/** For when `Intl` has learnt a culture. */
export function forgetCached(): void {
  cache.clear();
}

/** A shared instance of an `Intl` class, since making one costs far more than using it. */
export const intl = <Options, T>(
  Class: new (culture: string, options: Options) => T,
  culture: string,
  options?: NoInfer<Options>,
): T => cached(Class.name + culture + JSON.stringify(options), () => new Class(culture, options as Options));
