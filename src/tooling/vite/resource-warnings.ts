import type { Catalog } from '../../catalog/catalog.ts';
import { checkCatalog } from '../../catalog/checks/check-catalog.ts';
import { describeFindings } from '../../catalog/checks/describe-findings.ts';
import { checkFolder } from '../../catalog/checks/folder/check-folder.ts';
import { attempt } from '../../runtime/platform.ts';
import { reviewCatalog } from '../../workflow/state/review-catalog.ts';
import { readState } from '../../workflow/state/state-format.ts';
import { readStateFiles } from '../files/read-state-files.ts';

/** A build's log has room for a sample. `patois check` lists them all. */
const FAULTS_LISTED = 5;

/** What suggests that the app's folder is not read as its authors mean it. Empty if nothing does. */
export const folderWarnings = ([app, ...libraries]: readonly [Catalog, ...Catalog[]]): string =>
  describeFindings(checkFolder(app, libraries)).join('\n');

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
