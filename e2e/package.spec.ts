import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { describeExample } from './package/example.ts';
import { projectWith, run, startDevServer, test } from './package/installs.ts';
import { serve } from './support/server.ts';
import { expect, expectAccessible, open, selector } from './support/test.ts';

test.describe.configure({ timeout: 600_000 });

const readJson = async (...path) => JSON.parse(await readFile(join(...path), 'utf8'));

async function expectSwitch(page, url) {
  await open(page, url);
  await expect(page.locator('h1')).toHaveText('Hello, world');
  await page.getByRole('button').click();
  await selector(page).selectOption('de');
  await expect(page.locator('output')).toHaveText('1 Klick');
  await open(page, `${url}about/`);
  await expect(page).toHaveTitle('Über diese App');
}

async function expectWorkingApp(page, app) {
  expect(await run(app, 'npm', 'test')).toMatch(/Tests\s+2 passed/);
  await run(app, 'npm', 'run', 'build');
  const site = await serve(join(app, 'dist'));
  await expectSwitch(page, site.url).finally(site.close);
}

/** Runs `use` while the app has one more file. */
async function withFile(app, path, text, use) {
  await writeFile(join(app, path), text);
  return use().finally(() => rm(join(app, path)));
}

test.describe('an app made by patois create', () => {
  test('from the tarball passes its test, builds and switches language', ({ page, app }) =>
    expectWorkingApp(page, app));

  test('from a git URL does so too, when the copy that made it is gone', async ({ page, folder, gitUrl }) => {
    const [maker, app] = [join(folder, 'maker'), join(folder, 'from-git')];
    await run(await projectWith(maker, gitUrl), 'npx', 'patois', 'create', app);
    for (const gone of [maker, new URL(gitUrl.slice('git+'.length))]) await rm(gone, { recursive: true });
    await run(app, 'npm', 'install');
    await expectWorkingApp(page, app);
  });

  test('fails its first build on a key that its files lack', async ({ app }) => {
    await rm(join(app, 'src/patois-resources.d.ts'), { force: true });
    const code = "import { message } from 'patois';\nmessage('Home', 'titel');";
    await withFile(app, 'src/typo.ts', code, () =>
      expect(run(app, 'npm', 'run', 'build')).rejects.toThrow(/typo\.ts\(2,.*error TS/),
    );
  });

  test('passes its own check', async ({ app }) => {
    expect(await run(app, 'npm', 'run', 'check')).toContain('0 errors, 0 warnings');
    await run(app, 'npm', 'run', 'extract', '--', '--check');
  });

  test('is clean under axe in light and dark, in both directions, and can be prerendered', async ({
    page,
    app,
  }) => {
    const config = (await readFile(join(app, 'vite.config.ts'), 'utf8')).replace(
      'split: true',
      'split: true, prerender: true',
    );
    await withFile(app, 'prerender.config.ts', config, () =>
      run(app, 'npx', 'vite', 'build', '--config', 'prerender.config.ts'),
    );
    expect(await readFile(join(app, 'dist/about/index.html'), 'utf8')).toContain('<h1>About this app</h1>');
    const site = await serve(join(app, 'dist'));
    try {
      for (const [colorScheme, culture, dir] of [
        ['light', 'en', 'ltr'],
        ['dark', 'ar', 'rtl'],
      ]) {
        await page.emulateMedia({ colorScheme });
        for (const path of ['', 'about/']) {
          await open(page, `${site.url}${path}?culture=${culture}`);
          await expect(page.locator('html')).toHaveAttribute('dir', dir);
          await expectAccessible(page);
        }
      }
    } finally {
      site.close();
    }
  });

  test('runs in its dev server, which shows an added language at once', async ({ page, app }) => {
    const server = await startDevServer(app);
    try {
      await expectSwitch(page, server.url);
      await withFile(app, 'public/resources/About.fr.json', '{ "title": "À propos" }', async () => {
        await selector(page).selectOption('fr');
        await expect(page.locator('h1')).toHaveText('À propos');
      });
    } finally {
      await server.stop();
    }
  });
});

// It is declared in this file so that it runs in this worker, which has packed the tarball.
test.describe('examples/expenses', describeExample);

test.describe('the package', () => {
  /** The code and the modules of a browser bundle of `source`, made with the app's own Vite. */
  async function bundleOf(app, source) {
    const script = `import { build } from 'vite';
      const { output } = await build({ configFile: false, logLevel: 'error', build: { write: false, rolldownOptions: { input: 'entry.js' } } });
      const chunks = output.filter(({ type }) => type === 'chunk');
      const modules = chunks.flatMap(({ modules }) => Object.keys(modules).filter((id) => modules[id].code));
      console.log(JSON.stringify({ size: chunks.map(({ code }) => code).join('').length, modules }));`;
    return JSON.parse(
      await withFile(app, 'entry.js', source, () => run(app, 'node', '--input-type=module', '-e', script)),
    );
  }

  test('is clean under publint', async ({ tarball }) => {
    const pack = { tarball: new Uint8Array(await readFile(tarball)).buffer };
    const { messages, pkg } = await publint({ pack, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test('is carried whole by the app that it makes', async ({ installed, app }) => {
    const filesOf = async (root) =>
      (await readdir(join(root, 'node_modules/patois'), { recursive: true })).sort();
    expect(await filesOf(app)).toEqual(await filesOf(installed));
    expect((await filesOf(app)).filter((path) => /^lib.(site|.*\.test\.)/.test(path))).toEqual([]);
  });

  for (const resolution of ['Bundler', 'NodeNext']) {
    test(`has declarations that compile in full under ${resolution} resolution`, async ({ app }) => {
      const { exports } = await readJson(app, 'node_modules/patois/package.json');
      const entries = Object.keys(exports).filter((entry) => exports[entry].types);
      const consumer = join(app, `consumer-${resolution}`);
      await mkdir(consumer);
      const lines = entries.map(
        (entry, index) => `export * as entry${index} from 'patois${entry.slice(1)}';`,
      );
      lines.push(
        "import { defineRoutes } from 'patois';",
        '// @ts-expect-error: internal members are stripped',
        'defineRoutes([]).list;',
      );
      await writeFile(join(consumer, 'index.ts'), lines.join('\n'));
      const compilerOptions = {
        strict: true,
        skipLibCheck: false,
        noEmit: true,
        module: resolution === 'Bundler' ? 'Preserve' : resolution,
        moduleResolution: resolution,
        // Vite's own declarations need Node's.
        types: ['node'],
        typeRoots: [resolve('node_modules/@types')],
      };
      await writeFile(join(consumer, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      await run(app, 'npx', 'tsc', '-p', consumer);
    });
  }

  test('has a source map for each module, with the source in it', async ({ installed }) => {
    const lib = join(installed, 'node_modules/patois/lib');
    const modules = (await readdir(lib, { recursive: true })).filter((path) => path.endsWith('.js'));
    expect(modules).toContain('index.js');
    for (const path of modules) {
      const [, url] = /sourceMappingURL=(.*)\s*$/.exec(await readFile(join(lib, path), 'utf8'));
      const { sources, sourcesContent } = await readJson(lib, dirname(path), url);
      expect(sourcesContent.filter(Boolean), path).toHaveLength(sources.length);
    }
  });

  test('loads in plain Node, with no Vite installed', async ({ installed }) => {
    expect(existsSync(join(installed, 'node_modules/vite'))).toBe(false);
    const script = `import { createDispatcher, negotiateCulture } from 'patois';
      import 'patois/testing';
      console.log(await createDispatcher().invokeAsync(() => negotiateCulture(['de-AT'], ['en', 'de'])));`;
    expect(await run(installed, 'node', '--input-type=module', '-e', script)).toBe('de\n');
  });

  test('shakes down to almost nothing for one function', async ({ app }) => {
    const { size, modules } = await bundleOf(
      app,
      "import { negotiateCulture } from 'patois'; window.f = negotiateCulture;",
    );
    expect(modules.filter((id) => !/entry\.js$|patois\/lib\//.test(id))).toEqual([]);
    expect(size).toBeLessThan(2500);
  });

  test('brings no tooling into a browser bundle, whatever is imported', async ({ app }) => {
    const { modules } = await bundleOf(app, "import * as all from 'patois'; window.all = all;");
    expect(modules).toContainEqual(expect.stringContaining('create-host'));
    const tooling =
      /lib\/(tooling|catalog)\/|jsonc-parser|parse-xml|render-to-string|node_modules\/(vite|rolldown)\/|browser-external/;
    expect(modules.filter((id) => tooling.test(id))).toEqual([]);
  });
});
