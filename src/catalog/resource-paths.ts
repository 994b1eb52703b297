import { formatOf } from './catalog.ts';

/** Hidden names cover editors' lock files and the `._` twins that macOS leaves on other disks. */
const SKIPPED = /(^|\/)(\.|(node_modules|__MACOSX)(\/|$))/;

const PROJECT_FILE =
  /(^|\/)(package(-lock)?|[tj]sconfig(\.[\w-]+)?)\.jsonc?$|(^|\/)(biome|deno|wrangler)\.jsonc$/;

const UNREAD_FORMAT = /\.(pot?|xlf|xliff|ya?ml|arb|properties|ftl|json5|strings|xcstrings)$/i;

/** Whether a walk through a folder passes over this relative path, and all below it. */
export const isSkipped = (path: string): boolean => SKIPPED.test(path);

export const isResourcePath = (path: string): boolean => !!formatOf(path) && !PROJECT_FILE.test(path);

/** Whether a file looks like a translation, in a format that Patois does not read. */
export const isUnreadPath = (path: string): boolean => UNREAD_FORMAT.test(path);
