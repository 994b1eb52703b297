import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { generateTypes } from '../../catalog/generate-types.ts';
import { withoutEditorResource } from './editor/editor-texts.ts';
import type { PatoisOptions } from './options.ts';
import { type Project, readProject, resourceFolder } from './project.ts';
import { faultWarnings, folderWarnings } from './resource-warnings.ts';

/** The project as its files change. Each reading brings the generated types up to date. */
export interface LiveProject {
  /** The latest that could be read, if any. */
  last(): Project | undefined;
  /** That one, or else a first reading. */
  current(): Promise<Project>;
  /** If it fails, the earlier one stays. */
  reread(): Promise<Project>;
}

async function writeTypes(root: string, options: PatoisOptions, { catalogs }: Project): Promise<void> {
  if (options.types === false) return;
  const file = resolve(root, options.types ?? 'src/patois-resources.d.ts');
  const types = generateTypes(catalogs.map(withoutEditorResource), options);
  if (types === (await readFile(file, 'utf8').catch(() => ''))) return;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, types);
}

export function createLiveProject(configOf: () => ResolvedConfig, options: PatoisOptions): LiveProject {
  let project: Project | undefined;
  let lastWarnings = '';

  /** The dev server reads the folder after each change, so it checks less, and says nothing twice. */
  async function warn(config: ResolvedConfig, { catalogs }: Project): Promise<void> {
    const faults =
      config.command === 'build' ? await faultWarnings(catalogs[0], resourceFolder(config, options)) : '';
    const warnings = [faults, await folderWarnings(catalogs, config.root)].filter(Boolean).join('\n');
    if (warnings && warnings !== lastWarnings) config.logger.warn(warnings);
    lastWarnings = warnings;
  }

  async function reread(): Promise<Project> {
    const config = configOf();
    const next = await readProject(config, options).catch((error) => {
      // The fault is in a file, and the message says where. Vite would print this module's stack after it.
      if (error instanceof CatalogError) error.stack = '';
      throw error;
    });
    try {
      await warn(config, next);
      await writeTypes(config.root, options, next);
    } finally {
      // Until the dev server hears of this reading, open pages ask for the bundles of the last.
      project = next;
    }
    return next;
  }

  return { last: () => project, current: async () => project ?? reread(), reread };
}
