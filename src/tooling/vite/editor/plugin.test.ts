import { mkdir, readdir, readlink, symlink } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { messagesOf } from '../../../../fixtures/plugin/built-files.ts';
import { createTinyApp, HELLO, routed } from '../../../../fixtures/plugin/tiny-app.ts';

const write = (path: string, text = '{}', before?: string) => ({
  path,
  bytes: { text },
  before: before && { text: before },
});

describe('saving in the dev server', () => {
  let app: Awaited<ReturnType<typeof createTinyApp>>;
  let url: URL;
  const engine = vi.fn((texts) => texts);
  const inFolder = (path = '') => join(app.root, 'public/resources', path);
  const read = (path: string) => app.read(`public/resources/${path}`);

  /** Through `node:http`, since `fetch` sets some of these headers itself. */
  const send = (body: unknown, headers = {}, method = 'POST', to = url) =>
    new Promise((resolve, reject) => {
      const all = Object.entries({ origin: url.origin, 'content-type': 'application/json', ...headers });
      request(to, { method, headers: Object.fromEntries(all.filter(([, value]) => value)) }, (response) =>
        resolve(response.resume().statusCode),
      )
        .on('error', reject)
        .end(JSON.stringify(body));
    });

  beforeAll(async () => {
    const files = ['One', 'Two', 'Raced', 'Real'].map((name) => [`public/resources/${name}.json`, '{}']);
    app = await createTinyApp({ ...HELLO, ...Object.fromEntries(files), 'outside/Linked.json': '{}' });
    await symlink(join(app.root, 'outside/Linked.json'), inFolder('Linked.json'));
    await symlink(join(app.root, 'outside'), inFolder('linked'));
    await symlink(inFolder('Real.json'), inFolder('Alias.json'));
    url = new URL(
      '@patois/resource-files',
      await app.dev({ translate: { engine } }, { optimizeDeps: { noDiscovery: true } }),
    );
  });
  afterAll(() => app.dispose());

  test('writes a new file in a new folder, and leaves no temporary one', async () => {
    expect(await send([write('Pages/New.json', '{"a":"b"}')])).toBe(200);
    expect(await readdir(inFolder('Pages'))).toEqual(['New.json']);
  });

  test.each([
    ['another origin', { origin: 'http://localhost:1' }],
    ['an opaque origin', { origin: 'null' }],
    ['no origin', { origin: '' }],
    ['another site, by the word of the browser', { 'sec-fetch-site': 'same-site' }],
    ['a host name that Vite does not allow', { host: 'other.test', origin: 'http://other.test' }],
  ])('refuses a save from %s', async (_, headers) => {
    expect(await send([write('Foreign.json')], headers)).toBe(403);
    expect(await readdir(inFolder())).not.toContain('Foreign.json');
  });

  test('does not show the files to another origin', async () => {
    expect(await send(undefined, { origin: 'http://localhost:1' }, 'GET')).toBe(403);
  });

  test.each([
    '../Out.json',
    'a/../../Out.json',
    '..\\Out.json',
    '.hidden.json',
    'package.json',
    'script.js',
    'linked/New.json',
  ])('refuses the path %s', async (path) => {
    expect(await send([write(path)])).toBe(403);
  });

  test('refuses an absolute path, and a link that leads out of the folder or nowhere', async () => {
    await mkdir(inFolder('odd'));
    await symlink(join(app.root, 'outside/absent'), inFolder('odd/broken'));
    for (const path of [join(app.root, 'outside/Linked.json'), 'Linked.json', 'odd/broken/New.json']) {
      expect(await send([write(path, '{"a":"b"}', '{}')])).toBe(403);
    }
    expect(await readdir(join(app.root, 'outside'))).toEqual(['Linked.json']);
    expect(await app.read('outside/Linked.json')).toBe('{}');
  });

  test('writes through a link that stays inside the folder, and keeps the link', async () => {
    expect(await send([write('Alias.json', '{"a":"b"}', '{}')])).toBe(200);
    expect(await read('Real.json')).toBe('{"a":"b"}');
    expect(await readlink(inFolder('Alias.json'))).toBe(inFolder('Real.json'));
  });

  test('writes no file if one has changed, appeared or gone', async () => {
    for (const stale of [write('Two.json', '{}', '{ }'), write('Two.json'), write('Gone.json', '{}', '{}')]) {
      expect(await send([write('One.json', '{"a":"b"}', '{}'), stale])).toBe(409);
    }
    expect(await read('One.json')).toBe('{}');
  });

  test('lets one of two simultaneous saves of a file through', async () => {
    const texts = ['{"a":"1"}', '{"a":"2"}'];
    const statuses = await Promise.all(texts.map((text) => send([write('Raced.json', text, '{}')])));
    expect(statuses.toSorted()).toEqual([200, 409]);
    expect(await read('Raced.json')).toBe(texts[statuses.indexOf(200)]);
  });

  test('writes a state file only if it reads back, and nothing else in its folder', async () => {
    const header = '{"patois":"translation state","format":1}\n';
    expect(await send([write('.patois/de.jsonl', `${header}torn`)])).toBe(422);
    expect(await send([write('.patois/de.json', header)])).toBe(403);
    expect(await send([write('.patois/de.jsonl', header)])).toBe(200);
    expect(await readdir(inFolder('.patois'))).toEqual(['de.jsonl']);
  });

  test('runs the engine for its own pages only, and for a request that names messages', async () => {
    const suggestions = new URL('suggestions', url);
    const asked = { culture: 'fr', entries: [{ resource: 'App', key: 'hello' }], edits: [] };
    expect(await send(asked, { origin: 'http://localhost:1' }, 'POST', suggestions)).toBe(403);
    expect(await send({ ...asked, entries: [null] }, {}, 'POST', suggestions)).toBe(400);
    expect(await send({ ...asked, culture: '../x' }, {}, 'POST', suggestions)).toBe(422);
    expect(engine).not.toHaveBeenCalled();
    expect(await send(asked, {}, 'POST', suggestions)).toBe(200);
    expect(engine).toHaveBeenCalledWith(['Hello'], expect.objectContaining({ from: 'en', to: 'fr' }));
  });

  test('refuses a file that could not be read back, and a request that is no list of files', async () => {
    expect(await send([write('Bad.json', '{')])).toBe(422);
    for (const body of [{}, [null], [{ path: 1, bytes: { text: '' } }]]) expect(await send(body)).toBe(400);
    expect(await send([write('Plain.json')], { 'content-type': 'text/plain' })).toBe(415);
  });
});

