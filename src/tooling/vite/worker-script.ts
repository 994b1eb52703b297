import type { WorkerConfig } from '../../injected/service-worker.ts';
import type { BuiltSite } from './build-site.ts';
import { builtUrl } from './built-urls.ts';
import { type Files, filesHash, type Source } from './output-files.ts';
import { bundleScript, importOwn } from './own-modules.ts';

/** A larger file is left to the network, since every visitor would have to download it. */
const LARGEST_OFFLINE_FILE = 2 * 1024 * 1024;

/** Such as `.vite/manifest.json` and `_headers`: a host reads or hides them, and no page asks for them. */
const isForHost = (path: string) => /(^|\/)[._]/.test(path);

function isKept(path: string, source: Source): boolean {
  if (/\.map$|^\.vite\//.test(path)) return false;
  return source.length <= LARGEST_OFFLINE_FILE || /\.m?js$/.test(path);
}

/** `served` is the whole output, and `hashed` has the paths in it that hold their content's hash. */
export function workerScript(site: BuiltSite, served: Files, hashed: Set<string>): Promise<string> {
  const { config, project, deploy } = site;
  const built = [...served]
    .filter(([path, source]) => !site.files.has(path) && isKept(path, source))
    .map(([path]) => path)
    .sort();
  const copied = [...site.publicFiles]
    .filter(([path, source]) => source.length <= LARGEST_OFFLINE_FILE && !isForHost(path))
    .map(([path]) => path);
  const urlOf = (path: string) => builtUrl(config, path);

  const workerConfig: WorkerConfig = {
    manifest: { deploy, ...project.manifest },
    revision: filesHash(served),
    hashed: built.filter((path) => hashed.has(path)).map(urlOf),
    plain: [...built.filter((path) => !hashed.has(path)).map(urlOf), ...copied.map(encodeURI)],
  };
  return bundleScript(
    `${importOwn('runWorker', 'injected/service-worker')}\nrunWorker(${JSON.stringify(workerConfig)});`,
  );
}
