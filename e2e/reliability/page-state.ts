import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { DIST } from '../support/server.ts';

/** The paths of a build's bundles in one culture, from its base. */
export const bundlesOf = (folder, culture) =>
  readdirSync(join(folder, 'resources'), { recursive: true })
    .filter((name) => name.includes(`.${culture}.`))
    .map((name) => `resources/${name}`);

const texts = new Map();

function textsOf(culture) {
  if (!texts.has(culture)) {
    const layers = bundlesOf(DIST, culture).flatMap((path) =>
      JSON.parse(readFileSync(join(DIST, path), 'utf8')),
    );
    texts.set(culture, new Set(layers.flatMap(({ messages }) => Object.values(messages))));
  }
  return texts.get(culture);
}

/** One of Patois's own messages. */
export const ownText = (culture, key) =>
  JSON.parse(readFileSync(`resources/Patois.${culture}.json`.replace('.en.', '.'), 'utf8'))[key];

/** Every page in the sitemap that has no culture prefix, from the base: `''`, `counter/` and so on. */
export function listRoutes() {
  const urls = [...readFileSync(join(DIST, 'sitemap.xml'), 'utf8').matchAll(/<loc>(.*?)<\/loc>/g)];
  const paths = urls.map(([, url]) => url.slice(urls[0][1].length));
  const routes = paths.filter((path) => paths.includes(`de/${path}`));
  expect(routes).toEqual(expect.arrayContaining(['', 'counter/', 'weather/']));
  return routes;
}

/** Runs in the page. The samples come from three resources and from the head. */
export function readPage() {
  const all = (query) => [...document.querySelectorAll(query)].map((node) => node.textContent.trim());
  const select = document.querySelector('select[name=culture]');
  return {
    started: !!document.querySelector('[data-started]'),
    busy: select?.getAttribute('aria-busy') === 'true',
    lang: document.documentElement.lang,
    dir: document.documentElement.dir,
    selected: select?.value,
    hasPage: !!document.querySelector('h1'),
    samples: [
      document.title,
      ...all('header nav a, header label, h1, body footer:not(main *), .patois-notice span'),
    ],
  };
}

/** What a page shows, with the samples that are not messages of the culture: raw keys, or another language. */
export function judge({ samples, ...state }, culture) {
  return { ...state, strays: samples.filter((text) => !textsOf(culture).has(text)) };
}

export const wholly = (culture) => ({
  started: true,
  busy: false,
  lang: culture,
  dir: culture === 'ar' ? 'rtl' : 'ltr',
  selected: culture,
  hasPage: true,
  strays: [],
});

/** Waits until text, `lang`, `dir` and the selector are all in the culture. It takes a Puppeteer page too. */
export async function expectCulture(page, culture) {
  // A page that is reloading cannot be read.
  const state = () => page.evaluate(readPage).then((read) => judge(read, culture), String);
  await expect.poll(state, { intervals: [20, 50, 100] }).toEqual(wholly(culture));
}
