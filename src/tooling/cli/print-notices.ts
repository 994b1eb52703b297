import type { Catalog } from '../../catalog/catalog.ts';
import { describeFindings } from '../../catalog/checks/describe-findings.ts';
import { checkFolder } from '../../catalog/checks/folder/check-folder.ts';
import type { Terminal } from './command.ts';

/** Says what suggests that the folder is not read as its authors mean it. */
export function printNotices(catalog: Catalog, terminal: Terminal): void {
  for (const line of describeFindings(checkFolder(catalog))) terminal.err(`${line}\n`);
}
