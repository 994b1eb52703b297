import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdtemp, readFile, rename, symlink, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { test } from '@playwright/test';
import { replaceOnce } from '../support/replace-once.ts';
import { MESSAGES } from './workbench/messages.ts';

/** The German text of the counter's button after the second deploy. */
export const NEW_TEXT = 'Noch eins';

async function edit(file, from, to) {
  await writeFile(file, replaceOnce(await readFile(file, 'utf8'), from, to));
}

async function addWorkbench(root) {
  await cp('e2e/reliability/workbench/workbench.tsx', join(root, 'src/site/pages/workbench.tsx'));
  for (const [name, messages] of Object.entries(MESSAGES))
    await writeFile(join(root, 'public/resources', name), JSON.stringify(messages));
  const last = "route('/{*path}'";
  const added = `route('/workbench/', {
    load: () => import('./pages/workbench.tsx'),
    title: message('Workbench', 'title'),
    description: message('Workbench', 'title'),
  }),`;
  await edit(join(root, 'src/site/routes.ts'), last, added + last);
}

async function changeCounter(root) {
  const resource = join(root, 'public/resources/Counter.de.json');
  await writeFile(
    resource,
    JSON.stringify({ ...JSON.parse(await readFile(resource, 'utf8')), add: NEW_TEXT }),
  );
  await edit(join(root, 'src/site/pages/counter.tsx'), '<h1', '<h1 data-second-deploy');
}

async function addForms(root) {
  await cp('e2e/reliability/workbench/soak-forms.tsx', join(root, 'src/site/soak-forms.tsx'));
  const [shell, counter] = [join(root, 'src/site/shell.tsx'), join(root, 'src/site/pages/counter.tsx')];
  await edit(shell, '</main>', '</main><Note />');
  await edit(
    shell,
    'export function Shell',
    "import { Note } from './soak-forms.tsx';\nexport function Shell",
  );
  await edit(counter, '</h1>', '</h1><Draft />');
  await edit(counter, 'export default', "import { Draft } from '../soak-forms.tsx';\nexport default");
}

const dropOffline = (root) => edit(join(root, 'vite.config.ts'), 'offline: true', 'offline: false');

const dropSplit = (root) => edit(join(root, 'vite.config.ts'), 'split: true', 'split: false');

const routeByHash = (root) =>
  edit(join(root, 'src/site/routes.ts'), 'culturePrefix: true', 'culturePrefix: true, hash: true');

const VARIANTS = {
  first: { edits: [addWorkbench] },
  firstAgain: { edits: [addWorkbench] },
  second: { edits: [addWorkbench, changeCounter] },
  withForms: { edits: [addForms] },
  onlineOnly: { edits: [dropOffline] },
  unsplit: { edits: [dropSplit] },
  subPath: { base: '/app/' },
  hashRouted: { edits: [routeByHash], base: './' },
};

/** The folder of a changed build of the site. It is built when a run first needs it. */
export async function variant(name) {
  const run = process.env.PATOIS_RUN_FOLDER;
  const folder = join(run, name);
  if (existsSync(folder)) return folder;

  // The test that happens to come first is not charged for the build.
  test.setTimeout(test.info().timeout + 90_000);
  const { edits = [], base = '/' } = VARIANTS[name];
  const root = await mkdtemp(join(run, 'project-'));
  await cp(join(run, 'sources'), root, { recursive: true });
  await symlink(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  for (const change of edits) await change(root);
  const vite = resolve('node_modules/vite/bin/vite.js');
  await promisify(execFile)(process.execPath, [vite, 'build', '--base', base], { cwd: root });
  // Another worker may have finished the same variant meanwhile.
  await rename(join(root, 'dist'), folder).catch((error) => existsSync(folder) || Promise.reject(error));
  return folder;
}
