import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { DialectName } from '../../catalog/catalog.ts';
import type { CultureOptions } from '../../localization/cultures/resolve-culture.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';
import type { ResourceLinks } from '../../localization/resources/manifest.ts';
import type { TranslateOptions } from '../../workflow/engines/create-engine.ts';

/** Paths are from Vite's root. */
export interface PatoisOptions extends ResourceLinks {
  /** The folder of resource files. `public/resources` unless set. */
  resources?: string;
  /** How the files are named, such as `{name}-{culture}.json`, where the layout cannot be guessed. */
  pattern?: string;
  /** The syntax of every JSON file, or of each named resource. */
  syntax?: SyntaxName | Record<string, SyntaxName>;
  /** Another tool's layout of JSON, for every file or for each named resource. `plain` says that there is none. */
  dialect?: DialectName | Record<string, DialectName>;
  culture?: CultureOptions;
  /** The module that exports `routes`. `src/routes.tsx` unless set; `false` says that there is none. */
  routes?: string | false;
  /** Resources that every page needs. An app with one resource and no routes need not name it. */
  preload?: readonly string[];
  /** Has each page of a build download only the messages that its code can reach. */
  split?: boolean;
  /** Keys that `patois check` and `extract --prune` count as used: `key` or `Resource:key`, perhaps ending in `*`. */
  keep?: readonly string[];
  /** Resources that ship in the code, in every culture. */
  embed?: readonly string[];
  /** `resources/{name}.{culture}.{hash}.json` unless set. It may end in `?v={hash}`. */
  bundleName?: string;
  /** Where the generated types go. `src/patois-resources.d.ts` unless set. */
  types?: string | false;
  /** `false` leaves the pseudo-cultures out of the dev server. */
  pseudo?: boolean;
  /** Renders each static route in each culture at build time. */
  prerender?: boolean | PrerenderOptions;
  /** Adds a service worker that lets the app open offline. */
  offline?: boolean;
  /** Machine translation, for `patois translate` and the editor. None of it reaches a page. */
  translate?: TranslateOptions;
}

export interface PrerenderOptions {
  /** The module whose default export is the host's options. `src/app.tsx` unless set. */
  app?: string;
  /** Such as `https://example.com`. Search engines need it in `hreflang` links and the sitemap. */
  origin?: string | undefined;
}

/** The module that an option names, or else the one at the usual place, if there is one. */
export function findModule(
  root: string,
  named: string | false | undefined,
  usual: string,
): string | undefined {
  if (named === false) return undefined;
  if (named && !existsSync(resolve(root, named)))
    throw new Error(`${named} does not exist. Check the options of patois().`);
  const candidates = named ? [named] : ['tsx', 'ts', 'jsx', 'js'].map((extension) => `${usual}.${extension}`);
  return candidates.map((path) => resolve(root, path)).find(existsSync);
}
