import { createLogger } from 'vite';
import { expect, it, vi } from 'vitest';
import { appOf } from '../../../fixtures/plugin/built-files.ts';
import { HELLO, routed } from '../../../fixtures/plugin/tiny-app.ts';
import { createLiveProject } from './live-project.ts';

it('keeps the project that open pages know until a new reading is complete', async () => {
  const { root, write } = await appOf(HELLO);
  const whileWarning = [];
  const logger = { warn: () => whileWarning.push(live.last()) };
  const live = createLiveProject(() => ({ root, base: '/', command: 'serve', logger }), {});
  const first = await live.reread();
  await write({ 'public/resources/Orphan.de.json': { title: 'Waise' } });
  const second = await live.reread();
  expect(whileWarning.map((project) => project === first)).toEqual([true]);
  expect(live.last()).toBe(second);
});

it('follows an edit to the routes, and logs no reload for the copy that Node has of them', async () => {
  const info = vi.fn();
  let isEditSeen = false;
  let onUpdated;
  const updated = new Promise((resolve) => {
    onUpdated = resolve;
  });
  const witness = {
    name: 'witness',
    hotUpdate({ file }) {
      isEditSeen ||= file.endsWith('routes.tsx');
    },
    config: () => ({ server: { hotUpdateEnvironments } }),
  };
  async function hotUpdateEnvironments({ environments }, update) {
    const isForEdit = isEditSeen;
    await update(environments.ssr);
    if (isForEdit) onUpdated();
  }
  const app = await appOf(routed());
  const url = await app.dev({}, { plugins: [witness], customLogger: { ...createLogger('silent'), info } });
  const page = async () => (await fetch(url)).text();
  expect(await page()).not.toContain('/added');
  await app.write({ 'src/routes.tsx': routed({}, "route('/added/', { page: Home }),")['src/routes.tsx'] });
  await updated;
  expect(await page()).toContain('/added');
  expect(info.mock.calls.filter(([text]) => text.includes('page reload'))).toEqual([]);
});
