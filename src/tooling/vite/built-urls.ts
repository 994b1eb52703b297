import type { ResolvedConfig } from 'vite';
import type { AppRoutes } from './app-routes.ts';
import type { PatoisOptions } from './options.ts';

type UrlConfig = Pick<ResolvedConfig, 'base' | 'experimental'>;

const namesOrigin = (url: string) => /^([a-z]+:)?\/\//i.test(url);

/** What the app's `renderBuiltUrl` makes of a file that a page names. */
export function renderedForPage(
  { experimental }: UrlConfig,
  file: string,
  type: 'asset' | 'public' = 'asset',
) {
  return experimental.renderBuiltUrl?.(file, { type, hostId: 'index.html', hostType: 'html', ssr: false });
}

/** The URL under which the home page asks for a file of Vite's. */
export function builtUrl(config: UrlConfig, file: string, type?: 'asset' | 'public'): string {
  const rendered = renderedForPage(config, file, type);
  if (rendered && typeof rendered === 'string') return rendered;
  const relative = typeof rendered === 'object' && rendered.relative;
  return (relative ? './' : config.base) + encodeURI(file);
}

/** The origins, other than the pages', of the given URLs. One that names no scheme is given as its host. */
export function originsOf(urls: Iterable<string>): string[] {
  const origins = new Set<string>();
  for (const url of [...urls].filter(namesOrigin)) {
    origins.add(url.startsWith('//') ? new URL(`https:${url}`).host : new URL(url).origin);
  }
  return [...origins];
}

/** Routes in the path put one page at many depths, so nothing in it can be counted from where it lies. */
export function checkUrlsForRoutes(config: UrlConfig, files: string[]): void {
  const { base } = config;
  if (namesOrigin(base)) {
    throw new Error(
      `Routes need a \`base\` from the root, such as /app/, and not ${base}, since it says where the pages are. To load code and styles from another origin, use Vite's \`experimental.renderBuiltUrl\`.`,
    );
  }
  if (!base.startsWith('/')) {
    throw new Error(
      `Routes need a \`base\` from the root, such as /app/, and not ${base}. Hash routing works with any.`,
    );
  }
  const relative = files.map((file) => builtUrl(config, file)).find((url) => !/^(\/|[a-z]+:)/i.test(url));
  if (relative) {
    throw new Error(
      `\`renderBuiltUrl\` gives pages the relative URL ${relative}, which a page in a folder cannot load. Where \`hostType\` is html, return a URL from the root or with an origin.`,
    );
  }
}

/**
 * The app's base as the HTML file at `path` sees it. A base with an origin may be a CDN's, while routes and the
 * service worker have to be where the page is.
 */
export function appBase(
  { base }: UrlConfig,
  { offline }: PatoisOptions,
  routes: AppRoutes | undefined,
  path: string,
): string {
  const besidePage = base === './' || (namesOrigin(base) && (routes || offline));
  const depth = path.split('/').length - 1;
  return besidePage ? `./${'../'.repeat(depth)}` : base;
}

/** The base as search engines are told it. */
export function publicRoot({ base }: UrlConfig, { prerender }: PatoisOptions): string {
  const origin = typeof prerender === 'object' ? prerender.origin?.replace(/\/$/, '') : undefined;
  if (!origin) return namesOrigin(base) ? './' : base;
  const path = /^(?:https?:)?\/\/[^/?#\s]+([^?#]*)$/i.exec(origin)?.[1];
  if (path === undefined)
    throw new Error(
      `\`prerender.origin\` is ${origin}. Give the site's address, such as https://example.com.`,
    );
  if (base.startsWith(`${origin}/`)) return base;
  const includesBase = `${path}/`.endsWith(base);
  return includesBase || namesOrigin(base) || base === './' ? `${origin}/` : origin + base;
}
