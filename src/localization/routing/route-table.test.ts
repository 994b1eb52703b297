import { defineRoutes, route } from 'patois';
import { expect, test } from 'vitest';
import { createRouteTable } from './route-table.ts';

const page = () => null;
const ORIGIN = 'https://a.test/shop';
const { list } = defineRoutes(
  [
    route('/gift/', { page, paths: { de: '/geschenk/' } }),
    route('/poison/', { page, paths: { de: '/gift/' } }),
    route('/weather/{day:int}/{*rest}', {
      page,
      paths: { de: '/wetter/{day:int}/{*rest}', ja: '/天気/{day:int}/{*rest}' },
    }),
    route('/news/{id:int?}', { page, paths: { de: '/neues/{id:int?}' } }),
    route('/{slug}', { page }),
  ],
  { culturePrefix: true },
);
const table = createRouteTable(list, { base: `${ORIGIN}/`, prefixes: ['en', 'de', 'de-AT', 'ja'] });
const at = (url) => table.locate(ORIGIN + url);

test.each([
  ['/de/gift/', '/poison/', '/de/gift/'],
  ['/de-AT/geschenk/?a#b', '/gift/?a#b', '/de-AT/geschenk/?a#b'],
  ['/de/poison/', '/poison/', '/de/gift/'],
  ['/de/weather/007/a%20b/c', '/weather/007/a%20b/c', '/de/wetter/007/a%20b/c'],
  ['/ja/%E5%A4%A9%E6%B0%97/1', '/weather/1', '/ja/%E5%A4%A9%E6%B0%97/1'],
  ['/geschenk/', '/geschenk/', '/geschenk/'],
])('%s is the page %s, whose URL is %s', (url, written, proper) => {
  expect(at(url)).toMatchObject({ page: written, href: ORIGIN + proper });
});

test('a link is written once, though its path is another page in another language', () => {
  expect(['/gift/', '/poison/', '?q', '/en/gift/'].map((to) => table.resolve(to, at('/de/gift/')))).toEqual(
    ['/de/geschenk/', '/de/gift/', '/de/gift/?q', '/en/gift/'].map((url) => ORIGIN + url),
  );
});

test.each(['/news/', '/news', '/news/7/', '/gift'])(
  '%s is the same path in every language, to its last slash',
  (to) => {
    const href = table.resolve(to, at('/de/'));
    expect([table.locate(href).path, href.endsWith('/')]).toEqual([to, to.endsWith('/')]);
  },
);

test('a switch translates a prefixed path, and leaves a plain one', () => {
  expect(table.inCulture(at('/de/wetter/2?x'), 'ja').href).toBe(`${ORIGIN}/ja/%E5%A4%A9%E6%B0%97/2?x`);
  expect(table.inCulture(at('/gift/'), 'de').href).toBe(`${ORIGIN}/gift/`);
});

test.each([
  [{ de: '/b/{id}' }, false, 'Set `culturePrefix: true`'],
  [{ de: '/b/{nr}' }, true, '/b/{nr} has other parameters. Give it {id}.'],
  [{ de_DE: '/b/{id}' }, true, 'write the culture as a tag'],
  [{ de: '/Other/{id}/' }, true, 'is also the path of /other/{name}'],
])('refuses the paths %j', (paths, culturePrefix, problem) => {
  const routes = [route('/a/{id}', { page, paths }), route('/other/{name}', { page })];
  expect(() => defineRoutes(routes, { culturePrefix })).toThrow(problem);
});
