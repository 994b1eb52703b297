import type { ResolvedConfig, Rollup } from 'vite';
import type { LoadedApp } from './load-app.ts';
import type { PatoisOptions } from './options.ts';
import type { Files } from './output-files.ts';
import type { Project } from './project.ts';

/** What the site is made from. */
export interface Build {
  config: ResolvedConfig;
  options: PatoisOptions;
  project: Project;
  app: LoadedApp;
  /** What Vite has made. */
  bundle: Rollup.OutputBundle;
  /** The public folder, but for the resource files. */
  publicFiles: Files;
}