describe('in a build', () => {
  const OVERRIDES = {
    'public/resources/PatoisTranslate.de.json': { draft: { save: 'Sichern' } },
    'public/resources/PatoisTranslate.it.json': { title: 'Traduci' },
  };

  async function build(contents, options = {}) {
    const app = await createTinyApp(contents);
    onTestFinished(app.dispose);
    const replacement = fileURLToPath(new URL('../../../editor/index.ts', import.meta.url));
    const files = await app.build(options, {
      resolve: { alias: [{ find: 'patois/translate', replacement }] },
    });
    return { ...files, types: await app.read('src/patois-resources.d.ts') };
  }

  test('an app that does not import the editor gets nothing of it, though it overrides its texts', async () => {
    const everything = Object.entries(await build({ ...routed(), ...OVERRIDES }, { offline: true })).join();
    expect(everything).not.toMatch(/patois-draft|PatoisTranslate|resource-files|pt-editor|translate\//);
  });

  test("an app that imports it has its source files in one lazy hashed chunk, and its texts as a library's", async () => {
    const files = await build(
      {
        ...routed({}, "route('/editor/', { load: () => import('./editor.tsx') }),"),
        ...OVERRIDES,
        'public/resources/App.json': '{ /* a remark for translators */ "hello": "Hello" }',
        'src/editor.tsx': `import { ClientOnly } from 'patois';
import { TranslationEditor } from 'patois/translate';
export default () => <ClientOnly><TranslationEditor /></ClientOnly>;`,
      },
      { prerender: true },
    );
    const holders = Object.keys(files).filter((path) => files[path].includes('a remark for translators'));
    expect(holders).toEqual([expect.stringMatching(/^assets\/resource-files-[\w-]{8}\.js$/)]);
    expect(files['index.html']).not.toContain(holders[0]);
    expect(messagesOf(files, 'PatoisTranslate', 'de')).toMatchObject({
      'draft.save': 'Sichern',
      title: 'Übersetzen',
    });
    expect(messagesOf(files, 'PatoisTranslate', 'it')).toMatchObject({
      title: 'Traduci',
      retry: 'Try again',
    });
    expect(files.types).not.toContain('PatoisTranslate');
  });
});
