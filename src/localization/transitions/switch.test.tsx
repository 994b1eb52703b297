// @vitest-environment happy-dom
import { computed } from '@preact/signals';
import { CultureSelector, customResource, loadLocalizer, startInterval, useLocalizer } from 'patois';
import { createTestHost } from 'patois/testing';
import { Component } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { expect, onTestFinished, test } from 'vitest';

/** A host whose loads wait until the test answers them, except in English. */
async function slowHost({ app = Greeting, ...options } = {}) {
  const waiting = [];
  const slow = (name) =>
    customResource((culture) => {
      const messages = { hello: `${name} ${culture}` };
      return culture === 'en'
        ? messages
        : new Promise((resolve, reject) =>
            waiting.push({ id: messages.hello, resolve: () => resolve(messages), reject }),
          );
    });
  const host = createTestHost({
    app,
    resources: { A: slow('A'), B: slow('B') },
    ...options,
    culture: { supported: ['de', 'ar'], ...options.culture },
  });
  onTestFinished(host.stop);
  await host.start();
  async function answer(id, how = 'resolve') {
    await host.clock.settle();
    waiting
      .splice(
        waiting.findIndex((load) => load.id === id),
        1,
      )[0]
      [how](new Error('offline'));
    await host.clock.settle();
  }
  const { lang, dir } = document.documentElement;
  expect([lang, dir]).toEqual(['en', 'ltr']);
  const state = () => [
    host.container.querySelector('h1').textContent,
    document.documentElement.lang,
    host.platform.localStorage.getItem('patois.culture'),
  ];
  return { host, answer, state };
}

function Greeting() {
  return (
    <>
      <h1>{useLocalizer('A')('hello')}</h1>
      <CultureSelector />
    </>
  );
}

test('changes nothing until the text is there, and then everything', async () => {
  const { host, answer, state } = await slowHost();
  const switched = host.culture.set('ar');
  await host.clock.settle();
  expect(state()).toEqual(['A en', 'en', null]);
  expect(host.container.querySelector('[role=status]').textContent).toBe('Loading…');
  await answer('A ar');
  expect([await switched, ...state(), document.dir || document.documentElement.dir]).toEqual([
    true,
    'A ar',
    'ar',
    'ar',
    'rtl',
  ]);
});

test('keeps the old culture when the new bundle fails to load, and tries again when asked', async () => {
  const { host, answer, state } = await slowHost();
  const select = host.container.querySelector('select');
  select.value = 'de';
  select.dispatchEvent(new Event('change'));
  await answer('A de', 'reject');
  expect([...state(), select.value]).toEqual(['A en', 'en', null, 'en']);
  expect(host.container.querySelector('[role=alert]').textContent).toBe('The language could not be loaded.');
  host.culture.set('de');
  await answer('A de');
  expect(state()).toEqual(['A de', 'de', 'de']);
  expect(host.container.querySelector('[role=alert]')).toBeNull();
});

test.each([
  ['A de', 'A ar'],
  ['A ar', 'A de'],
])('ends on the last request when %s answers before %s', async (first, second) => {
  const { host, answer, state } = await slowHost();
  const outcomes = Promise.all([host.culture.set('de'), host.culture.set('ar')]);
  await answer(first);
  await answer(second);
  expect([await outcomes, state()]).toEqual([
    [false, true],
    ['A ar', 'ar', 'ar'],
  ]);
});

test('waits for a resource that comes on screen during the switch', async () => {
  const { host, answer, state } = await slowHost();
  host.culture.set('de');
  const t = await loadLocalizer(host, 'B');
  await answer('A de');
  expect(state()[0]).toBe('A en');
  await answer('B de');
  expect([state()[0], t('hello')]).toEqual(['A de', 'B de']);
});

test('reaches memoised components, useMemo, computed signals, services and timers, and remounts nothing', async () => {
  let mounts = 0;
  class Frozen extends Component {
    shouldComponentUpdate = () => false;
    render = () => <Memoised />;
  }
  function Memoised() {
    const t = useLocalizer('A');
    useState(() => mounts++);
    return <h1>{useMemo(() => t('hello'), [t])}</h1>;
  }
  const { host, answer, state } = await slowHost({ app: Frozen });
  const t = await loadLocalizer(host, 'A');
  const derived = computed(() => t('hello'));
  const ticks = [derived.value];
  startInterval(host, 10, () => ticks.push(t('hello')));
  host.culture.set('de');
  await answer('A de');
  await host.clock.advance(10);
  expect([state()[0], derived.value, ticks, mounts]).toEqual(['A de', 'A de', ['A en', 'A de'], 1]);
});

test('follows another tab, but not one that clears the storage', async () => {
  const { host, answer, state } = await slowHost();
  host.platform.localStorage.setItem('patois.culture', 'de');
  host.platform.dispatchEvent(new Event('storage'));
  await answer('A de');
  host.platform.localStorage.removeItem('patois.culture');
  host.platform.dispatchEvent(new Event('storage'));
  await host.clock.settle();
  expect(state()).toEqual(['A de', 'de', null]);
});

test('removes the culture from the query, and leaves the rest as written', async () => {
  const { host, answer } = await slowHost({ url: '/?q=a%20b&culture=en&ui-culture=en#top' });
  host.culture.set('de');
  await answer('A de');
  expect(host.platform.location.href).toBe('http://localhost/?q=a%20b#top');
});

test('saves the choice and reloads, under the option for that', async () => {
  const { host, answer, state } = await slowHost({ culture: { reload: true } });
  host.culture.set('de');
  await answer('A de');
  expect([state(), host.platform.loads]).toEqual([['A en', 'en', 'de'], ['http://localhost/']]);
});

test('keeps a format culture apart from the language, until it is let go', async () => {
  const { host, answer } = await slowHost({ languages: ['en-GB', 'de-AT'] });
  expect(host.culture.format.value).toBe('en-GB');
  host.culture.setFormat('sv_se');
  host.culture.set('de');
  await answer('A de');
  expect([host.culture.format.value, host.platform.localStorage.getItem('patois.formatCulture')]).toEqual([
    'sv-SE',
    'sv-SE',
  ]);
  host.culture.setFormat(undefined);
  expect([host.culture.format.value, host.platform.localStorage.getItem('patois.formatCulture')]).toEqual([
    'de-AT',
    null,
  ]);
});

test('refuses a culture that is not supported, and names those that are', async () => {
  const { host } = await slowHost();
  await expect(host.culture.set('ko')).rejects.toThrow('"ko" is not among the cultures: en,de,ar.');
});
