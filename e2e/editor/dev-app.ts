import { mkdir, symlink } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { createTinyApp } from '../../fixtures/plugin/tiny-app.ts';

/** A project with its dev server running, and its `url`. */
export async function startDevApp(contents, options = {}, config = {}) {
  const app = await createTinyApp(contents);
  // Installing Patois would bring these.
  for (const name of ['@rgrove/parse-xml', 'jsonc-parser']) {
    const link = join(app.root, 'node_modules', name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(resolve('node_modules', name), link, 'junction');
  }
  return { ...app, url: await app.dev(options, config) };
}
