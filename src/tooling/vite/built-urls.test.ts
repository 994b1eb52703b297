import { expect, it } from 'vitest';
import { built, dataOf, pathsOf } from '../../../fixtures/plugin/built-files.ts';
import { HELLO, routed, showing } from '../../../fixtures/plugin/tiny-app.ts';
import { publicRoot } from './built-urls.ts';

const CDN = 'https://cdn.example/files/';
const rendering = (renderBuiltUrl) => ({ experimental: { renderBuiltUrl } });

it("gives the nonce and `renderBuiltUrl`'s address to every script and link of a page", async () => {
  const config = { ...rendering((file) => CDN + file), html: { cspNonce: 'NONCE' } };
  const files = await built(routed(), {}, config);
  const tags = files['about/index.html'].match(/<(script(?! type="application\/json")|link) ?[^>]*>/g);
  expect(tags.filter((tag) => tag.includes('/about-'))).toHaveLength(2);
  expect(tags.filter((tag) => !tag.includes('nonce="NONCE"'))).toEqual([]);
  expect(tags.filter((tag) => !tag.includes(CDN))).toEqual(['<script nonce="NONCE">']);
  expect(files['content-security-policy.txt']).toContain("script-src 'self' https://cdn.example 'sha256-");
});

it('prerenders an asset under the address that pages get, where code works one out as it runs', async () => {
  const app = showing('<img src={logo} />', "import logo from './logo.png';");
  const config = rendering((file, { hostType }) =>
    hostType === 'js' ? { runtime: `window.cdn(${JSON.stringify(file)})` } : CDN + file,
  );
  const files = await built(
    { ...HELLO, ...app, 'src/logo.png': 'x'.repeat(5000) },
    { prerender: true },
    config,
  );
  expect(files['index.html']).toContain(`<img src="${CDN}${pathsOf(files, /\.png$/)[0]}"`);
});

it.each([
  [{ base: CDN }, "use Vite's `experimental.renderBuiltUrl`"],
  [rendering(() => ({ relative: true })), 'gives pages the relative URL ./assets/'],
])('refuses addresses that routes in the path cannot use (%#)', async (config, message) => {
  await expect(built(routed(), {}, config)).rejects.toThrow(message);
});

it.each([CDN, './'])(
  "keeps hash routes and search links at the page's address under the base %s",
  async (base) => {
    const files = await built(
      routed({ hash: true }),
      { prerender: { origin: 'https://example.com' } },
      { base },
    );
    expect(dataOf(files['index.html']).manifest.base).toBe('./');
    expect(files['index.html']).toContain('<link rel="canonical" href="https://example.com/">');
  },
);

it.each([
  ['https://example.com', '/shop/', 'https://example.com/shop/'],
  ['https://example.com/shop/', '/shop/', 'https://example.com/shop/'],
  ['https://example.com/shop', './', 'https://example.com/shop/'],
  ['https://shop', '/shop/', 'https://shop/shop/'],
  ['', '/shop/', '/shop/'],
])('with the origin "%s" and the base %s, search engines are told %s', (origin, base, root) => {
  expect(publicRoot({ base }, { prerender: { origin } })).toBe(root);
});

it.each(['example.com', 'localhost:4173', 'https://example.com/?a'])('refuses the origin %s', (origin) => {
  expect(() => publicRoot({ base: '/' }, { prerender: { origin } })).toThrow('such as https://example.com');
});
