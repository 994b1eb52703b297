import { createLogger } from 'vite';
import { describe, expect, it, vi } from 'vitest';
import { built, dataOf, pathsOf } from '../../../fixtures/plugin/built-files.ts';
import { HELLO, routed } from '../../../fixtures/plugin/tiny-app.ts';
import { defineRoutes, route } from '../../index.ts';
import { outlineRoutes } from './app-routes.ts';
import { sitemapFiles } from './search-links.ts';

const urlsIn = (sitemap) => [...sitemap.matchAll(/<loc>(.*?)</g)].map(([, url]) => url);

it('writes listed values and localized paths, and nothing of a protected page', async () => {
  const more = `
    route('/products/{id}', {
      page: ({ params }) => <h1>Product {params.id}<Link href="/weather/">w</Link></h1>,
      paths: { de: '/produkte/{id}' },
      prerender: async () => [{ id: 'tea' }, { id: 'c# & café' }, { id: 'tea' }],
    }),
    route('/weather/', { page: () => <h1>Sun</h1>, paths: { de: '/wetter/' }, resources: ['About'] }),
    route('/vault/', { page: () => <h1>{'SEC' + 'RET'}</h1>, title: message('About', 'title'), beforeEnter: () => true }),`;
  const files = await built(routed({ culturePrefix: true }, more), {
    prerender: { origin: 'https://a.test' },
  });

  expect(pathsOf(files, /(produ|weather|wetter|vault).*html$/)).toEqual([
    'de/produkte/c# & café/index.html',
    'de/produkte/tea/index.html',
    'de/vault/index.html',
    'de/wetter/index.html',
    'en/products/c# & café/index.html',
    'en/products/tea/index.html',
    'en/vault/index.html',
    'en/weather/index.html',
    'products/c# & café/index.html',
    'products/tea/index.html',
    'vault/index.html',
    'weather/index.html',
  ]);
  expect(files['de/produkte/c# & café/index.html']).toContain(
    '<h1>Product c# &amp; café<a href="/de/wetter/">',
  );
  for (const link of [
    '<link rel="canonical" href="https://a.test/de/produkte/tea/">',
    '<link rel="alternate" hreflang="de" href="https://a.test/de/produkte/tea/">',
    '<link rel="alternate" hreflang="en" href="https://a.test/en/products/tea/">',
    '<link rel="alternate" hreflang="x-default" href="https://a.test/products/tea/">',
  ])
    expect(files['de/produkte/tea/index.html']).toContain(link);

  const urls = urlsIn(files['sitemap.xml']);
  expect(urls).toContain('https://a.test/de/produkte/c%23%20&#38;%20caf%C3%A9/');
  expect(urls.filter((url) => /weather|wetter|vault|de\/.*tea/.test(url)).sort()).toEqual(
    ['de/produkte/tea/', 'de/wetter/', 'en/weather/', 'weather/'].map((path) => `https://a.test/${path}`),
  );
  expect(pathsOf(files, /\.html$/).filter((path) => files[path].includes('SECRET'))).toEqual([]);
  expect(files['de/vault/index.html']).not.toContain('Über uns');
  // The head script preloads a localized page's text, from its own file and from the fallback.
  for (const file of ['de/wetter/index.html', '404.html'])
    expect(dataOf(files[file]).routes.find(([paths]) => new RegExp(paths).test('/wetter/'))[1]).toContain(
      'About',
    );
});

it("warns of a route's path or page for a culture that no visitor can have", async () => {
  const more = `route('/weather/', {
    page: Home,
    paths: { de: '/wetter/', 'de-DE': '/wetterlage/' },
    cultures: { fr: { page: Home } },
  }),`;
  const warn = vi.fn();
  await built(
    routed({ culturePrefix: true }, more),
    {},
    { customLogger: { ...createLogger('silent'), warn } },
  );
  expect(warn.mock.calls.map(([text]) => text).filter((text) => text.startsWith('Route'))).toEqual([
    'Route /weather/: paths.de-DE is never used, since the cultures are en, de. Name one of those.',
    'Route /weather/: cultures.fr is never used, since the cultures are en, de. Name one of those.',
  ]);
});

it('gives an app with no routes none of the router', async () => {
  const marks = ['scrollRestoration', 'beforeEnter gave', 'pointerover', 'has no default export', 'guid'];
  const found = async (app) => {
    const files = await built(app);
    return marks.filter((mark) => pathsOf(files, /\.js$/).some((path) => files[path].includes(mark)));
  };
  expect([await found(HELLO), await found(routed())]).toEqual([[], marks]);
});

describe('refuses a list to prerender', () => {
  const page = () => null;
  it.each([
    ['/p/{id:int}', [{ id: 'x' }], '{"id":"x"} gives /p/x/, which is not this route\'s'],
    ['/p/{id}', [{ id: 'new' }], "gives /p/new/, which is not this route's"],
    ['/{id}', [{ id: 'de' }], "gives /de/, which is not this route's"],
    ['/p/{id}', [{ name: 'x' }], 'has no value for {id}'],
    ['/p/{id}', [{ id: 'a/b' }], 'has "a/b", which cannot be a folder\'s name'],
    ['/p/{*id}', [{ id: '../../x' }], 'has "..", which cannot be a folder\'s name'],
    ['/p/{id}', ['x'], 'has to list parameters'],
    ['/p/{id}', () => Promise.reject(new Error('no catalogue')), 'function failed: no catalogue'],
    ['/p/{id}', [{ id: 'x' }], 'behind beforeEnter is never prerendered', () => true],
  ])('for %s with %j', async (pattern, prerender, problem, beforeEnter) => {
    const routes = defineRoutes([
      route('/', { page }),
      route('/p/new', { page }),
      route(pattern, { page, prerender, beforeEnter }),
    ]);
    const outline = outlineRoutes({ routes }, 'routes.ts').routes.find((each) => each.pattern === pattern);
    await expect(outline.staticPaths(['de'])).rejects.toThrow(problem);
  });
});

it('splits a sitemap of more than 50,000 URLs', () => {
  const paths = Array.from({ length: 25_001 }, (_, id) => () => `/${id}/`);
  const files = sitemapFiles({ root: 'https://a.test/', prefixes: ['de'] }, paths);
  expect(urlsIn(files.get('sitemap.xml'))).toEqual([
    'https://a.test/sitemap-1.xml',
    'https://a.test/sitemap-2.xml',
  ]);
  expect(urlsIn(files.get('sitemap-2.xml'))).toEqual(['https://a.test/25000/', 'https://a.test/de/25000/']);
});
