/** Some hosts serve the base without its trailing slash. */
const pageFolder = () => `${location.origin}${location.pathname}/`;

/**
 * The app's absolute base, spelled as in this page's address. Some hosts redirect every path to lower case, while
 * links and a service worker's scope are compared letter by letter.
 */
export function servedBase(built: string): string {
  const base = new URL(built, location.href).href;
  const served = pageFolder().slice(0, base.length);
  return served.toLowerCase() === base.toLowerCase() ? served : base;
}

/** A server that is down, or asks for a sign-in, says nothing of where the app is. */
async function hasNoApp(base: string): Promise<boolean> {
  try {
    const response = await fetch(base, { cache: 'no-store', redirect: 'manual' });
    if (!response.ok && response.status !== 404) return false;
    const html = await response.text();
    return !html.includes('"deploy":') && !html.includes('"mode":"development"');
  } catch {
    return false;
  }
}

/** For a page that could not open: what to tell its author, if it is served somewhere that it was not built for. */
export async function findWrongBase(base: string): Promise<string | undefined> {
  const { origin, pathname } = new URL(base);
  // A CDN's path need not be the pages'.
  if (origin !== location.origin) return undefined;
  const isInside = pageFolder().startsWith(base);
  if (isInside && !(await hasNoApp(base))) return undefined;
  return `This page is served at ${location.pathname}, but was built for the base ${pathname}. Set Vite's \`base\` to the folder that it is served from.`;
}
