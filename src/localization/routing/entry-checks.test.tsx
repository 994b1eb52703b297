// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import { createToken, defineRoutes, inject, layout, message, Navigation, route, singleton } from 'patois';
import { expect, test, vi } from 'vitest';
import { startHost } from '../../../fixtures/start-host.ts';

const page = (text) => () => <h1>{text}</h1>;
const Members = ({ children }) => <main>members: {children}</main>;

async function open(url, routes, options = {}) {
  const all = [route('/', { page: page('home') }), route('/login/', { page: page('login') }), ...routes];
  const messages = { R: { en: { title: 'Secret' }, de: { title: 'Geheim' } } };
  const host = await startHost(undefined, {
    url,
    messages,
    routes: defineRoutes(all, { culturePrefix: true }),
    ...options,
  });
  async function after(action = () => {}) {
    action();
    await host.clock.settle();
    return `${host.container.textContent} @ ${host.platform.location.href.replace('http://localhost', '')}`;
  }
  return { host, after, navigation: inject(host, Navigation) };
}

const vault = (beforeEnter) =>
  layout(Members, [], [route('/vault/{id:int?}', { page: page('vault'), title: message('R', 'title') })], {
    beforeEnter,
  });

test('the first check sees what start-up work has put in a service', async () => {
  const Session = createToken('Session');
  const restore = async (host) => {
    await new Promise((resolve) => host.clock.nextTask(resolve));
    inject(host, Session).user = 'Ada';
  };
  const routes = vault((owner) => !!inject(owner, Session).user || '/login/');
  const { after } = await open('/vault/', routes, {
    services: [singleton(Session, () => ({}))],
    startup: [restore],
  });
  expect(await after()).toBe('members: vault @ /vault/');
});

test('a redirect keeps the prefix, and the refused URL gets no entry', async () => {
  const check = vi.fn(() => '/login/');
  const { host, after, navigation } = await open('/de/', vault(check));
  expect(await after(() => navigation.navigate('/vault/7?a=1#b'))).toBe('login @ /de/login/');
  expect(check.mock.calls[0][1]).toEqual({ params: { id: 7 }, url: '/vault/7?a=1#b' });
  expect(await after(() => host.platform.history.go(-1))).toBe('home @ /de/');
});

test('checks run for other parameters, Back and refresh, but not for a query or a switch', async () => {
  const allowed = signal(true);
  const check = vi.fn(() => allowed.value || '/login/');
  const { host, after, navigation } = await open('/vault/1', vault(check));
  await after(() => navigation.navigate('/vault/2'));
  await after(() => navigation.setQuery({ a: 1 }, { replace: true }));
  await after(() => host.culture.set('de'));
  expect(check).toHaveBeenCalledTimes(2);
  allowed.value = false;
  expect(await after(navigation.refresh)).toBe('login @ /login/');
  expect(await after(() => host.platform.history.go(-1))).toBe('login @ /login/');
  expect(check).toHaveBeenCalledTimes(4);
});

test("a layout's refusal comes before the route's check, and shows no protected not-found page", async () => {
  const inner = vi.fn(() => true);
  const routes = [
    route('/vault/', { page: page('vault'), beforeEnter: inner }),
    route('/{*path}', { page: page('lost') }),
  ];
  const { after } = await open('/vault/', layout(Members, [], routes, { beforeEnter: () => false }));
  expect([await after(), inner.mock.calls]).toEqual(['Page not found @ /vault/', []]);
});

test.each([
  ['gives no answer', () => undefined, 'beforeEnter gave undefined'],
  ['throws', () => Promise.reject(new Error('no session')), 'no session'],
  [
    'redirects for ever',
    (_, { params }) => `/vault/${(params.id ?? 0) + 1}`,
    'The redirects do not end: /vault/ → /vault/1',
  ],
  ['redirects to a script', () => 'javascript:alert(1)', 'Refused'],
])('a check that %s shows a notice and nothing of the page', async (_, check, problem) => {
  const { host } = await open('/vault/', vault(check));
  expect(host.container.textContent).toMatch(/^The page could not be loaded/);
  expect(document.title).not.toBe('Secret');
  expect(host.errors.map(({ message }) => message)).toEqual([expect.stringContaining(problem)]);
});

test('a redirect out of the app is a full load', async () => {
  const { host, after } = await open(
    '/vault/',
    vault(() => 'https://id.example/authorize'),
  );
  expect([await after(), host.platform.loads]).toEqual([' @ /vault/', ['https://id.example/authorize']]);
});

test('a check that is overtaken has its owner ended, and its answer ignored', async () => {
  let answer;
  let owner;
  const check = (given) =>
    new Promise((resolve) => {
      [owner, answer] = [given, resolve];
    });
  const { host, after, navigation } = await open('/', vault(check));
  await after(() => navigation.navigate('/vault/'));
  expect(navigation.pending.value).toBe(true);
  await after(() => navigation.navigate('/login/'));
  expect([owner.signal.aborted, await after(() => answer(true)), host.errors]).toEqual([
    true,
    'login @ /login/',
    [],
  ]);
});

test('start-up work that navigates away spares the first page its check', async () => {
  const check = vi.fn(() => true);
  const startup = [(host) => inject(host, Navigation).navigate('/login/', { replace: true })];
  const { after } = await open('/vault/', vault(check), { startup });
  expect([await after(), check.mock.calls]).toEqual(['login @ /login/', []]);
});
