import type { PageData } from './page-data.ts';
import type { Page } from './start-boot.ts';

type Markup = NonNullable<PageData['markup']>;

const container = () => document.getElementById('app');

/** A form control knows whether it was edited. An editor or a `<details>` does not, so it is noted here. */
function noteTouched(signal: AbortSignal): Set<EventTarget> {
  const touched = new Set<EventTarget>();
  function note({ type, target }: Event): void {
    const element = type === 'click' ? (target as Element).closest?.('summary')?.parentElement : target;
    if (element) touched.add(element);
  }
  for (const type of ['input', 'click']) document.addEventListener(type, note, { signal });
  return touched;
}

/** Where the markup is in place, the script and its data follow it, and are no part of the body's content. */
function removeHeadScript(): void {
  const script = document.currentScript;
  script?.previousElementSibling?.remove();
  script?.remove();
}

function afterParsing(work: () => void): void {
  if (document.readyState === 'loading') document.addEventListener('readystatechange', work, { once: true });
  else work();
}

/** Takes the template and its `<noscript>` twin out of the page, and gives the template's nodes. */
function takeTemplate(): Node[] | undefined {
  const template = document.querySelector<HTMLTemplateElement>('template[data-patois]');
  for (const spare of document.querySelectorAll('[data-patois]')) spare.remove();
  return template ? [...template.content.childNodes] : undefined;
}

/** This is the one way to parse HTML that needs no Trusted Types policy. */
function fetchDocument(url: string, use: (fetched: Document) => void): void {
  const request = new XMLHttpRequest();
  request.open('GET', url);
  request.responseType = 'document';
  request.addEventListener('load', () => {
    if (request.responseXML) use(request.responseXML);
  });
  request.send();
}

/** A host with a catch-all rewrite serves the home page's file for other pages too. */
function isForPage(markup: Markup, { path, prefix }: Page): boolean {
  const folder = path.endsWith('/') ? path : `${path}/`;
  // Routes ignore letter case, and some hosts change it.
  return folder.toLowerCase() === markup.path.toLowerCase() && prefix === markup.prefix;
}

/** The part of the head script for prerendered pages: shows the markup of the visitor's culture, and no other. */
export function showMarkup(page: Page): void {
  const { boot, ui } = page;
  const { markup, manifest } = page.data;
  const handOver = new AbortController();

  function show(nodes: Node[], title?: string): void {
    if (handOver.signal.aborted) return;
    if (title !== undefined) document.title = title;
    container()?.replaceChildren(...nodes);
    container()?.setAttribute('data-culture', ui);
  }

  function showFetched(fetched: Document): void {
    const content = fetched.querySelector(`[data-culture="${ui}"]`);
    if (content) afterParsing(() => show([...content.childNodes], fetched.title));
  }

  boot.touched = noteTouched(handOver.signal);
  boot.handOver = () => handOver.abort();

  if (!markup) {
    removeHeadScript();
    return;
  }

  const forThisPage = isForPage(markup, page);
  const inTemplate = forThisPage && ui === markup.culture;
  afterParsing(() => {
    const nodes = takeTemplate();
    if (nodes && inTemplate) show(nodes);
  });
  if (inTemplate) return;

  // The title in the file is another page's, or in another language.
  document.title = '';
  if (forThisPage) fetchDocument(manifest.base + markup.url.replace('{culture}', ui), showFetched);
}
