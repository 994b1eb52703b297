import { appendToHead, escapeHtml, withoutCanonicalLink } from './html.ts';
import { encodePath, type StaticPath } from './static-paths.ts';

/** Where search engines find a site's pages. */
export interface SiteMap {
  /** The base, with the origin if it is known. */
  root: string;
  /** The cultures that have URLs of their own. */
  prefixes: readonly string[];
  /** Whether routes are in the path, so that one document comes to show many addresses. */
  inPath: boolean;
}

/** The most that the sitemap protocol allows in one file. */
const URLS_PER_FILE = 50_000;

const fromBase = (path: StaticPath, prefix: string | undefined) =>
  encodePath(prefix ? prefix + path(prefix) : path(undefined).slice(1));

const urlOf = ({ root }: SiteMap, path: StaticPath, prefix: string | undefined) =>
  escapeHtml(root + fromBase(path, prefix));

/** Gives a page its canonical and `hreflang` links, and tells the router which page those are for. */
export function withSearchLinks(
  html: string,
  site: SiteMap,
  path: StaticPath,
  prefix: string | undefined,
): string {
  const alternate = (language: string, prefix?: string) =>
    `<link rel="alternate" hreflang="${language}" href="${urlOf(site, path, prefix)}">`;
  const tags = [
    `<link rel="canonical" href="${urlOf(site, path, prefix)}">`,
    ...site.prefixes.map((culture) => alternate(culture, culture)),
    site.prefixes.length ? alternate('x-default') : '',
    site.inPath ? `<meta name="patois-page" content="${escapeHtml(fromBase(path, prefix))}">` : '',
  ];
  return appendToHead(withoutCanonicalLink(html), tags.join(''));
}

function listOf(list: string, item: string, urls: readonly string[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${list} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    ...urls.map((url) => `  <${item}><loc>${url}</loc></${item}>`),
    `</${list}>\n`,
  ].join('\n');
}

/** sitemap.xml, which for a very large site is an index of further files. */
export function sitemapFiles(site: SiteMap, paths: readonly StaticPath[]): Map<string, string> {
  const urls = paths.flatMap((path) =>
    [undefined, ...site.prefixes].map((prefix) => urlOf(site, path, prefix)),
  );
  if (urls.length <= URLS_PER_FILE) return new Map([['sitemap.xml', listOf('urlset', 'url', urls)]]);

  const files = new Map<string, string>();
  while (urls.length)
    files.set(`sitemap-${files.size + 1}.xml`, listOf('urlset', 'url', urls.splice(0, URLS_PER_FILE)));
  const parts = [...files.keys()].map((file) => escapeHtml(site.root + file));
  return files.set('sitemap.xml', listOf('sitemapindex', 'sitemap', parts));
}
