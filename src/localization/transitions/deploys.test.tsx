// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import {
  createHost,
  customResource,
  defineRoutes,
  inject,
  layout,
  Navigation,
  route,
  useCulture,
  useLocalizer,
} from 'patois';
import { createVirtualClock } from 'patois/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createMemoryPlatform } from '../../runtime/memory-platform.ts';

const gone = () => Promise.reject(new Error('gone'));
const Form = () => <input />;

/** A host whose server has a newer deploy, and whose visitor declines every question. */
function openStale(options, { url, markup = '', prepare = () => {} } = {}) {
  const confirm = vi.fn(() => false);
  const fetch = vi.fn(() => new Response('"deploy":"second"'));
  const platform = createMemoryPlatform({ url, document, confirm, fetch });
  platform.__patois = { manifest: { deploy: 'first' }, onStart: [], fail: vi.fn() };
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = markup;
  prepare(platform, container);
  const clock = createVirtualClock();
  const host = createHost({
    platform,
    clock,
    resources: { Gone: customResource(gone) },
    log() {},
    ...options,
  });
  onTestFinished(() => host.stop().then(() => container.remove()));
  const started = host.start(container).then(clock.settle);
  return { host, platform, clock, container, confirm, fetch, started };
}

function type(container, text) {
  const input = container.querySelector('input');
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

test('rows that miss their text raise one question, and typing on raises no more', async () => {
  const typed = signal('');
  const Row = () => useLocalizer('Gone')('a');
  const app = () => (
    <>
      <input onInput={(event) => (typed.value = event.currentTarget.value)} />
      {typed.value && [1, 2, 3].map((key) => <Row key={key} />)}
    </>
  );
  const { platform, clock, container, confirm, fetch, started } = openStale({ app });
  await started;
  type(container, 'A');
  await clock.settle();
  expect([confirm.mock.calls.length, fetch.mock.calls.length]).toEqual([1, 1]);
  type(container, 'Ad');
  await clock.settle();
  expect([confirm.mock.calls.length, platform.loads]).toEqual([1, []]);
});

describe.each([
  ['paths', {}, '/'],
  ['hash routing', { hash: true }, '/shop/#/'],
])('the steps of a form under one layout, with %s', (_, options, base) => {
  const Shell = ({ children }) => <main>{children}</main>;
  const Steps = ({ children }) => <section>{children}</section>;
  const steps = [route('/one', { page: Form }), route('/two', { page: () => null })];
  const others = [route('/', { page: () => null }), route('/gone', { load: gone })];
  const routes = defineRoutes(layout(Shell, [], [layout(Steps, [], steps), others]), options);

  test.each([
    ["ask about an earlier step's answer before a reload", ['/two'], [0, 1]],
    ['hold nothing once they have been left', ['/two', '/'], [1, 0]],
  ])('%s', async (_, way, loadsAndQuestions) => {
    const { host, platform, clock, container, confirm, started } = openStale(
      { routes },
      { url: `${base}one` },
    );
    await started;
    type(container, 'Ada');
    for (const path of [...way, '/gone']) {
      inject(host, Navigation).navigate(path);
      await clock.settle();
    }
    expect([platform.loads.length, confirm.mock.calls.length]).toEqual(loadsAndQuestions);
  });
});

describe('a first page whose code is gone', () => {
  const routes = defineRoutes([route('/', { load: gone })]);

  test('leaves the markup that the visitor has typed in', async () => {
    const prepare = (_, container) => type(container, 'Ada');
    const { platform, container, started } = openStale({ routes }, { markup: '<input>', prepare });
    await expect(started).rejects.toThrow('gone');
    expect([container.querySelector('input').value, platform.loads]).toEqual(['Ada', []]);
    expect(platform.__patois.fail).toHaveBeenCalled();
  });

  test.each([
    ['an editor', '<div contenteditable>Ada</div>', 0],
    ['a slider', '<input type="range">', 0],
    ['a disclosure', '<details open></details>', 1],
  ])('reloads over %s that was used only if that holds nothing', async (_, markup, loads) => {
    const prepare = ({ __patois }, container) => {
      __patois.touched = new Set(container.children);
    };
    const { platform, clock, started } = openStale({ routes }, { markup, prepare });
    started.catch(() => {});
    await clock.settle();
    expect(platform.loads).toHaveLength(loads);
  });
});

describe('under the reload option', () => {
  const culture = { supported: ['en', 'de'], reload: true };

  test.each(['onClick', 'onInput', 'onChange'])('a selector that uses %s is no input', async (handler) => {
    function Selector() {
      const { set } = useCulture();
      return <input type="radio" {...{ [handler]: () => set('de') }} />;
    }
    const { platform, clock, container, confirm, started } = openStale({ app: Selector, culture });
    await started;
    container.querySelector('input').click();
    await clock.settle();
    expect([platform.loads.length, confirm.mock.calls.length]).toEqual([1, 0]);
  });

  test('a reload that the visitor stops does not stay pending', async () => {
    const prepare = ({ location }) => Object.assign(location, { reload() {} });
    const { host, clock, started } = openStale({ app: Form, culture }, { prepare });
    await started;
    const switched = host.culture.set('de');
    await clock.advance(10_000);
    expect(host.culture.pending.value).toBe('de');
    await clock.advance(60_000);
    expect(host.culture.pending.value).toBeUndefined();
    expect(await switched).toBe(false);
  });
});
