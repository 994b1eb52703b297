// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import {
  createToken,
  customResource,
  ErrorBoundary,
  message,
  ServiceScope,
  scoped,
  startInterval,
  transient,
  useAsync,
  useForm,
  useInterval,
  useLocalizer,
  useOwner,
  useService,
  useWork,
} from 'patois';
import { createTestHost } from 'patois/testing';
import { Fragment } from 'preact';
import { lazy, memo, Suspense } from 'preact/compat';
import { useMemo } from 'preact/hooks';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { startHost } from '../../fixtures/start-host.ts';

function deferred() {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
}

/** A host with the resource `Late`, whose loads the test settles. */
async function startWithLateText(app, options = {}) {
  const loads = [];
  const Late = customResource(() => {
    loads.push(deferred());
    return loads.at(-1).promise;
  });
  return Object.assign(await startHost(app, { resources: { Late }, ...options }), { loads });
}

const Ticking = createToken('Ticking');
const services = [transient(Ticking, (owner) => startInterval(owner, 10, () => {}))];

describe.each([
  ['with', ({ children }) => <Suspense fallback="…">{children}</Suspense>, '…'],
  ['without', Fragment, ''],
])('%s Suspense', (_, Around, meanwhile) => {
  const around = (Inner) => () => (
    <Around>
      <Inner />
    </Around>
  );

  test('a lazy component shows when it has loaded, even below one that is memoized', async () => {
    const code = deferred();
    const Lazy = lazy(() => code.promise);
    const Middle = memo(() => (
      <ErrorBoundary>
        <p>
          <Lazy />
        </p>
      </ErrorBoundary>
    ));
    const host = await startHost(around(Middle));
    expect(host.container.textContent).toBe(meanwhile);
    code.resolve({ default: () => 'here' });
    await host.clock.settle();
    expect([host.container.innerHTML, host.errors]).toEqual(['<p>here</p>', []]);
  });

  test('a lazy component that fails to load is reported', async () => {
    const host = await startHost(around(lazy(() => Promise.reject('gone'))));
    expect([...new Set(host.errors)]).toEqual(['gone']);
  });

  test('what a render acquired is released if it unmounts while it waits', async () => {
    const shown = signal(true);
    function Waits() {
      useService(Ticking);
      return useLocalizer('Late')('a');
    }
    const Inside = around(Waits);
    const host = await startWithLateText(() => shown.value && <Inside />, { services });
    const { timers } = host.clock;
    shown.value = false;
    await host.clock.settle();
    expect(host.clock.timers).toBe(timers - 1);
  });

  test('hooks may come before the localizer, and each holds one thing afterwards', async () => {
    const input = signal(1);
    const seen = [];
    function Waits() {
      useService(Ticking);
      useWork((owner) => startInterval(owner, 10, () => seen.push(t('a'))), [input.value]);
      const { value } = useAsync(() => t('a'), []);
      const t = useLocalizer('Late');
      return value;
    }
    const host = await startWithLateText(around(Waits), { services });
    expect(host.container.textContent).toBe(meanwhile);
    input.value++;
    await host.clock.settle();
    host.loads[0].resolve({ a: 'text' });
    await host.clock.advance(10);
    expect([host.container.textContent, seen, host.clock.timers]).toEqual(['text', ['text'], 2]);
    expect(host.errors).toEqual([]);
  });

  test('text that fails to load reaches the boundary after one try', async () => {
    const Inside = around(() => useLocalizer('Late')('a'));
    const host = await startWithLateText(() => (
      <ErrorBoundary fallback={String}>
        <Inside />
      </ErrorBoundary>
    ));
    host.loads[0].reject('down');
    await host.clock.settle();
    expect([host.container.textContent, host.loads.length]).toEqual(['down', 1]);
  });
});

test('what Suspense puts aside for a while keeps its form, services and timers, until it unmounts', async () => {
  const [open, shown] = [signal(false), signal(true)];
  const code = [deferred(), deferred()];
  const [Dialog, Never] = code.map(({ promise }) => lazy(() => promise));
  const Cart = createToken('Cart');
  const ticks = { owner: 0, hook: 0 };
  const carts = new Set();
  let form;
  function Page() {
    const owner = useOwner();
    useMemo(() => startInterval(owner, 10, () => ticks.owner++), []);
    useInterval(10, () => ticks.hook++);
    carts.add(useService(Cart));
    const labels = { name: message('R', 'name') };
    form = useForm({ schema: z.object({ name: z.string() }), labels, onSubmit() {} });
  }
  const App = () =>
    shown.value && (
      <Suspense fallback="…">
        <ServiceScope>
          <Page />
        </ServiceScope>
        {open.value === true && <Dialog />}
        {open.value === 'never' && <Never />}
      </Suspense>
    );
  const host = await startHost(App, { services: [scoped(Cart, () => ({}))] });
  form.fields.name.value.value = 'Ada';
  open.value = true;
  await host.clock.advance(10);
  code[0].resolve({ default: () => 'dialog' });
  await host.clock.advance(20);
  expect([host.container.textContent, ticks, carts.size]).toEqual(['dialog', { owner: 3, hook: 3 }, 1]);
  expect(await form.submit()).toBe(true);

  open.value = 'never';
  await host.clock.settle();
  shown.value = false;
  await host.clock.settle();
  expect(host.clock.timers).toBe(0);
});

test('a component that waits again before it reaches its owner has a live one when it is back', async () => {
  const name = signal('R');
  let owner;
  function Page() {
    useLocalizer(name.value);
    owner = useOwner();
  }
  const App = () => (
    <Suspense fallback="…">
      <Page />
    </Suspense>
  );
  const host = await startWithLateText(App, { messages: { R: { en: {} } } });
  name.value = 'Late';
  await host.clock.settle();
  host.loads[0].resolve({});
  await host.clock.settle();
  expect(await owner.invokeAsync(() => 'alive')).toBe('alive');
});

test('a start-up task that never settles is logged', async () => {
  const host = createTestHost({ startup: [() => new Promise(() => {})] });
  onTestFinished(host.stop);
  host.start();
  await host.clock.advance(20_000);
  expect(host.logs).toEqual([['warn', expect.stringContaining('start-up')]]);
});

test.each([
  ['logs a failure that nobody reads', (state) => state.value, [['error', 'down']]],
  ['leaves a failure to the component that reads it', (state) => state.error, []],
])('useAsync %s', async (_, show, logs) => {
  const host = await startHost(() => show(useAsync(() => Promise.reject('down'), [])));
  expect([host.logs, host.errors]).toEqual([logs, []]);
});

test("a save that the app's own timeout aborts is logged, and shows no bar", async () => {
  const { reason } = AbortSignal.abort();
  let form;
  const host = await startHost(() => {
    form = useForm({ schema: z.object({}), labels: {}, onSubmit: () => Promise.reject(reason) });
  });
  expect(await form.submit()).toBe(false);
  await host.clock.settle();
  expect([host.logs, host.container.textContent]).toEqual([[['error', reason]], '']);
});
