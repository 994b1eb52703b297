import type { WorkerConfig } from '../../injected/worker/worker-config.ts';
import type { BuiltSite } from './build-site.ts';
import { appBase, builtUrl } from './built-urls.ts';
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
  const { config, options, project, app, deploy } = site;
  // The home page stands in for every route's, and bundles are kept by culture.
  const isVites = (path: string) =>
    path !== 'index.html' && (site.viteFiles.has(path) || !site.files.has(path));
  const built = [...served].filter(([path, source]) => isVites(path) && isKept(path, source));
  const paths = built.map(([path]) => path).sort();
  const copied = [...site.publicFiles].filter(
    ([path, source]) => source.length <= LARGEST_OFFLINE_FILE && !isForHost(path),
  );
  const urlOf = (path: string) => (path.endsWith('.html') ? encodeURI(path) : builtUrl(config, path));
  const inPath = app.routes?.hash ? undefined : app.routes;

  const workerConfig: WorkerConfig = {
    manifest: { deploy, ...project.manifest, base: appBase(config, options, app.routes, 'index.html') },
    revision: filesHash(served),
    patterns: inPath?.routes.map(({ pattern }) => pattern) ?? [],
    culturePrefix: !!inPath?.culturePrefix,
    hashed: paths.filter((path) => hashed.has(path)).map(urlOf),
    unhashed: paths.filter((path) => !hashed.has(path)).map(urlOf),
    // Code asks for such a file under the base, while Vite may have sent a page's link to it elsewhere.
    copied: copied.flatMap(([path]) => [encodeURI(path), builtUrl(config, path, 'public')]),
  };
  return bundleScript(
    `${importOwn('runWorker', 'injected/worker/run-worker')}\nrunWorker(${JSON.stringify(workerConfig)});`,
  );
}
