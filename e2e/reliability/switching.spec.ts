import {
  answerWith,
  cutShort,
  dropConnection,
  gate,
  homePage,
  intercept,
  requestsFor,
} from '../support/faults.ts';
import { partOf } from '../support/parts.ts';
import { expectCulture, judge, ownText, readPage, wholly } from './page-state.ts';
import {
  choose,
  expect,
  navLink,
  notice,
  open,
  savedCulture,
  stopClock,
  stored,
  switchFailure,
  switchTo,
  test,
} from './test.ts';

const GERMAN = partOf('counter', 'de');
const JSON_FOR_A_YEAR = {
  'Content-Type': 'application/json',
  'Cache-Control': 'max-age=31536000, immutable',
};

/** Each with the number of requests that it is worth. */
const FAULTS = {
  'answers 404': [answerWith(404), 1],
  'answers 404 with a long cache life': [answerWith(404, '', JSON_FOR_A_YEAR), 1],
  'answers with HTML and status 200': [homePage, 1],
  'answers 500': [answerWith(500), 3],
  'is cut short': [cutShort, 3],
  'is half a file with a long cache life': [answerWith(200, '[{"culture":', JSON_FOR_A_YEAR), 3],
};

/** A counter in Arabic, with state that a failed switch must leave alone. */
async function openCounter(page) {
  await open(page, 'counter/');
  await switchTo(page, 'ar');
  await page.locator('button.primary').click();
  return page.locator('main').innerText();
}

async function expectUnchanged(page, text) {
  await expect(switchFailure(page)).toHaveText(ownText('ar', 'cultureFailed'));
  await expectCulture(page, 'ar');
  expect(await page.locator('main').innerText()).toBe(text);
  expect(await savedCulture(page)).toBe('ar');
}

for (const [name, [fault, requests]] of Object.entries(FAULTS)) {
  test(`a switch changes nothing and can be repeated when a bundle ${name}`, async ({ page, site }) => {
    const text = await openCounter(page);
    const lift = intercept(site, GERMAN, fault);
    await choose(page, 'de');
    await expectUnchanged(page, text);
    expect(requestsFor(site, GERMAN)).toHaveLength(requests);

    lift();
    await switchTo(page, 'de');
    await expect(page.locator('output')).toContainText('1 Klick');
    await expect(switchFailure(page)).toHaveCount(0);
    expect(await savedCulture(page)).toBe('de');
  });
}

test('a switch succeeds when a retry does', async ({ page, site }) => {
  await open(page, 'counter/');
  intercept(site, GERMAN, answerWith(429), 1);
  intercept(site, GERMAN, dropConnection, 1);
  await switchTo(page, 'de');
  await expect(switchFailure(page)).toHaveCount(0);
});

