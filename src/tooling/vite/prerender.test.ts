import { expect, it } from 'vitest';
import { built, pathsOf } from '../../../fixtures/plugin/built-files.ts';
import { HELLO, INDEX, routed, showing } from '../../../fixtures/plugin/tiny-app.ts';

const prerender = { prerender: true };
const startingWith = (task) => ({
  ...HELLO,
  'src/app.tsx': `let text;\nexport default { app: () => <h1>{text}</h1>, startup: [async (host) => { ${task} }] };`,
});

it('gives each page its text, its head tags and a place in the sitemap', async () => {
  const options = { prerender: { origin: 'https://example.com/' } };
  const files = await built(routed({ culturePrefix: true }), options, { base: '/shop/' });
  for (const expected of [
    '<html lang="de" dir="ltr">',
    '<title>Über uns</title>',
    '<meta name="description" content="Wer wir sind">',
    '<link rel="canonical" href="https://example.com/shop/de/about/">',
    '<link rel="alternate" hreflang="en" href="https://example.com/shop/en/about/">',
    '<link rel="alternate" hreflang="x-default" href="https://example.com/shop/about/">',
    '<h1>Über uns</h1>',
  ]) {
    expect(files['de/about/index.html']).toContain(expected);
  }
  expect(files['en/about/index.html']).toContain('<title>About &#60;us&#62;</title>');
  expect(files['en/about/index.html']).toContain('content="Who &#34;we&#34; are"');
  expect(files['de/index.html']).toContain('href="/shop/de/about/"');
  expect([...files['sitemap.xml'].matchAll(/<loc>(.*?)</g)].map(([, url]) => url).sort()).toEqual(
    ['', 'about/', 'de/', 'de/about/', 'en/', 'en/about/'].map((path) => `https://example.com/shop/${path}`),
  );
});

it.each([
  ['/shop/', {}],
  ['./', {}],
  ['/', { rolldownOptions: { output: { assetFileNames: 'media/[hash][extname]' } } }],
])('points an imported asset at its built file under the base %s with %j', async (base, build) => {
  const app = showing('<img src={logo} />', "import logo from './logo.png';");
  const files = await built({ ...HELLO, ...app, 'src/logo.png': 'x'.repeat(5000) }, prerender, {
    base,
    build,
  });
  expect(/<img src="(.*?)"/.exec(files['index.html'])[1]).toBe(base + pathsOf(files, /\.png$/)[0]);
});

it('leaves out a route and a component that opt out', async () => {
  const more = `route('/live/', { page: () => <p>{window.name}</p>, prerender: false }),
    route('/half/', { page: () => <ClientOnly fallback="soon"><Width /></ClientOnly> }),`;
  const app = routed({}, more);
  app['src/routes.tsx'] += 'function Width() { return <p>{window.innerWidth}</p>; }';
  const files = await built(app, prerender);
  expect(files['live/index.html']).toContain('<body><div id="app"></div>');
  expect(files['half/index.html']).toContain('<div id="app">soon</div>');
});

it('renders an app with no routes in each culture', async () => {
  const files = await built(HELLO, prerender);
  expect(files['index.html']).toContain('<noscript data-patois><div id="app"><main><h1>Hello</h1>');
  expect(pathsOf(files, /^markup\//).map((path) => files[path])).toEqual([
    expect.stringContaining('<h1>Hallo</h1>'),
  ]);
});

it('renders only the culture that is fixed', async () => {
  const files = await built(HELLO, { ...prerender, culture: { fixed: 'de' } });
  expect(files['index.html']).toContain('<html lang="de"');
  expect(files['index.html']).toContain('<template data-patois><main><h1>Hallo</h1>');
  expect(pathsOf(files, /^markup\//)).toEqual([]);
});

it('names the route and the culture that fail', async () => {
  const more =
    "route('/odd/', { page: () => (useLocalizer('App')('hello') === 'Hallo' ? window.name : null) }),";
  await expect(built(routed({}, more), prerender)).rejects.toThrow(
    '/odd/ could not be prerendered in de: window is not defined',
  );
});

it('lets start-up work read the public folder, and nothing else', async () => {
  const reading = (url) => {
    const app = startingWith(`text = await (await inject(host, Http).fetch('${url}')).text();`);
    return { ...app, 'src/app.tsx': `import { Http, inject } from 'patois';\n${app['src/app.tsx']}` };
  };
  const files = await built({ ...reading('motto.txt'), 'public/motto.txt': 'Onward' }, prerender);
  expect(files['index.html']).toContain('<h1>Onward</h1>');
  await expect(built(reading('/api/motto'), prerender, { base: '/shop/' })).rejects.toThrow(
    'cannot be fetched during the build',
  );
});

it.each([
  [{ 'src/main.tsx': '' }, "Prerendering needs the host's options"],
  [{ 'src/main.tsx': '', 'src/app.tsx': 'export default () => <p />;' }, "has to be the host's options"],
  [
    { ...HELLO, 'index.html': '<script type="module" src="/src/main.tsx"></script>' },
    'an empty <div id="app">',
  ],
])('says what an app lacks for it (%#)', async (contents, message) => {
  await expect(built(contents, prerender)).rejects.toThrow(message);
});

it('lets a custom resource use the services of its owner', async () => {
  const app = `import { customResource, Http, inject, useLocalizer } from 'patois';
const Offers = customResource(async (culture, signal, owner) =>
  (await inject(owner, Http).fetch(\`offers/\${culture}.json\`, { signal })).json());
export default { app: () => <h1>{useLocalizer('Offers')('today')}</h1>, resources: { Offers } };`;
  const offers = {
    'public/offers/en.json': { today: 'Pears' },
    'public/offers/de.json': { today: 'Birnen' },
  };
  const files = await built({ ...HELLO, ...offers, 'src/app.tsx': app }, prerender);
  expect(files['index.html']).toContain('<h1>Pears</h1>');
  expect(files[pathsOf(files, /^markup\//)[0]]).toContain('<h1>Birnen</h1>');
});

it('tells search engines the addresses of a page that is not rendered, since the sitemap lists it', async () => {
  const more = `route('/live/', { page: Home, paths: { de: '/direkt/' }, prerender: false }),
    route('/vault/', { page: Home, beforeEnter: () => true }),`;
  const files = await built(routed({ culturePrefix: true }, more), prerender);
  expect(files['de/direkt/index.html']).toContain('<link rel="canonical" href="/de/direkt/">');
  expect(files['live/index.html']).toContain('hreflang="de" href="/de/direkt/"');
  expect(files['vault/index.html']).not.toContain('canonical');
});

it("gives a page one canonical link, though index.html has the home page's", async () => {
  const html = INDEX.replace('</head>', '<link href="https://example.com/" rel="canonical"></head>');
  const files = await built(
    { ...routed(), 'index.html': html },
    { prerender: { origin: 'https://example.com' } },
  );
  expect(files['about/index.html'].match(/<link[^>]*canonical[^>]*>/g)).toEqual([
    '<link rel="canonical" href="https://example.com/about/">',
  ]);
});
