import { expectCulture, listRoutes } from './page-state.ts';
import { CULTURES, createSoak } from './soak-steps.ts';
import { expect, open, test } from './test.ts';
import { variant } from './variants.ts';

const STEPS = Number(process.env.SOAK_STEPS ?? 60);
const SEED = Number(process.env.SOAK_SEED ?? 1);

// Optimised code lives on the heap, where it would look like a leak.
test.use({
  launchOptions: ({ launchOptions }, use) =>
    use({ ...launchOptions, args: [...launchOptions.args, '--js-flags=--jitless'] }),
});

test.describe.configure({ timeout: 90_000 + STEPS * 2_000 });

/** Picks items by a linear congruential generator, from its high bits. */
function seededPicker(seed) {
  let state = seed;
  return (items) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return items[Math.floor((state / 2 ** 32) * items.length)];
  };
}

const taken = [];

test.beforeEach(() => {
  taken.length = 0;
});

// A hook also runs after a timeout, which a `catch` would miss.
test.afterEach(() => {
  if (test.info().status === 'passed') return;
  const steps = taken.map((words, index) => `${index + 1}. ${words.join(' ')}`);
  console.error([`Repeat with SOAK_SEED=${SEED} SOAK_STEPS=${STEPS}. The steps were:`, ...steps].join('\n'));
});

test('URL, page, text, lang and storage agree after each random step, and no input is lost', async ({
  context,
  site,
}) => {
  site.folder = await variant('withForms');
  const step = await createSoak(context, site, seededPicker(SEED));
  while (taken.length < STEPS) {
    const words = [];
    taken.push(words);
    await step((word) => {
      words.push(word);
      return word;
    });
  }
});

/** Runs in the page before the app, and keeps the timers that are pending. */
function trackTimers() {
  const { setTimeout, setInterval, clearTimeout } = window;
  const timers = new Set();
  const track = (start, repeats) => (callback, ms) => {
    const id = start(() => {
      if (!repeats) timers.delete(id);
      callback();
    }, ms);
    timers.add(id);
    return id;
  };
  const clear = (id) => {
    timers.delete(id);
    clearTimeout(id);
  };
  Object.assign(window, {
    timers,
    setTimeout: track(setTimeout, false),
    setInterval: track(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });
}

/** Runs in the page. Playwright's own actions would leave listeners and handles there. */
async function act([kind, target]) {
  const select = document.querySelector('select[name=culture]');
  const path =
    kind === 'back'
      ? new URL(navigation.entries()[navigation.currentEntry.index - 1].url).pathname
      : `/${target}`;
  if (kind === 'switch') {
    select.value = target;
    select.dispatchEvent(new Event('change', { bubbles: true }));
  } else if (kind === 'back') history.back();
  else document.querySelector(`header nav a[href="${path}"]`).click();
  const done = () =>
    kind === 'switch'
      ? document.documentElement.lang === target
      : document.querySelector('header nav [aria-current=page]').pathname === path;
  do await new Promise(requestAnimationFrame);
  while (!done());
}

// A reload would hide a leak, so these steps all stay in one document.
test('timers, listeners, nodes and heap do not grow in a tab that stays open', async ({ page, context }) => {
  const pick = seededPicker(SEED);
  const routes = listRoutes();
  const session = await context.newCDPSession(page);
  await page.addInitScript(trackTimers);
  await open(page, '');

  async function take(...step) {
    taken.push(step);
    await page.evaluate(act, step);
  }

  async function wander(count) {
    for (let index = 0; index < count; index++) {
      await take('switch', pick(CULTURES));
      const here = new URL(page.url()).pathname;
      await take('navigate', pick(routes.filter((route) => `/${route}` !== here)));
      if (pick([true, false])) await take('back');
    }
    await take('navigate', 'counter/');
    await take('switch', 'en');
    await expectCulture(page, 'en');
    // All that stays is the site's feed. Preact's timers for effects take a moment to run out.
    await expect.poll(() => page.evaluate(() => window.timers.size)).toBe(1);
  }

  async function measure() {
    await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return {
      nodes,
      listeners: jsEventListeners,
      heap: (await session.send('Runtime.getHeapUsage')).usedSize,
    };
  }

  // Caches fill first: every page in every culture.
  for (const route of routes) {
    await take('navigate', route);
    for (const culture of CULTURES) await take('switch', culture);
  }
  await wander(20);
  const before = await measure();
  await wander(STEPS / 2.5);
  await expect(async () => {
    const after = await measure();
    expect(after.listeners).toBeLessThanOrEqual(before.listeners);
    expect(after.nodes).toBeLessThanOrEqual(before.nodes);
    // Each history entry keeps a little, such as its scroll position. One leaked page would be far more.
    expect(after.heap - before.heap).toBeLessThan(100_000 + STEPS * 200);
    console.log(`Before: ${JSON.stringify(before)}, after: ${JSON.stringify(after)}`);
  }).toPass({ timeout: 20_000 });
});
