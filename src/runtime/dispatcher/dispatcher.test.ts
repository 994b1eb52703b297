import { effect, signal } from '@preact/signals';
import fc from 'fast-check';
import { createVirtualClock } from 'patois/testing';
import { expect, test } from 'vitest';
import { createChildOwner, createDispatcher, createRootOwner } from './owner.ts';

function setUp() {
  const errors = [];
  const clock = createVirtualClock();
  return { errors, clock, root: createDispatcher({ clock, onError: (error) => errors.push(error) }) };
}

const fail = (error) => () => {
  throw error;
};

test('gives a promise of what the work returns or throws', async () => {
  const { invokeAsync } = createDispatcher();
  expect(invokeAsync(() => 1)).toBeInstanceOf(Promise);
  expect(await Promise.all([invokeAsync(() => 1), invokeAsync(async () => 2).finally(() => 3)])).toEqual([
    1, 2,
  ]);
  await expect(invokeAsync(fail(new Error('no')))).rejects.toThrow('no');
});

test('does not let an item that awaits hold up later ones', async () => {
  const { root } = setUp();
  root.invokeAsync(() => new Promise(() => {}));
  expect(await root.invokeAsync(() => 'later')).toBe('later');
});

test('batches the signal writes of a slice', async () => {
  const { root, clock } = setUp();
  const count = signal(0);
  const seen = [];
  effect(() => void seen.push(count.value));
  for (let index = 0; index < 100; index++) root.invokeAsync(() => count.value++);
  await clock.settle();
  expect(seen).toEqual([0, 100]);
});

test.each([
  [
    'queues itself',
    (invokeAsync, going) =>
      new Promise((resolve) =>
        (function again() {
          going() ? invokeAsync(again) : resolve();
        })(),
      ),
  ],
  [
    'is awaited in a loop',
    async (invokeAsync, going) => {
      while (going()) await invokeAsync(() => {});
    },
  ],
])('lets a timer fire during work that %s', async (_, flood) => {
  let fired = false;
  setTimeout(() => {
    fired = true;
  });
  await flood(createDispatcher().invokeAsync, () => !fired);
  expect(fired).toBe(true);
});

test('keeps going after a signal effect throws', async () => {
  const { root, clock, errors } = setUp();
  const broken = signal(false);
  effect(() => broken.value && fail('effect')());
  root.invokeAsync(() => {
    broken.value = true;
  });
  await clock.settle();
  expect([errors, await root.invokeAsync(() => 'alive')]).toEqual([['effect'], 'alive']);
});

test('sends an uncaught error to the nearest handler, or past it once that has ended', async () => {
  const { root, clock, errors } = setUp();
  const caught = [];
  const boundary = createChildOwner(root, {}, (error) => caught.push(error));
  const inner = createChildOwner(boundary);
  let reject;
  inner.invokeAsync(() => inner.invokeAsync(fail('early')));
  inner.invokeAsync(
    () =>
      new Promise((_, no) => {
        reject = no;
      }),
  );
  await clock.settle();
  boundary.dispose();
  reject('late');
  await clock.settle();
  expect([caught, errors]).toEqual([['early'], ['late']]);
});

test('ends children at once, even while a clean-up is pending', () => {
  const { root } = setUp();
  const child = createChildOwner(root);
  root.onDispose(() => new Promise(() => {}));
  root.dispose();
  expect(child.signal.aborted).toBe(true);
});

test('runs a clean-up at once if the owner has already gone', async () => {
  const { root } = setUp();
  await root.dispose();
  const calls = [];
  root.onDispose(() => calls.push('late'));
  expect([calls, createChildOwner(root).signal.aborted]).toEqual([['late'], true]);
});

const { item } = fc.letrec((tie) => ({
  item: fc.record({
    owner: fc.nat(2),
    outcome: fc.constantFrom('return', 'throw', 'resolve', 'reject'),
    caught: fc.boolean(),
    disposes: fc
      .option(fc.nat(2), { freq: 2, nil: undefined })
      .map((owner) => (owner === 0 ? undefined : owner)),
    pause: fc.nat(3),
    nested: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('item'), { maxLength: 3 })),
  }),
}));

