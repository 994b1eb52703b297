import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { BENCH, GENERATED, ROOT } from './paths.js';

const APPS = join(BENCH, 'apps');

function fingerprint(app) {
  const folders = ['shared', app.template ?? []].flat().map((name) => join(APPS, name));
  const sources = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => join(folder, path)),
  );
  const locks = [ROOT, BENCH].map((folder) => join(folder, 'package-lock.json'));
  const hash = createHash('sha256').update(JSON.stringify(app));
  for (const path of [...sources, ...locks]) if (statSync(path).isFile()) hash.update(readFileSync(path));
  return hash.digest('hex');
}

function writeApp(folder, { template, files }) {
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(APPS, 'shared'), join(GENERATED, 'shared'), { recursive: true });
  // A later template's files replace an earlier one's.
  for (const name of [template ?? []].flat()) cpSync(join(APPS, name), folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** Builds an app that is already written. A process of its own gives it a peak memory of its own. */
export async function runBuild(name) {
  const child = fork(join(BENCH, 'harness/vite-build.js'), {
    cwd: join(GENERATED, name),
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  let cost;
  child.on('message', (message) => {
    cost = message;
  });
  await once(child, 'close');
  if (!cost) throw new Error(`The app ${name} did not build.`);
  return cost;
}

/** Writes and builds generated/<name>. A peer's app is kept for as long as nothing that it is made of changes. */
export async function buildApp(name, app) {
  const folder = join(GENERATED, name);
  const stamp = name.includes('patois') ? undefined : join(folder, `built-${fingerprint(app)}`);
  if (stamp && existsSync(stamp)) return undefined;
  console.error(`  building ${name}`);
  writeApp(folder, app);
  const cost = app.template && (await runBuild(name));
  if (stamp) writeFileSync(stamp, '');
  return cost;
}
