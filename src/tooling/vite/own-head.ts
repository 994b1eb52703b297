import type { RenderedPage } from '../../host/render-page.ts';
import { appendToHead, escapeHtml, withDescription, withTitle } from './html.ts';

const headOf = (html: string) => html.replace(/<!--.*?-->/gs, '').split(/<body\b/i)[0] ?? '';

/** Both are read as HTML, entities and all. */
export const titleOf = (html: string): string =>
  /<title\b[^>]*>(.*?)<\/title>/is.exec(headOf(html))?.[1]?.trim() ?? '';

function descriptionOf(html: string): string {
  const tag = /<meta\s[^>]*name=["']?description[^>]*>/i.exec(headOf(html))?.[0] ?? '';
  const [, quoted, singleQuoted, bare] = /\scontent=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i.exec(tag) ?? [];
  return quoted ?? singleQuoted ?? bare ?? '';
}

const meta = (name: string, html: string) =>
  `<meta name="patois-${name}" content="${html.replace(/["<>]/g, escapeHtml)}">`;

/** Gives a page its route's title and description. Those of index.html stay, for routes that have none. */
export function withRouteHead(html: string, { title, description }: RenderedPage): string {
  const ownTitle = title || titleOf(html) ? meta('title', titleOf(html)) : '';
  const ownDescription = description ? meta('description', descriptionOf(html)) : '';
  return appendToHead(withDescription(withTitle(html, title), description), ownTitle + ownDescription);
}
