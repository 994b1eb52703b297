// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import {
  createHost,
  customResource,
  defineRoutes,
  inject,
  Navigation,
  route,
  useLocalizer,
  useNavigationGuard,
  usePageTitle,
  useUnsavedWork,
} from 'patois';
import { createVirtualClock } from 'patois/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startHost } from '../../../fixtures/start-host.ts';
import { createMemoryPlatform } from '../../runtime/memory-platform.ts';

const messages = { R: { en: { a: 'a' }, de: { a: 'a' } } };
const Form = () => <input />;

function type(container, text) {
  const input = container.querySelector('input');
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

async function openRoutes(routes, options) {
  const host = await startHost(undefined, { messages, routes: defineRoutes(routes), ...options });
  return { host, navigation: inject(host, Navigation) };
}

test('unsaved work may be a signal, and needs no routes', async () => {
  const dirty = signal(false);
  function Editor() {
    useUnsavedWork(dirty);
    return null;
  }
  const { platform } = await startHost(Editor, { confirm: () => false });
  dirty.value = true;
  expect([platform.unload(), platform.unloaded]).toEqual([false, false]);
  dirty.value = false;
  expect([platform.unload(), platform.unloaded]).toEqual([true, true]);
});

test('the memory platform reloads on go(NaN), as browsers do', () => {
  const platform = createMemoryPlatform({ url: '/a' });
  platform.history.go(Number.NaN);
  expect([platform.loads, platform.unloaded]).toEqual([['http://localhost/a'], true]);
});

test('while the history throws, the app goes on, and what was missed becomes one entry', async () => {
  const { host, navigation } = await openRoutes([route('/{name?}', { page: Form })]);
  const { history, location } = host.platform;
  history.refusing = true;
  expect([
    await navigation.navigate('/a'),
    await navigation.setQuery({ q: 1 }),
    await host.culture.set('de'),
  ]).toEqual([true, true, true]);
  await host.clock.advance(5000);
  expect([navigation.url.value, navigation.pending.value, location.href]).toEqual([
    'http://localhost/a?q=1',
    false,
    'http://localhost/',
  ]);
  history.refusing = false;
  await host.clock.advance(500);
  expect([location.href, host.clock.timers, host.errors]).toEqual(['http://localhost/a?q=1', 0, []]);
  history.go(-1);
  await host.clock.settle();
  expect(navigation.path.value).toBe('/');
});

test.each([['a string'], [{ index: 'mine', scroll: 3 }]])(
  "keeps the app's own history state %j",
  async (state) => {
    const { host, navigation } = await openRoutes([route('/{name?}', { page: Form })]);
    host.platform.history.replaceState(state, '');
    await navigation.navigate('/a');
    host.platform.history.go(-1);
    await host.clock.settle();
    expect(navigation.path.value).toBe('/');
    expect({ state: host.platform.history.state }).toMatchObject({ state });
  },
);

test("a refused Back leaves the page's URL in the address bar, after the app has pushed an entry", async () => {
  let allowed = true;
  function Guarded() {
    useNavigationGuard(() => allowed);
    return null;
  }
  const { host, navigation } = await openRoutes([route('/{name?}', { page: Guarded })]);
  const { history, location } = host.platform;
  await navigation.navigate('/a');
  history.pushState({ dialog: true }, '');
  await navigation.setQuery({ q: 1 }, { replace: true });
  allowed = false;
  history.go(-2);
  await host.clock.settle();
  expect([navigation.url.value, location.href]).toEqual(['http://localhost/a?q=1', 'http://localhost/a?q=1']);
});

test('the reload option asks about input, and saves nothing if the visitor declines', async () => {
  const confirm = vi.fn(() => false);
  const host = await startHost(Form, { messages, confirm, culture: { reload: true } });
  type(host.container, 'Ada');
  expect(await host.culture.set('de')).toBe(false);
  expect([
    confirm.mock.calls.length,
    host.platform.loads,
    host.platform.localStorage.getItem('patois.culture'),
  ]).toEqual([1, [], null]);
});

test("a switch to a culture's own page asks about input, and another tab's gives a notice", async () => {
  const confirm = vi.fn(() => false);
  const { host } = await openRoutes(
    [route('/', { page: Form, cultures: { de: { page: () => <input /> } } })],
    { confirm },
  );
  type(host.container, 'Ada');
  expect(await host.culture.set('de')).toBe(false);
  host.platform.localStorage.setItem('patois.culture', 'de');
  host.platform.dispatchEvent(new Event('storage'));
  await host.clock.settle();
  expect([host.container.querySelector('input').value, confirm.mock.calls.length]).toEqual(['Ada', 1]);
  expect(host.container.textContent).toContain('The language could not be loaded.');
});

test("a page's title goes with the page", async () => {
  document.title = 'Shop';
  function Titled() {
    usePageTitle('Cart');
    return null;
  }
  const { host, navigation } = await openRoutes([route('/', { page: Titled }), route('/a', { page: Form })]);
  expect(document.title).toBe('Cart');
  await navigation.navigate('/a');
  await host.clock.settle();
  expect(document.title).toBe('Shop');
});

describe("when a deploy has removed a component's text", () => {
  async function open(shown, { prepare = () => {}, ...options } = {}) {
    const confirm = vi.fn(() => false);
    const platform = createMemoryPlatform({
      document,
      confirm,
      fetch: () => new Response('"deploy":"second"'),
    });
    platform.__patois = { manifest: { deploy: 'first' }, onStart: [] };
    prepare(platform);
    const Late = () => useLocalizer('Gone')('a');
    const clock = createVirtualClock();
    const host = createHost({
      platform,
      clock,
      app: () => (shown.value ? <Late /> : <Form />),
      resources: { Gone: customResource(() => Promise.reject(new Error('gone'))) },
      log() {},
      ...options,
    });
    const container = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => host.stop().then(() => container.remove()));
    await host.start(container);
    await clock.settle();
    return { platform, clock, container, confirm };
  }

  test.each([
    ['a click reloads', (container) => container.click(), [1, 0]],
    ['a message from outside does not', () => {}, [0, 0]],
    ["a click asks about an earlier step's input", (container) => type(container, 'Ada'), [0, 1]],
  ])('%s', async (_, act, loadsAndQuestions) => {
    const shown = signal(false);
    const { platform, clock, container, confirm } = await open(shown);
    act(container);
    shown.value = true;
    await clock.settle();
    expect([platform.loads.length, confirm.mock.calls.length]).toEqual(loadsAndQuestions);
  });

  test.each([
    ['reloads', {}, 1],
    [
      'does not reload if the history cannot note it',
      { prepare: ({ history }) => Object.assign(history, { refusing: true }) },
      0,
    ],
    [
      'does not reload twice, though the app wipes the note',
      {
        prepare: ({ history }) => history.replaceState({ deploy: 'second' }, ''),
        startup: [(host) => host.context.host.platform.history.replaceState({}, '')],
      },
      0,
    ],
  ])('the first render %s', async (_, options, loads) => {
    const { platform } = await open(signal(true), options);
    expect(platform.loads).toHaveLength(loads);
  });
});
