import type { Manifest } from '../../localization/resources/manifest.ts';

/** What the build tells the service worker. URLs may be relative to the base. */
export interface WorkerConfig {
  manifest: Manifest;
  /** Changes with any file of the build, so that the browser installs the worker anew. */
  revision: string;
  /** The patterns of the routes that are in the path. */
  patterns: string[];
  culturePrefix: boolean;
  /** Built files whose names hold their content's hash. */
  hashed: string[];
  /** The other built files, pages among them. They belong with this deploy's home page. */
  unhashed: string[];
  /** The public folder's files. They may change on the server at any time. */
  copied: string[];
}
