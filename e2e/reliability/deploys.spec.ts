import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { answer } from '../../scripts/file-server.js';
import { answerWith, gate, intercept, requestsFor } from '../support/faults.ts';
import { partOf } from '../support/parts.ts';
import { expectCulture, ownText } from './page-state.ts';
import {
  choose,
  expect,
  navLink,
  notice,
  open,
  savedCulture,
  stopClock,
  storedBundles,
  switchFailure,
  switchTo,
  test,
} from './test.ts';
import { NEW_TEXT, variant } from './variants.ts';

test.beforeEach(async ({ site }) => {
  site.folder = await variant('first');
});

/** Replaces the first deploy. The result lists each document that the tab asks for from then on. */
async function deploy(page, site) {
  site.folder = await variant('second');
  const loads = [];
  page.on(
    'request',
    (request) => request.isNavigationRequest() && loads.push(request.url().replace(site.url, '')),
  );
  return loads;
}

async function expectSecondDeploy(page) {
  await expect(page.locator('h1[data-second-deploy]')).toHaveText('Zähler');
  await expectCulture(page, 'de');
  await expect(page.locator('button.primary')).toHaveText(NEW_TEXT);
  await expect(page.getByRole('alert')).toHaveCount(0);
}

for (const [from, to] of [
  ['counter/?tab=2', 'counter/?tab=2'],
  ['ja/counter/?tab=2', 'de/counter/?tab=2'],
]) {
  test(`a switch whose bundle is gone loads the new deploy once, from /${from}`, async ({ page, site }) => {
    await open(page, `${from}#content`);
    const loads = await deploy(page, site);
    await choose(page, 'de');
    await expectSecondDeploy(page);
    await expect(page).toHaveURL(`${to}#content`);
    expect(loads).toEqual([to]);
    expect(await savedCulture(page)).toBe('de');
  });
}

test('the chosen culture reaches the new deploy without local storage', async ({ page, site }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'localStorage', { value: null }));
  await open(page, 'counter/');
  await deploy(page, site);
  await choose(page, 'de');
  await expectSecondDeploy(page);
});

test('a link to a page that is gone loads the new deploy there, and Back returns', async ({ page, site }) => {
  await open(page, '');
  await switchTo(page, 'de');
  const loads = await deploy(page, site);
  await navLink(page, 'counter/').click();
  await expectSecondDeploy(page);
  expect(loads).toEqual(['counter/']);
  await page.goBack();
  await expect(navLink(page, '')).toHaveAttribute('aria-current', 'page');
  await expectCulture(page, 'de');
});

test('finds the new deploy though the host lets pages be cached', async ({ page, site }) => {
  site.headers = { 'Cache-Control': 'max-age=600' };
  await open(page, 'counter/');
  await open(page, '');
  await open(page, 'counter/');
  await deploy(page, site);
  await choose(page, 'de');
  await expectSecondDeploy(page);
});

test('reloads only once when the host still serves the old page', async ({ page, site }) => {
  const { body, headers } = await answer(site.folder, '/counter/');
  await open(page, 'counter/');
  intercept(site, /^\/counter\/$/, answerWith(200, body, headers));
  const first = site.folder;
  intercept(site, /^\/assets\//, async ({ request, response }) => {
    const asset = await answer(first, request.url);
    response.writeHead(asset.status, asset.headers).end(asset.body);
  });
  const loads = await deploy(page, site);
  await choose(page, 'de');
  await expect(notice(page)).toContainText(ownText('en', 'cultureFailed'));
  await expectCulture(page, 'en');
  expect(loads).toEqual(['counter/']);
  expect(await savedCulture(page)).toBe('de');
});

test('a missing bundle is a network failure when the check for a deploy hangs', async ({ page, site }) => {
  await open(page, 'counter/');
  const loads = await deploy(page, site);
  gate(site, /^\/$/);
  await choose(page, 'de');
  await expect(switchFailure(page)).toBeVisible();
  await expectCulture(page, 'en');
  expect(loads).toEqual([]);
});

test.describe('with unsaved work', () => {
  const question = `confirm: ${ownText('en', 'unsavedWork')}`;

  async function prepare(page, site, reply) {
    await open(page, 'workbench/');
    await page.getByLabel('Draft').fill('Dear Ada');
    const dialogs = [];
    page.on('dialog', (dialog) => {
      dialogs.push(`${dialog.type()}: ${dialog.message()}`);
      return dialog[reply]();
    });
    const loads = await deploy(page, site);
    // The workbench's own text is the same in both deploys.
    intercept(site, partOf('workbench', 'de'), answerWith(404), 1);
    return { dialogs, loads };
  }

  test('a visitor who declines the reload keeps the work and the culture', async ({ page, site }) => {
    const { dialogs, loads } = await prepare(page, site, 'dismiss');
    await choose(page, 'de');
    await expect(switchFailure(page)).toBeVisible();
    await expect(page.getByLabel('Draft')).toHaveValue('Dear Ada');
    expect({ dialogs, loads }).toEqual({ dialogs: [question], loads: [] });
    expect(await savedCulture(page)).toBeNull();
  });

  test('a visitor who agrees to the reload for a switch is asked once', async ({ page, site }) => {
    const { dialogs, loads } = await prepare(page, site, 'accept');
    await choose(page, 'de');
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
    expect({ dialogs, loads }).toEqual({ dialogs: [question], loads: ['workbench/'] });
  });

  test('a visitor who agrees to leave for a page that is gone is asked once', async ({ page, site }) => {
    const { dialogs, loads } = await prepare(page, site, 'accept');
    await navLink(page, 'counter/').click();
    await expect(page.locator('h1[data-second-deploy]')).toBeVisible();
    expect({ dialogs, loads }).toEqual({ dialogs: [question], loads: ['counter/'] });
  });
});

test('shows changed text after a deploy, and downloads only that', async ({ page, site }) => {
  await stopClock(page);
  await open(page, 'de/counter/');
  await expect.poll(() => storedBundles(page)).toHaveLength(3);
  await deploy(page, site);
  site.requests.length = 0;
  await page.reload();
  await expectSecondDeploy(page);
  expect(requestsFor(site, /\/resources\//)).toEqual([expect.stringMatching(partOf('counter', 'de'))]);
});

test('the same sources build the same files in another folder', async () => {
  const digests = (folder) =>
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map(
        (file) => `${relative(folder, file)} ${createHash('sha1').update(readFileSync(file)).digest('hex')}`,
      )
      .sort();
  const files = digests(await variant('first'));
  expect(files).toContainEqual(expect.stringMatching(/^index\.html /));
  expect(digests(await variant('firstAgain'))).toEqual(files);
});
