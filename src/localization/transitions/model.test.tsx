// @vitest-environment happy-dom
import { signal } from '@preact/signals';
import {
  createHost,
  customResource,
  defineRoutes,
  inject,
  Link,
  layout,
  Navigation,
  route,
  useLocalizer,
  useNavigationGuard,
  useUnsavedWork,
} from 'patois';
import { createVirtualClock } from 'patois/testing';
import { useState } from 'preact/hooks';
import { expect, test } from 'vitest';
import { createMemoryPlatform } from '../../runtime/memory-platform.ts';

const SEEDS = Number(process.env.MODEL_SEEDS ?? 100);
const FIRST_SEED = Number(process.env.MODEL_SEED ?? 1);
const STEPS = 25;
const CULTURES = ['en', 'de', 'ja'];
const PAGES = {
  '/': 'Home',
  '/news/': 'News',
  '/users/1': 'User',
  '/users/2': 'User',
  '/vault/': 'Vault',
  '/login/': 'Login',
};
const LINKS = [...Object.keys(PAGES), '/de/news/', '/ja/users/1', '/en/', '/news/?culture=ja', '#part'];

function randomOf(seed) {
  let state = seed * 2654435761;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** A tab with the app in it. Its loads wait in `world.loading` until the test answers them. */
async function openTab(world, url) {
  const deploy = `v${world.deploy}`;
  const serve = (content) =>
    new Promise((resolve, reject) =>
      world.loading.push(() => {
        const available = world.online && deploy === `v${world.deploy}`;
        return available ? resolve(content) : reject(new Error('unavailable'));
      }),
    );
  const pageOf = (name) =>
    function Page() {
      const t = useLocalizer(name);
      const [draft, setDraft] = useState('');
      useUnsavedWork(draft !== '');
      return (
        <>
          <h1>{t('text')}</h1>
          <input id="draft" value={draft} onInput={(event) => setDraft(event.currentTarget.value)} />
        </>
      );
    };
  const lazy = (name) => ({ resources: [name], load: () => serve({ default: pageOf(name) }) });
  function Shell({ children }) {
    const t = useLocalizer('Shell');
    useNavigationGuard(async () => !world.blocked.value);
    return (
      <>
        <header>{t('text')}</header>
        <input id="note" />
        {LINKS.map((href) => (
          <Link key={href} href={href} />
        ))}
        {children}
      </>
    );
  }
  const routes = [
    route('/', { page: pageOf('Home'), resources: ['Home'] }),
    route('/news/', { ...lazy('News'), paths: { de: '/neues/' } }),
    route('/users/{id}', lazy('User')),
    route('/vault/', { ...lazy('Vault'), beforeEnter: async () => world.signedIn || '/login/' }),
    route('/login/', lazy('Login')),
  ];
  const resource = (name) => [name, customResource((culture) => serve({ text: `${name} ${culture}` }))];

  const platform = createMemoryPlatform({
    url,
    document,
    storage: world.storage,
    fetch: () =>
      world.online ? new Response(`"deploy":"v${world.deploy}"`) : Promise.reject(new Error('offline')),
    confirm() {
      world.answers.push(world.answer);
      return world.answer;
    },
  });
  platform.__patois = { manifest: { deploy }, onStart: [] };
  const clock = createVirtualClock();
  const host = createHost({
    platform,
    clock,
    routes: defineRoutes(layout(Shell, ['Shell'], routes), { culturePrefix: true }),
    resources: Object.fromEntries(['Shell', ...Object.values(PAGES)].map(resource)),
    culture: { supported: CULTURES },
    log() {},
    onError: (error) => /unavailable/.test(error.message) || world.errors.push(error),
  });
  const container = document.body.appendChild(document.createElement('div'));
  host.onDispose(() => container.remove());
  const tab = { host, platform, clock, container, navigation: inject(host, Navigation) };
  const started = host.start(container);
  await comeToRest(world, tab);
  await started;
  return tab;
}

/** Answers the loads in any order, and gives the history time to catch up. */
async function comeToRest(world, { clock, platform }) {
  do {
    await clock.settle();
    while (world.loading.length) {
      world.loading.splice(world.random.below(world.loading.length), 1)[0]();
      await clock.settle();
    }
    platform.history.refusing = false;
    if (clock.timers && !platform.unloaded) await clock.advance(2000);
  } while (world.loading.length);
}

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Each does something, and may give a check of what comes of it when nothing is in its way. */
const REQUESTS = {
  link({ random, signedIn }, { container, navigation }) {
    const index = random.below(LINKS.length);
    const link = container.querySelectorAll('a')[index];
    const wanted = navigation.toRelative(navigation.toAbsolute(LINKS[index]));
    const isRedirected = wanted === '/vault/' && !signedIn && navigation.path.value !== '/vault/';
    // happy-dom reads a link against its own location.
    navigation.navigate(new URL(link.getAttribute('href'), navigation.url.value).href);
    return () => expect(navigation.toRelative(navigation.url.value)).toBe(isRedirected ? '/login/' : wanted);
  },
  traverse: ({ random }, { platform }) => platform.history.go(random.pick([-1, -1, -2, 1])),
  switch({ random }, { host, platform }) {
    const culture = random.pick(CULTURES);
    host.culture.set(culture);
    return () =>
      expect([host.culture.ui.value, platform.localStorage.getItem('patois.culture')]).toEqual([
        culture,
        culture,
      ]);
  },
  query({ random }, { navigation }) {
    const [a, b] = [random.below(99), random.below(99)];
    navigation.setQuery({ a }, { replace: a % 2 === 0 });
    navigation.setQuery({ b }, { replace: b % 2 === 0 });
    return () => expect(Object.fromEntries(navigation.query.value)).toMatchObject({ a: `${a}`, b: `${b}` });
  },
  otherTab({ random }, { host, platform, navigation }) {
    const culture = random.pick(
      CULTURES.filter((tag) => tag !== platform.localStorage.getItem('patois.culture')),
    );
    const isNamed = /localhost\/(en|de|ja)\/|culture=/.test(navigation.url.value);
    const expected = isNamed ? host.culture.ui.value : culture;
    platform.localStorage.setItem('patois.culture', culture);
    platform.dispatchEvent(new Event('storage'));
    return () => expect(host.culture.ui.value).toBe(expected);
  },
  retry: (_, { container }) => container.querySelector('.patois-notice button')?.click(),
};

const CIRCUMSTANCES = {
  none() {},
  draft: ({ random }, { container }) =>
    type(container.querySelector('#draft'), random.pick(['', 'Dear Ada'])),
  note: ({ random }, { container }) => type(container.querySelector('#note'), random.pick(['', 'Milk'])),
  guard({ blocked, random }) {
    blocked.value = random.below(3) === 0;
  },
  network(world) {
    world.online = world.random.below(2) === 0;
  },
  deploy(world) {
    world.deploy++;
  },
  session(world) {
    world.signedIn = !world.signedIn;
  },
  historyThrows(_, { platform }) {
    platform.history.refusing = true;
  },
  appWipesState: (_, { platform }) => platform.history.replaceState({}, ''),
  appPushesEntry: (_, { platform }) => platform.history.pushState({ dialog: true }, ''),
};

const entries = ({ container }) => ({
  draft: container.querySelector('#draft').value,
  note: container.querySelector('#note').value,
});

function expectAgreement({ host, platform, container, navigation }) {
  const ui = host.culture.ui.value;
  const { href } = platform.location;
  const [, prefix, path] = /^(?:\/(en|de|ja)(?=\/))?(.*)/.exec(new URL(href).pathname);
  expect({
    url: navigation.url.value,
    path,
    texts: ['header', 'h1'].map((tag) => container.querySelector(tag).textContent),
    lang: document.documentElement.lang,
    named: prefix ?? new URL(href).searchParams.get('culture') ?? ui,
    pending: [navigation.pending.value, host.culture.pending.value],
  }).toEqual({
    url: href,
    path: prefix === 'de' ? navigation.path.value.replace('news', 'neues') : navigation.path.value,
    texts: [`Shell ${ui}`, `${PAGES[navigation.path.value]} ${ui}`],
    lang: ui,
    named: ui,
    pending: [false, undefined],
  });
}

/** Takes one step, and gives the tab that is open after it. */
async function step(world, tab) {
  const { random } = world;
  const circumstance = random.pick(Object.keys(CIRCUMSTANCES));
  const requests = Array.from({ length: random.pick([1, 1, 2, 3]) }, () =>
    random.pick(Object.keys(REQUESTS)),
  );
  world.answer = random.below(2) === 0;
  world.answers = [];
  world.trail.push(`${tab.platform.location.href}: ${circumstance}; ${requests.join(', ')}; ${world.answer}`);
  CIRCUMSTANCES[circumstance](world, tab);
  await tab.clock.settle();
  const before = { ...entries(tab), path: tab.navigation.path.value };

  let expectGoal;
  for (const name of requests) {
    if (!tab.platform.unloaded) expectGoal = REQUESTS[name](world, tab);
    if (random.below(2)) await tab.clock.settle();
  }
  await comeToRest(world, tab);

  const agreed = world.answers.includes(true);
  expect(world.errors).toEqual([]);
  if (requests.every((name) => name === 'otherTab'))
    expect([tab.platform.loads, world.answers]).toEqual([[], []]);
  if (tab.platform.unloaded) {
    if (!agreed) expect(before).toMatchObject({ draft: '', note: '' });
    world.storage = { 'patois.culture': tab.platform.localStorage.getItem('patois.culture') ?? 'en' };
    await tab.host.stop();
    const reopened = await openTab(world, tab.platform.loads.at(-1));
    expectAgreement(reopened);
    return reopened;
  }

  expectAgreement(tab);
  const path = tab.navigation.path.value;
  expect(entries(tab).note).toBe(before.note);
  if (!agreed) expect(entries(tab).draft).toBe(before.draft);
  if (path !== before.path) expect(entries(tab).draft).toBe('');
  if (path === '/vault/' && before.path !== path) expect(world.signedIn).toBe(true);
  const isCurrent = tab.platform.__patois.manifest.deploy === `v${world.deploy}`;
  const unhindered = world.online && isCurrent && !world.blocked.value && !world.answers.includes(false);
  if (unhindered && requests.length === 1) expectGoal?.();
  return tab;
}

test.each(Array.from({ length: SEEDS }, (_, index) => FIRST_SEED + index))(
  'URL, page, text and lang agree, and entered text stays, under random transitions (seed %i)',
  async (seed) => {
    const random = randomOf(seed);
    const world = { random, deploy: 1, online: true, signedIn: false, blocked: signal(false) };
    Object.assign(world, { storage: {}, loading: [], answers: [], errors: [], trail: [] });
    let tab = await openTab(world, random.pick(['/', '/de/users/1', '/vault/', '/de/news/']));
    try {
      for (let count = 0; count < STEPS; count++) tab = await step(world, tab);
    } catch (error) {
      error.message += `\n${world.trail.slice(-6).join('\n')}`;
      throw error;
    } finally {
      await tab.host.stop();
    }
  },
);
