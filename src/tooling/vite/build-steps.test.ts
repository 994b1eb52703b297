import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import preact from '@preact/preset-vite';
import { createLogger } from 'vite';
import { compression } from 'vite-plugin-compression2';
import { expect, it } from 'vitest';
import { appOf, built, pathsOf } from '../../../fixtures/plugin/built-files.ts';
import { HELLO, routed, showing } from '../../../fixtures/plugin/tiny-app.ts';

const WHOLE = { prerender: true, offline: true };
const hashOf = (script) => createHash('sha256').update(script).digest('base64');

/** A plugin that adds an inline script to every page, and a file beside them. */
const tagging = (script, order?) => ({
  name: 'tagging',
  enforce: 'post',
  generateBundle: {
    order,
    handler(_, bundle) {
      for (const path of pathsOf(bundle, /\.html$/)) bundle[path].source += `<script>${script}</script>`;
      this.emitFile({ type: 'asset', fileName: `${order ?? 'plain'}.txt`, source: 'added' });
    },
  },
});

it("keeps later plugins' edits, and describes the edited site in the policy and the worker", async () => {
  const app = await appOf(routed());
  const files = await app.build(WHOLE, { plugins: [tagging('one()'), tagging('two()', 'post')] });
  for (const page of ['index.html', 'about/index.html', '404.html']) {
    expect(files[page]).toMatch(/"deploy":.*<script>one\(\)<\/script><script>two\(\)<\/script>$/s);
  }
  expect(files['content-security-policy.txt']).toContain(hashOf('one()'));
  expect(files['content-security-policy.txt']).toContain(hashOf('two()'));
  expect(files['patois-worker.js']).toMatch(/plain\.txt.*post\.txt/);

  const edited = await app.build(WHOLE, { plugins: [tagging('one()'), tagging('three()', 'post')] });
  expect(edited['patois-worker.js']).not.toBe(files['patois-worker.js']);
});

it("asks the browser to compile the entry script at once, and keeps the app's own banner", async () => {
  const app = await appOf(routed());
  const files = await app.build({}, { build: { rolldownOptions: { output: { postBanner: '/* Acme */' } } } });
  const [entry] = pathsOf(files, /^assets\/index-.*\.js$/);
  const [hint, preloads, banner] = files[entry].split('\n');
  expect([hint, banner]).toEqual(['//# allFunctionsCalledOnLoad', '/* Acme */']);
  expect(preloads).toContain('assets/about');
  const others = pathsOf(files, /^assets\/.*\.js$/).filter((path) => path !== entry);
  expect(others).not.toEqual([]);
  for (const path of others) expect(files[path]).toMatch(/^\/\* Acme \*\//);
});

it('gives a compression plugin the finished pages and the bundles, and keeps its copies out of the worker', async () => {
  const app = await appOf(routed());
  const files = await app.build(WHOLE, { plugins: [compression({ skipIfLargerOrEqual: false })] });
  for (const path of ['index.html', 'about/index.html', pathsOf(files, /About\.de\..*json$/)[0]]) {
    expect(`${gunzipSync(await readFile(join(app.dist, `${path}.gz`)))}`).toBe(files[path]);
  }
  expect(files['patois-worker.js']).not.toMatch(/\.(gz|br)\b/);
});

it('returns pages and bundles from a build that writes nothing', async () => {
  const app = await appOf(routed());
  const { output } = await app.bundle(WHOLE, { build: { write: false } });
  const files = Object.fromEntries(output.map((file) => [file.fileName, file.source]));
  expect(files['about/index.html']).toContain('<h1>About &lt;us></h1>');
  expect(files[pathsOf(files, /About\.de\./)[0]]).toContain('Über uns');
  expect(files).toHaveProperty(['patois-worker.js']);
  await expect(app.read('dist/index.html')).rejects.toThrow('ENOENT');
});

it("runs an app's plugin once, and still has its modules and settings in Node", async () => {
  const calls = [];
  const hooks = ['configResolved', 'buildStart', 'buildEnd', 'generateBundle', 'writeBundle', 'closeBundle'];
  const plugin = {
    name: 'counting',
    ...Object.fromEntries(hooks.map((hook) => [hook, () => void calls.push(hook)])),
    config() {
      calls.push('config');
      return { define: { YEAR: '1999' } };
    },
    resolveId: (id) => (id === 'virtual:motto' ? '\0motto' : undefined),
    load: (id) => (id === '\0motto' ? 'export default "onward"' : undefined),
    transform: (code, id) => (id === '\0motto' ? code.replace('onward', 'ONWARD') : undefined),
  };
  const app = showing('{motto} {YEAR}', "import motto from 'virtual:motto';");
  const files = await built({ ...HELLO, ...app }, WHOLE, { plugins: [plugin] });
  expect(files['index.html']).toContain('<h1>ONWARD 1999</h1>');
  expect(calls).toEqual(['config', ...hooks]);
});

it('reports thousands of bundles in one line', async () => {
  const names = Array.from({ length: 250 }, (_, index) => `public/resources/Part${index}.json`);
  const contents = { ...HELLO, ...Object.fromEntries(names.map((name) => [name, { name }])) };
  const supported = 'en de fr es it nl pl pt sv da fi cs el hu ro tr ja ko zh ar'.split(' ');
  const lines = [];
  const customLogger = { ...createLogger('silent'), info: (message) => lines.push(...message.split('\n')) };
  const files = await built(contents, { culture: { supported } }, { customLogger, logLevel: 'info' });
  const bundles = pathsOf(files, /^resources\//).length;
  expect(bundles).toBeGreaterThan(5000);
  expect(lines).toContain(`Patois: ${bundles + 1} pages and bundles`);
  expect(lines.join('\n')).toMatch(/assets\/.*\.js/);
  expect(lines.length).toBeLessThan(30);
});

it("prerenders beside Preact's preset, with its aliases for React", async () => {
  const app = showing('{useMemo(() => 6 * 7, [])}', "import { useMemo } from 'react';");
  const files = await built({ ...HELLO, ...app }, WHOLE, { plugins: [preact()] });
  expect(files['index.html']).toContain('<h1>42</h1>');
});

it("keeps the bundles out of a web worker's build, and so out of the files that every visitor downloads", async () => {
  const app = showing(
    '{typeof Sum}',
    "import Sum from './sum.ts?worker';\nif (globalThis.Worker) new Sum();",
  );
  const files = await built({ ...HELLO, ...app, 'src/sum.ts': 'postMessage(1 + 1);' }, WHOLE);
  expect(files['patois-worker.js']).toContain(pathsOf(files, /^assets\/sum-/)[0]);
  expect(files['patois-worker.js']).not.toContain('App.de.');
});
