import { createHash } from 'node:crypto';

export const POLICY_FILE = 'content-security-policy.txt';

function hashesOf(pages: Iterable<string>, element: RegExp): string[] {
  const sources = new Set(
    [...pages].flatMap((html) => [...html.matchAll(element)].flatMap((match) => match[1] || [])),
  );
  // A browser hashes the text after it has made every line end a line feed.
  const digest = (source: string) =>
    createHash('sha256').update(source.replace(/\r\n?/g, '\n')).digest('base64');
  return [...sources].map((source) => `'sha256-${digest(source)}'`);
}

/**
 * A strict policy under which the pages run, with a hash for each inline script and style element. `origins` are
 * where the build's files come from, besides the pages' own. `policies` names the Trusted Types policies beside Patois's own.
 */
export function securityPolicy(
  pages: readonly string[],
  origins: readonly string[],
  policies: readonly string[] = [],
): string {
  const own = ["'self'", ...origins];
  const directives = [
    ['default-src', ...own],
    [
      'script-src',
      ...own,
      ...hashesOf(pages, /<script\b(?![^>]*\stype=["']?[\w/+]*json)[^>]*>(.*?)<\/script>/gis),
    ],
    ['style-src', ...own, ...hashesOf(pages, /<style\b[^>]*>(.*?)<\/style>/gis)],
    ['img-src', ...own, 'data:'],
    ['object-src', "'none'"],
    ['base-uri', "'none'"],
    ['form-action', "'self'"],
    ['require-trusted-types-for', "'script'"],
    ['trusted-types', 'patois', ...policies],
  ];
  return `${directives.map((directive) => directive.join(' ')).join('; ')}\n`;
}