test('keeps order, exclusion, ownership and single reporting under random interleavings', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(item, { maxLength: 8 }), async (items) => {
      const errors = [];
      const clock = createVirtualClock();
      let readings = 0;
      // Each reading moves time on, so slices end at all sorts of places.
      const root = createDispatcher({
        clock: { ...clock, now: () => readings++ },
        onError: (error) => errors.push(error),
      });
      const parent = createChildOwner(root);
      const owners = [root, parent, createChildOwner(parent)];
      const queued = [];
      const ran = [];
      const faults = [];
      let running = false;

      function enqueue(spec) {
        const entry = { ...spec, id: queued.length };
        const owner = owners[spec.owner];
        queued.push(entry);
        const promise = owner.invokeAsync(() => {
          if (running || owner.signal.aborted) faults.push(entry);
          running = true;
          ran.push(entry);
          for (const inner of spec.nested) enqueue(inner);
          owners[spec.disposes]?.dispose();
          running = false;
          if (spec.outcome === 'return') return entry.id;
          if (spec.outcome === 'throw') throw entry.id;
          return new Promise((resolve, reject) =>
            clock.setTimeout(() => (spec.outcome === 'resolve' ? resolve : reject)(entry.id), spec.pause),
          );
        });
        if (ran.includes(entry)) faults.push(entry);
        if (!spec.caught) return;
        promise
          .then(
            (value) => `value ${value}`,
            (error) => `error ${error.name ?? error}`,
          )
          .then((seen) => Object.assign(entry, { seen }));
      }

      for (const spec of items) {
        enqueue(spec);
        if (spec.pause === 3) await clock.advance(1);
      }
      await clock.advance(10);

      const failed = ({ outcome }) => outcome === 'throw' || outcome === 'reject';
      const ids = (entries) => entries.map(({ id }) => id);
      expect(faults).toEqual([]);
      expect(ids(ran)).toEqual(
        ids(queued.filter((entry) => ran.includes(entry) || !owners[entry.owner].signal.aborted)),
      );
      expect(errors.sort((a, b) => a - b)).toEqual(
        ids(ran.filter((entry) => failed(entry) && !entry.caught)),
      );
      for (const entry of queued.filter(({ caught }) => caught)) {
        expect(entry.seen).toBe(
          ran.includes(entry) ? `${failed(entry) ? 'error' : 'value'} ${entry.id}` : 'error AbortError',
        );
      }
    }),
    { seed: 20_261, numRuns: 200 },
  );
});

test.each([
  ['finally', (promise) => promise.finally(() => {})],
  ['then', (promise) => promise.then(String).then(String)],
  ['a catch that throws again', (promise) => promise.catch((error) => Promise.reject(error))],
])('reports a failure once when it passes through %s uncaught', async (_, chain) => {
  const { root, clock, errors } = setUp();
  chain(root.invokeAsync(fail('uncaught')));
  chain(root.invokeAsync(fail('caught'))).catch(() => {});
  await clock.settle();
  expect(errors).toEqual(['uncaught']);
});

test('is silent about an abort only if the end of an owner caused it', async () => {
  const [errors, traces] = [[], []];
  const clock = createVirtualClock();
  const root = createRootOwner(clock, {}, errors.push.bind(errors), traces.push.bind(traces));
  const child = createChildOwner(root);
  child.invokeAsync(() => {}).then(String);
  child.dispose();
  root.report(child.signal.reason);
  child.report(new DOMException('made by a library', 'AbortError'));
  const foreign = AbortSignal.abort().reason;
  root.invokeAsync(fail(foreign));
  await clock.settle();
  expect([errors, traces]).toEqual([[], [foreign]]);
});

test('in a hurry, runs queued work in order with no further task, and still ends', async () => {
  const root = createDispatcher({ clock: { ...createVirtualClock(), nextTask() {} } });
  const order = [];
  root.invokeAsync(() => order.push('queued'));
  root.invokeAsync(async () => {
    order.push('last');
    for (;;) await root.invokeAsync(() => order.push('later'));
  });
  root.scheduler.hurry();
  expect(order).toEqual(['queued', 'last']);
  await new Promise((resolve) => setTimeout(resolve));
  expect(order[2]).toBe('later');
});
