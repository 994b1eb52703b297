import { expect, it } from 'vitest';
import { createAddresses } from './addresses.ts';

const BASE = 'https://example.com/shop/';

const addressesWith = (patterns) =>
  createAddresses(BASE, {
    manifest: {
      culture: { supported: ['en', 'zh-Hans'] },
      hashes: { App: 'abc' },
      bundleName: 'text/{name}.{culture}.json?v={hash}',
    },
    patterns: [...patterns, '/{*path}'],
    culturePrefix: true,
    hashed: ['/shop/assets/icons-abc.svg'],
    unhashed: ['admin/index.html', 'terms.html'],
    copied: ['a%20%5B1%5D.txt'],
  });

it.each([
  [[], '?from=mail', true],
  [[], 'index.html', true],
  [[], 'zh-hans/', true],
  [[], 'about/', false],
  [['/{slug}'], 'en/about?file=a.csv', true],
  [['/{slug}'], 'export.csv', false],
  [['/{slug}'], 'v1.2/', true],
  [['/{slug}'], 'api/report', false],
  [['/{id:int}'], 'download', false],
  [['/price/{amount:number}'], 'price/1.5', true],
  [['/{user}/feed.xml'], 'ada/feed.xml', true],
  [['/docs/{*rest}'], 'docs/a/b', true],
  [['/docs/{*rest}'], 'docs/a/b.zip', false],
])('with the routes %j, %s is a route: %s', (patterns, path, expected) => {
  expect(addressesWith(patterns).isRoute(BASE + path)).toBe(expected);
});

it.each([
  ['assets/icons-abc.svg#star', 'assets/icons-abc.svg', 'hashed'],
  ['text/App.en.json?v=abc', 'text/App.en.json?v=abc', 'hashed'],
  ['admin/?tab=2', 'admin/index.html', 'unhashed'],
  ['admin', 'admin/index.html', 'unhashed'],
  ['terms', 'terms.html', 'unhashed'],
  ['a%20[1].txt?v=2', 'a%20%5B1%5D.txt', 'copied'],
  ['appsettings.Staging.json', 'appsettings.Staging.json', 'settings'],
])('finds %s as %s', (path, kept, kind) => {
  expect(addressesWith([]).fileAt(BASE + path)).toEqual({ url: BASE + kept, kind });
});

it.each(['text/App.en.json?v=next', 'text/App.en.json', 'api/appsettings.json', ''])(
  'keeps no file for "%s"',
  (path) => {
    expect(addressesWith([]).fileAt(BASE + path)).toBeUndefined();
  },
);
