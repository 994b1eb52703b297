import { directionOf } from '../../localization/cultures/culture-tag.ts';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** For an element that the build adds after Vite has given the others its `html.cspNonce`. */
export const nonceAttribute = (nonce: string | undefined): string => (nonce ? ` nonce="${nonce}"` : '');

/** Comments are matched too, so that a tag inside one is passed over. */
function replaceTag(html: string, tag: RegExp, replace: (match: string) => string): string | undefined {
  const found = [...html.matchAll(new RegExp(`<!--.*?-->|(${tag.source})`, 'gis'))].find((match) => match[1]);
  return found && html.slice(0, found.index) + replace(found[0]) + html.slice(found.index + found[0].length);
}

const TITLE = /<title\b[^>]*>.*?<\/title>/;
const CHARSET = /<meta\s[^>]*charset[^>]*>/;

/** Vite's tags for the app's code, where the entry is the first script and nothing before it bears on its loading. */
const APP_CODE =
  /<script(?<!<(?:script|base|meta\s[^>]*http-equiv)\b.+) type="module"(?![^>]*\basync\b)[^>]* src="[^>]*><\/script>(?:\s*<link rel="modulepreload"[^>]*>)*/;

/**
 * Puts the head script early, since a style sheet before it would hold it up. Only the encoding, which has to
 * be in the first kilobyte, the title, which the script may have to clear, and the app's code go before it. That
 * code runs only after parsing, but is on its way while the head script arrives and reads the saved culture.
 */
export function withHeadTags(html: string, tags: string): string {
  let first = '';
  const take = (from: string, tag: RegExp, otherwise: string) => {
    const rest = replaceTag(from, tag, (match) => {
      first += match;
      return '';
    });
    if (rest === undefined) first += otherwise;
    return rest ?? from;
  };
  const untitled = take(take(html, CHARSET, '<meta charset="utf-8">'), TITLE, '');
  const rest = tags ? take(untitled, APP_CODE, '') : untitled;
  const after = (tag: RegExp) => replaceTag(rest, tag, (match) => match + first + tags);
  return (
    after(/<head(?:\s[^>]*)?>/) ?? after(/<html\b[^>]*>/) ?? after(/<!doctype[^>]*>/) ?? first + tags + rest
  );
}

/** The head's tags are optional in HTML. */
export function appendToHead(html: string, tags: string): string {
  const before = (tag: RegExp) => replaceTag(html, tag, (match) => tags + match);
  return before(/<\/head>/) ?? before(/<(?:body|div|main)\b/) ?? html + tags;
}

/** The page has to declare its encoding, which `withHeadTags` sees to on the others. */
export function appendToBody(html: string, tags: string): string {
  const declared = withHeadTags(html, '');
  return replaceTag(declared, /<\/body>/, (end) => tags + end) ?? declared + tags;
}

export function withLanguage(html: string, culture: string): string {
  const attributes = ` lang="${culture}" dir="${directionOf(culture)}"`;
  const bare = (tag: string) => tag.replace(/\s(lang|dir)=("[^"]*"|'[^']*'|[^\s>]+)/gi, '');
  return replaceTag(html, /<html\b[^>]*>/, (tag) => bare(tag).replace(/>$/, `${attributes}>`)) ?? html;
}

export function withTitle(html: string, title: string | undefined): string {
  const tag = `<title>${escapeHtml(title ?? '')}</title>`;
  return title ? (replaceTag(html, TITLE, () => tag) ?? appendToHead(html, tag)) : html;
}

export function withDescription(html: string, description: string | undefined): string {
  const tag = `<meta name="description" content="${escapeHtml(description ?? '')}">`;
  const existing = /<meta\s[^>]*name=["']?description[^>]*>/;
  return description ? (replaceTag(html, existing, () => tag) ?? appendToHead(html, tag)) : html;
}

export const withoutCanonicalLink = (html: string): string =>
  replaceTag(html, /<link\s[^>]*\brel=["']?canonical\b[^>]*>/, () => '') ?? html;

/** Replaces the empty `#app` element. `fill` gets its tags, the opening one without its last `>`. */
export function withContainer(html: string, fill: (open: string, close: string) => string): string {
  const filled = replaceTag(
    html,
    /<\w+\s(?:[^>]*\s)?id=(?:"app"|'app'|app(?=[\s>]))[^>]*>\s*<\/\w+>/,
    (element) => fill(element.slice(0, element.indexOf('>')), element.slice(element.lastIndexOf('<'))),
  );
  if (filled === undefined)
    throw new Error('Prerendering needs an empty <div id="app"></div> in index.html.');
  return filled;
}
