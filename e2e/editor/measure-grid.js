// Times the editor of the built site with 10,000 keys in 50 cultures, all in one resource, which is the worst case.
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { answer } from '../../scripts/file-server.js';
import { findTool } from '../../scripts/system-tools.js';

const CULTURES =
  'en af am ar az be bg bn bs ca cs cy da de el es et eu fa fi fr ga gl gu he hi hr hu hy is it ja ka kk km kn ko lt lv mk ml mn mr ms nb ne nl pl pt ro'.split(
    ' ',
  );

/** A fifth of the texts have a placeholder, and a twentieth of the translations are missing. */
function fileOf(culture) {
  const text = (index) =>
    `Sentence ${index} in ${culture}, of the usual length${index % 5 ? '' : ' for {{name}}'}`;
  const indexes = Array.from({ length: 10_000 }, (_, index) => index);
  const present = indexes.filter((index) => culture === 'en' || index % 20 !== 7);
  return JSON.stringify(
    Object.fromEntries(present.map((index) => [`key${index}`, text(index)])),
    undefined,
    2,
  );
}

/** Runs in the page: milliseconds from each step to the end of the frame that shows it. */
async function timeSteps(kind) {
  const grid = document.querySelector('[role=grid]');
  const type = (element, text) => {
    element.value = text;
    element.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const steps = {
    scroll: [240, () => grid.scrollBy(30, 90)],
    jump: [120, (index) => grid.scrollTo((index * 977) % 9000, (index * 77_777) % 550_000)],
    arrow: [120, () => grid.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' }))],
    type: [60, (index) => type(document.querySelector('textarea'), `Typing ${index}`)],
    search: [20, (index) => type(document.querySelector('[type=search]'), `ce ${index + 1}`)],
  };
  const [count, step] = steps[kind];
  const times = [];
  for (let index = 0; index < count; index++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    step(index);
    // A scroll is reported in the next frame. Reporting it now brings its cost into this one.
    if (kind === 'scroll' || kind === 'jump') grid.dispatchEvent(new Event('scroll'));
    await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  const at = (share) => times[Math.floor(count * share)].toFixed(1);
  return `${kind}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, ${grid.querySelectorAll('*').length} elements`;
}

async function time(label, work) {
  const start = performance.now();
  await work();
  console.log(`${label}: ${Math.round(performance.now() - start)} ms`);
}

const folder = await mkdtemp(join(tmpdir(), 'patois-grid-'));
const server = createServer(async (request, response) => {
  const { status, headers, body } = await answer(process.env.PATOIS_DIST ?? 'dist', request.url, '/');
  response.writeHead(status, headers).end(body);
});
const browser = await chromium.launch({ executablePath: findTool('chromium') });
try {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const paths = CULTURES.map((culture) => join(folder, `Big.${culture}.json`));
  await Promise.all(paths.map((path, index) => writeFile(path, fileOf(CULTURES[index]))));
  const page = await browser.newPage({ viewport: { width: 1366, height: 1200 }, serviceWorkers: 'block' });
  await page.goto(`http://localhost:${server.address().port}/en/translate/`);
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) =>
      window.tasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
  });
  await time('open', async () => {
    await page.locator('[type=file]').first().setInputFiles(paths);
    await page.locator('[aria-rowcount="10001"]').waitFor();
  });
  await time('first check', () => page.locator('[data-checked]').waitFor());
  await page.locator('[data-drafts=saved]').waitFor();
  console.log(`longest task so far: ${await page.evaluate(() => Math.max(0, ...window.tasks))} ms`);
  for (const kind of ['scroll', 'jump', 'arrow', 'type']) console.log(await page.evaluate(timeSteps, kind));
  await time('edit to finding', async () => {
    await page.locator('textarea').first().fill('{{unknown}}');
    await page.waitForFunction(() => document.querySelector('.pt-faults')?.textContent.includes('unknown'));
  });
  console.log(await page.evaluate(timeSteps, 'search'));
} finally {
  await browser.close();
  server.close();
  await rm(folder, { recursive: true });
}
