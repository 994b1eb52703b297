import type { Rollup } from 'vite';
import { EDITOR_POLICY } from '../../editor/files/editor-policy.ts';
import type { BuiltSite } from './build-site.ts';
import { holdsEditor } from './editor/editor-modules.ts';
import { type Files, filesIn, textOf } from './output-files.ts';
import { POLICY_FILE, securityPolicy } from './security-policy.ts';
import { WORKER_FILE } from './setup-module.ts';
import { workerScript } from './worker-script.ts';

const COMPRESSED = /\.(gz|br|zst)$/;

/** The output as a browser is served it. A compressed copy stands for its original, which may have been deleted. */
function servedFiles(site: BuiltSite, bundle: Rollup.OutputBundle): Files {
  const files = filesIn(bundle);
  for (const path of [...files.keys()].filter((each) => COMPRESSED.test(each))) {
    const original = path.replace(COMPRESSED, '');
    const source = files.get(original) ?? site.files.get(original) ?? site.viteFiles.get(original);
    if (source === undefined) continue;
    files.delete(path);
    files.set(original, source);
  }
  return files;
}

/** With their compressed copies. */
function pagesIn(site: BuiltSite, bundle: Rollup.OutputBundle): Rollup.OutputBundle {
  const pages = new Set(site.pages);
  const entries = Object.entries(bundle).filter(([path]) => pages.has(path.replace(COMPRESSED, '')));
  return Object.fromEntries(entries);
}

/** The files that describe the others, and so are made last: the security policy and the service worker. */
export async function sealSite(
  site: BuiltSite,
  bundle: Rollup.OutputBundle,
  output: Rollup.NormalizedOutputOptions,
): Promise<Files> {
  // Reading a file copies it out of the bundler, and only the worker needs more than the pages.
  const served = servedFiles(site, site.options.offline ? bundle : pagesIn(site, bundle));
  const pages = site.pages.map((path) => textOf(served.get(path) ?? ''));
  const policies = holdsEditor(bundle) ? [EDITOR_POLICY] : [];
  const files: Files = new Map([[POLICY_FILE, securityPolicy(pages, site.origins, policies)]]);
  if (site.options.offline)
    files.set(WORKER_FILE, await workerScript(site, served, hashedNames(bundle, output)));
  for (const path of site.publicFiles.keys()) files.delete(path);
  return files;
}

const asNamed = ({
  type,
  names,
  originalFileNames,
  source,
}: Rollup.OutputAsset): Rollup.PreRenderedAsset => ({
  type,
  names,
  originalFileNames,
  source,
  name: names[0] ?? '',
});

/** Whether a name holds a hash is the app's choice, through `entryFileNames` and its like. */
function hashedNames(
  bundle: Rollup.OutputBundle,
  { assetFileNames }: Rollup.NormalizedOutputOptions,
): Set<string> {
  function isHashed(file: Rollup.OutputChunk | Rollup.OutputAsset): boolean {
    // Until its code is final, a chunk's name has a placeholder for any hash.
    if (file.type === 'chunk') return file.preliminaryFileName !== file.fileName;
    // An asset with no name was given its whole path by a plugin.
    if (!file.names.length) return false;
    const pattern = typeof assetFileNames === 'function' ? assetFileNames(asNamed(file)) : assetFileNames;
    return pattern.includes('[hash');
  }
  return new Set(
    Object.values(bundle)
      .filter(isHashed)
      .map((file) => file.fileName),
  );
}
