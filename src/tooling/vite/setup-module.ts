import { cultureName } from '../../localization/cultures/culture-name.ts';
import { needsLocaleData } from '../locale-data/locale-bundle.ts';
import type { PatoisOptions } from './options.ts';
import { importOwn } from './own-modules.ts';
import type { Project } from './project.ts';

export const SETUP_URL = '/@patois/setup.js';
export const WORKER_FILE = 'patois-worker.js';
/** A host sends this as it starts, and the dev server sends it with the current manifest. */
export const UPDATE_EVENT = 'patois:resources';

/** Asking the browser for a culture's name takes about a millisecond. Past this many, their bytes count for more. */
const MOST_NAMED = 32;

/** The module that runs before the app's own. It links in only what this app's resources and options need. */
export function setupModule({ manifest, needs, bundles }: Project, options: PatoisOptions): string {
  const development = manifest.mode === 'development';
  const lines = [
    'const boot = window.__patois;',
    `if (!boot) throw new Error("Patois's head script did not run. Is its hash in the Content-Security-Policy?");`,
    'boot.syntaxes = {};',
  ];
  const link = (needed: boolean, field: string, name: string, module: string) =>
    // An edit may call for any of them, and must show without a reload.
    (needed || development) &&
    lines.push(importOwn(name, `localization/${module}`), `boot.syntaxes.${field} = ${name};`);
  link(needs.dotnet, 'dotnet', 'parseDotnet', 'messages/parse-dotnet');
  link(needs.icu, 'icu', 'parseIcu', 'messages/parse-icu');
  link(needs.composite, 'composite', 'formatCompositeValue', 'dotnet/format-value');

  for (const [name, texts] of bundles) {
    if (Object.hasOwn(manifest.hashes, name)) continue;
    const byCulture = JSON.stringify(Object.fromEntries(texts));
    lines.push(
      `(boot.sources ??= {})[${JSON.stringify(name)}] = { load: (culture) => JSON.parse(${byCulture}[culture]) };`,
    );
  }
  const { supported } = manifest.culture;
  const lacking = supported.filter(needsLocaleData);
  const named = supported.length <= MOST_NAMED ? supported : lacking;
  lines.push(
    importOwn('OWN_NAMES', 'localization/cultures/culture-name'),
    `for (const [culture, name] of ${JSON.stringify(named.map((tag) => [tag, cultureName(tag)]))}) OWN_NAMES.set(culture, name);`,
  );
  if (lacking.length > 0) {
    lines.push(
      importOwn('linkLocaleData', 'injected/link-locale-data'),
      `linkLocaleData(boot, ${JSON.stringify(lacking)});`,
    );
  }
  if (options.prerender)
    lines.push(importOwn('takeOver', 'host/take-over/take-over'), 'boot.takeOver = takeOver;');
  if (options.split && !development)
    lines.push(importOwn('linkSplit', 'injected/link-split'), 'linkSplit(boot);');
  if (development) {
    lines.push(
      importOwn('followResources', 'injected/hot-resources'),
      `boot.onStart.push((host) => import.meta.hot && followResources(boot, host, import.meta.hot, '${UPDATE_EVENT}'));`,
    );
  } else if (options.offline) {
    lines.push(
      importOwn('keepOffline', 'injected/keep-offline'),
      `boot.onStart.push((host) => keepOffline(host, boot.manifest.base + '${WORKER_FILE}'));`,
    );
  }
  return lines.join('\n');
}