test.describe('with the clock stopped', () => {
  test.beforeEach(({ page }) => stopClock(page));

  test('a failing bundle is tried again after 300 ms and 900 ms, and no more', async ({ page, site }) => {
    const text = await openCounter(page);
    await page.evaluate(() => {
      const start = window.setTimeout;
      window.pauses = [];
      window.setTimeout = (callback, ms) => {
        window.pauses.push(ms);
        return start(callback, ms);
      };
    });
    intercept(site, GERMAN, answerWith(503));
    await choose(page, 'de');
    for (const [index, pause] of [300, 900].entries()) {
      await expect.poll(() => page.evaluate(() => window.pauses)).toContain(pause);
      expect(requestsFor(site, GERMAN)).toHaveLength(index + 1);
      await page.clock.runFor(pause);
    }
    await expectUnchanged(page, text);
    expect(requestsFor(site, GERMAN)).toHaveLength(3);
  });

  test('a slow bundle leaves the old language whole until it arrives', async ({ page, site }) => {
    await open(page, 'counter/');
    const slow = gate(site, GERMAN);
    await choose(page, 'de');
    await slow.reached;
    for (const name of ['common', 'Patois']) await stored(page, name, 'de');
    await page.clock.runFor(9_999);
    await expect(page.locator('header [role=status]')).toHaveText(ownText('en', 'loading'));
    expect(judge(await page.evaluate(readPage), 'en')).toEqual({
      ...wholly('en'),
      busy: true,
      selected: 'de',
    });
    expect(await savedCulture(page)).toBeNull();
    slow.open();
    await expectCulture(page, 'de');
  });

  for (const [stage, begin] of [
    ['before its headers', () => {}],
    [
      'in its body',
      (response) => response.writeHead(200, { 'Content-Type': 'application/json' }).write('[{'),
    ],
  ]) {
    test(`a switch fails after 10 s when a bundle hangs ${stage}`, async ({ page, site }) => {
      const text = await openCounter(page);
      const reached = new Promise((resolve) =>
        intercept(site, GERMAN, ({ response }) => resolve(begin(response)), 1),
      );
      await choose(page, 'de');
      await reached;
      await page.clock.runFor(10_000);
      await expectUnchanged(page, text);
      await switchTo(page, 'de');
    });
  }

  for (const order of ['de ja ar', 'de ar ja', 'ja de ar', 'ja ar de', 'ar de ja', 'ar ja de']) {
    test(`quick switches end on the last when the answers come as ${order}`, async ({ page, site }) => {
      await open(page, 'counter/');
      const gates = {};
      for (const culture of ['de', 'ja', 'ar']) {
        gates[culture] = gate(site, partOf('counter', culture));
        await choose(page, culture);
        for (const name of ['common', 'Patois']) await stored(page, name, culture);
      }
      let saved = null;
      for (const culture of order.split(' ')) {
        gates[culture].open();
        await stored(page, 'counter', culture);
        if (culture === 'ar') saved = 'ar';
        await expect(page.locator('html')).toHaveAttribute('lang', saved ?? 'en');
        expect(await savedCulture(page)).toBe(saved);
      }
      await expectCulture(page, 'ar');
    });
  }

  test('choosing the shown culture again calls off a pending switch', async ({ page, site }) => {
    await open(page, 'counter/');
    const slow = gate(site, GERMAN);
    await choose(page, 'de');
    await switchTo(page, 'en');
    slow.open();
    for (const name of ['common', 'Patois', 'counter']) await stored(page, name, 'de');
    await expectCulture(page, 'en');
    expect(await savedCulture(page)).toBe('en');
  });

  for (const last of ['code', 'old text', 'new text']) {
    test(`a switch during a navigation ends on both when the ${last} comes last`, async ({ page, site }) => {
      await open(page, 'en/');
      const gates = {
        code: gate(site, /assets\/counter-/),
        'old text': gate(site, partOf('counter', 'en')),
        'new text': gate(site, GERMAN),
      };
      const arrived = {
        code: page.waitForEvent('requestfinished', (request) => /assets\/counter-/.test(request.url())),
      };
      await navLink(page, 'counter/').click();
      await choose(page, 'de');
      for (const name of [...Object.keys(gates).filter((name) => name !== last), last]) {
        await gates[name].reached;
        gates[name].open();
        await (arrived[name] ?? stored(page, 'counter', name === 'old text' ? 'en' : 'de'));
        const state = await page.evaluate(readPage);
        expect(judge(state, state.lang).strays).toEqual([]);
      }
      await expect(page.locator('h1')).toHaveText('Zähler');
      await expectCulture(page, 'de');
      await expect(page).toHaveURL('de/counter/');
      expect(await savedCulture(page)).toBe('de');
      await expect(notice(page)).toHaveCount(0);
    });
  }

  test('a navigation during a switch ends on both', async ({ page, site }) => {
    await open(page, 'en/');
    const slow = gate(site, partOf('common', 'de'));
    await choose(page, 'de');
    await navLink(page, 'counter/').click();
    await expect(page.locator('h1')).toHaveText('Counter');
    slow.open();
    await expectCulture(page, 'de');
    await expect(page).toHaveURL('de/counter/');
  });
});
