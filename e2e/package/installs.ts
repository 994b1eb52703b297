import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base } from '@playwright/test';

/** As in a user's shell: `npm test` has put the checkout's tools on the path, and its folder in npm's settings. */
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_local_prefix)|NODE_(ENV|OPTIONS)$|FORCE_COLOR$|GIT_(DIR|INDEX_FILE|WORK_TREE)$)/.test(
          name,
        ),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules/.bin'))
    .join(delimiter),
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

function start(cwd, command, args) {
  const child = spawn(command, args, { cwd, env: ENV, stdio: ['ignore', 'pipe', 'pipe'] });
  const job = { child, output: '', closed: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (job.output += text));
  return job;
}

/** Gives all that a command printed, and fails with it unless the command succeeds. */
export async function run(cwd, command, ...args) {
  const job = start(cwd, command, args);
  const [code] = await job.closed;
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${code}:\n${job.output}`);
  return job.output;
}

export async function startDevServer(app) {
  const job = start(app, 'node_modules/.bin/vite', ['--host', '127.0.0.1', '--port', '0']);
  const url = await new Promise((found, fail) => {
    job.child.stdout.on('data', () => {
      const address = /http:\/\/127\S+\//.exec(job.output);
      if (address) found(address[0]);
    });
    job.closed.then(() => fail(new Error(job.output)));
  });
  return { url, stop: () => job.child.kill() && job.closed };
}

/** Packing runs `prepare`, which would rebuild the checkout's lib/ under the other tests. */
async function copyWorkingTree(target, from = '.') {
  const listed = await run(from, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const paths = listed.split('\0').filter((path) => path && existsSync(join(from, path)));
  for (const path of paths) await cp(join(from, path), join(target, path));
}

const shared = (fixture) => [fixture, { scope: 'worker', timeout: 600_000 }];

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  folder: shared(async ({}, use) => {
    const folder = await realpath(await mkdtemp(join(tmpdir(), 'patois-package-')));
    await use(folder);
    await rm(folder, { recursive: true });
  }),

  tarball: shared(async ({ folder }, use) => {
    const copy = join(folder, 'packed');
    await copyWorkingTree(copy);
    await symlink(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
    const name = /\S+\.tgz/.exec(await run(copy, 'npm', 'pack', '--pack-destination', folder))[0];
    await rm(copy, { recursive: true });
    await use(join(folder, name));
  }),

  /** A project that depends on the tarball, and on nothing else. */
  installed: shared(async ({ folder, tarball }, use) => {
    await use(await projectWith(join(folder, 'installed'), tarball));
  }),

  /** Made by that copy, and installed. */
  app: shared(async ({ folder, installed }, use) => {
    const app = join(folder, 'my app');
    await run(installed, 'npx', 'patois', 'create', app);
    await run(app, 'npm', 'install');
    await use(app);
  }),

  /** A copy of examples/expenses that has the tarball in place of the checkout, built. */
  example: shared(async ({ folder, tarball }, use) => {
    const example = join(folder, 'expenses');
    await copyWorkingTree(example, 'examples/expenses');
    await run(example, 'npm', 'pkg', 'set', `dependencies.patois=file:${tarball}`);
    await run(example, 'npm', 'install');
    await run(example, 'npm', 'run', 'build');
    await use(example);
  }),

  gitUrl: shared(async ({ folder }, use) => {
    const repository = join(folder, 'repository');
    await copyWorkingTree(repository);
    const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
    const git = (...args) =>
      run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--message', 'The working tree');
    await use(`git+${pathToFileURL(repository)}`);
  }),
});

export async function projectWith(project, dependency) {
  await mkdir(project);
  await writeFile(join(project, 'package.json'), '{}');
  await run(project, 'npm', 'install', dependency);
  return project;
}
