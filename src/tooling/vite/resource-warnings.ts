import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseSync } from 'vite';
import type { Catalog } from '../../catalog/catalog.ts';
import { checkCatalog } from '../../catalog/checks/check-catalog.ts';
import { describeFindings } from '../../catalog/checks/describe-findings.ts';
import { checkFolder } from '../../catalog/checks/folder/check-folder.ts';
import { withoutSourcesInCode } from '../../catalog/usage/sources-in-code.ts';
import type { KeyUse } from '../../catalog/usage/usage.ts';
import { attempt } from '../../runtime/platform.ts';
import { reviewCatalog } from '../../workflow/state/review-catalog.ts';
import { readState } from '../../workflow/state/state-format.ts';
import { listFiles } from '../files/list-files.ts';
import { readStateFiles } from '../files/read-state-files.ts';
import { isCode } from '../source/is-code.ts';
import { scanSource } from '../source/scan-source.ts';

/** A build's log has room for a sample. `patois check` lists them all. */
const FAULTS_LISTED = 5;

async function usesIn(folder: string): Promise<KeyUse[]> {
  const uses: KeyUse[] = [];
  for await (const { path } of listFiles(folder, isCode)) {
    uses.push(...scanSource(path, await readFile(join(folder, path), 'utf8'), parseSync).uses);
  }
  return uses;
}

/** What suggests that the app's folder is not read as its authors mean it. Empty if nothing does. */
export async function folderWarnings(
  [app, ...libraries]: readonly [Catalog, ...Catalog[]],
  root: string,
): Promise<string> {
  const notices = checkFolder(app, libraries);
  const lacksSource = notices.some(({ kind }) => kind === 'source');
  // Code that cannot be read shows no default texts, and is Vite's to report.
  const uses = lacksSource ? await usesIn(join(root, 'src')).catch(() => []) : [];
  return describeFindings(withoutSourcesInCode(notices, uses)).join('\n');
}

/** The faults that would show a visitor a broken text, but for those that were accepted. Empty if none. */
export async function faultWarnings(app: Catalog, folder: string): Promise<string> {
  const report = checkCatalog(app);
  const errors = report.findings.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return '';
  // Nothing that is built depends on the state, so a broken one only leaves its acceptances unknown.
  const files = await readStateFiles(folder).catch(() => []);
  const state = attempt(() => readState(files)) ?? new Map();
  const causes = describeFindings(reviewCatalog(app, state, { coverage: [], findings: errors }).findings);
  const more = causes.length > FAULTS_LISTED ? ['Run patois check to see the rest.'] : [];
  return [...causes.slice(0, FAULTS_LISTED), ...more].join('\n');
}
