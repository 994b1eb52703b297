/** How an app's pages are laid out in URLs. */
export interface UrlScheme {
  /** The app's absolute URL, ending in a slash. */
  base: string;
  /** Whether pages live in the fragment, as `#/counter/`. */
  hash?: boolean | undefined;
  /** The first segments that are a prefix and no part of a page's path. */
  prefixes: readonly string[];
}

export interface AppUrl {
  /** Spelled as in `prefixes`. */
  prefix: string | undefined;
  /** Path, query and fragment, without base and prefix. It starts with a slash. */
  page: string;
}

/** `undefined` for a URL outside the app. */
export function readAppUrl(href: string, { base, hash, prefixes }: UrlScheme): AppUrl | undefined {
  // A host may serve the base without its trailing slash.
  const root = base.slice(0, -1);
  const rest = href.slice(root.length);
  if (!href.startsWith(root) || /^[^/?#]/.test(rest)) return undefined;

  const prefixed = hash ? (/#(\/.*)/.exec(rest)?.[1] ?? '') : rest;
  const segment = /^\/([^/?#]*)/.exec(prefixed)?.[1]?.toLowerCase();
  const prefix = prefixes.find((name) => name.toLowerCase() === segment);
  const page = prefix ? prefixed.slice(`/${prefix}`.length) : prefixed;
  return { prefix, page: page.replace(/^\/*/, '/') };
}

/** `current` is the document's URL, which a hash-routed app keeps up to its fragment. */
export function writeAppUrl({ prefix, page }: AppUrl, { base, hash }: UrlScheme, current: string): string {
  const root = hash ? `${current.split('#')[0]}#` : base.slice(0, -1);
  return prefix ? `${root}/${prefix}${page}` : root + page;
}

/** The path, the query with its `?` and the fragment with its `#`. */
export function partsOf(page: string): { path: string; query: string; fragment: string } {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)(.*)$/s.exec(page) ?? [];
  return { path, query, fragment };
}

/** The part of a page that routes match: `/counter/index.html?x=1` gives `/counter/`. */
export const pathOf = (page: string): string => partsOf(page).path.replace(/\/index\.html$/, '/');

/** No real URL has this origin, so a target that ends up on it named none of its own. */
const NOWHERE = 'http://app.invalid';

/**
 * The absolute URL for a link's target. A path is read from the app's base, with or without a leading slash,
 * and keeps the current prefix unless it has its own. `?query` and `#fragment` apply to the current page.
 * `localize` spells a page as the current prefix does.
 */
export function resolveTarget(
  to: string,
  from: AppUrl,
  scheme: UrlScheme,
  current: string,
  localize = (page: string) => page,
): string {
  const isOnThisPage = /^[?#]/.test(to);
  const url = new URL(to, NOWHERE + (isOnThisPage ? from.page : '/'));
  if (/^(javascript|vbscript|data):/.test(url.href))
    throw new TypeError(`Refused to navigate to a ${url.protocol} URL.`);
  if (url.origin !== NOWHERE) return new URL(to, current).href;

  const target = readAppUrl(url.href, { prefixes: scheme.prefixes, base: `${NOWHERE}/` }) ?? from;
  if (target.prefix) return writeAppUrl(target, scheme, current);
  return writeAppUrl({ prefix: from.prefix, page: localize(target.page) }, scheme, current);
}
