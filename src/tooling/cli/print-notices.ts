import type { Catalog } from '../../catalog/catalog.ts';
import { describeFindings } from '../../catalog/checks/describe-findings.ts';
import { checkFolder } from '../../catalog/checks/folder/check-folder.ts';
import type { Notice, NoticeKind } from '../../catalog/checks/folder/notice.ts';
import type { Terminal } from './command.ts';
import type { LoadedCatalog } from './load-catalog.ts';

/** Those under which a command that writes texts would write the wrong ones. */
export const MISREADINGS: readonly NoticeKind[] = ['dialect', 'syntax'];

/** The source of a part of a folder may lie in the rest. */
export const noticesOf = ({ catalog, isPart }: LoadedCatalog, libraries?: readonly Catalog[]): Notice[] =>
  checkFolder(catalog, libraries).filter(({ kind }) => !(isPart && kind === 'source'));

/** Says what suggests that the folder is not read as its authors mean it. */
export function printNotices(loaded: LoadedCatalog, terminal: Terminal, kinds?: readonly NoticeKind[]): void {
  const notices = noticesOf(loaded).filter(({ kind }) => kinds?.includes(kind) ?? true);
  for (const line of describeFindings(notices)) terminal.err(`${line}\n`);
}
