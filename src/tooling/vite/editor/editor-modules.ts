import { existsSync } from 'node:fs';
import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import { type PackedFolder, packFiles } from '../../../editor/files/packed-file.ts';
import { openEngine } from '../../engines/open-engine.ts';
import { readFolder } from '../../files/read-folder.ts';
import type { PatoisOptions } from '../options.ts';
import { importOwn, ownPath } from '../own-modules.ts';
import { resourceFolder } from '../project.ts';
import { UPDATE_EVENT } from '../setup-module.ts';

/** From the base. */
export const FILES_ENDPOINT = '@patois/resource-files';
export const SUGGESTIONS_ENDPOINT = '@patois/suggestions';
/** The dev server sends this when a state file changes, which alters no bundle. */
export const STATE_EVENT = 'patois:state';

const FILES_MODULE = 'patois/resource-files';
const WORKER_MODULE = 'patois/read-worker';

/** Whether the app imports the editor, which alone asks for the resource files. */
export const holdsEditor = (output: Rollup.OutputBundle): boolean =>
  Object.values(output).some((file) => file.type === 'chunk' && file.moduleIds.includes(`\0${FILES_MODULE}`));

export async function readPacked(config: ResolvedConfig, options: PatoisOptions): Promise<PackedFolder> {
  const folder = resourceFolder(config, options);
  const { pattern, syntax, dialect, culture } = options;
  const files = existsSync(folder) ? await readFolder(folder) : [];
  return { files: packFiles(files), options: { defaultCulture: culture?.default, pattern, syntax, dialect } };
}

/** Of the engine, the page learns only the name. */
function servedFolderModule({ base }: ResolvedConfig, options: PatoisOptions): string {
  const engine = openEngine(options.translate)?.name;
  const suggester =
    engine && `devServerSuggester(${JSON.stringify(base + SUGGESTIONS_ENDPOINT)}, '${engine}')`;
  return `${importOwn('devServerFolder', 'editor/files/app-folder')}
${importOwn('devServerSuggester', 'editor/suggestions/suggester')}
function onChange(listener) {
  for (const event of ['${UPDATE_EVENT}', '${STATE_EVENT}']) import.meta.hot?.on(event, listener);
}
export default { ...devServerFolder(${JSON.stringify(base + FILES_ENDPOINT)}, onChange), suggester: ${suggester} };`;
}

async function moduleCode(name: string, config: ResolvedConfig, options: PatoisOptions): Promise<string> {
  // The build that loads the app in Node has to resolve these modules, and never runs them.
  if (config.build.ssr) return 'export default {};';
  if (name === WORKER_MODULE) {
    return `export { default } from ${JSON.stringify(`${ownPath('editor/files/read-worker')}?worker&url`)};`;
  }
  if (config.command === 'serve') return servedFolderModule(config, options);
  const json = JSON.stringify(await readPacked(config, options));
  return `export default { read: async () => JSON.parse(${JSON.stringify(json)}) };`;
}

/** Gives the editor the app's resource files, and its worker. It adds nothing unless the app imports the editor. */
export function editorModules(options: PatoisOptions): Plugin {
  const nameIn = (id: string, prefix: string) =>
    [FILES_MODULE, WORKER_MODULE].find((name) => id === prefix + name);
  return {
    name: 'patois:editor-modules',
    resolveId(source) {
      const name = nameIn(source, 'virtual:');
      return name && `\0${name}`;
    },
    load(id) {
      const name = nameIn(id, '\0');
      // One plugin object may serve both the browser's build and the one nested in it.
      return name && moduleCode(name, this.environment.getTopLevelConfig(), options);
    },
  };
}
