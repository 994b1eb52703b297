import { describeProblem, quote } from '../catalog-error.ts';
import { groupBy } from '../group-by.ts';
import type { Finding } from './finding.ts';
import type { Notice } from './folder/notice.ts';

type Item = Finding | Notice;
type Group = [Item, ...Item[]];

/** A new language lacks thousands of keys, which would bury every other finding. */
const KEYS_LISTED = { warning: 5, error: 20 };
const FILES_LISTED = 20;

function list(items: readonly string[], most: number): string {
  const rest = items.length > most ? `, and ${items.length - most} more` : '';
  return items.slice(0, most).join(', ') + rest;
}

const fileOf = ({ file, resource, culture }: Item) => file ?? `${resource} (${culture})`;

/** What is wrong, whichever key it is wrong with. */
function causeOf({ severity, kind, key, cause }: Item): string {
  return JSON.stringify([severity, kind, kind === 'missing' ? '' : cause.replace(quote(key), '')]);
}

function describeMissing(group: Group): string {
  const keys = group.slice(0, KEYS_LISTED.warning).map(({ key }) => quote(key));
  const count = group.length === 1 ? '1 key' : `${group.length} keys`;
  const more = group.length > keys.length ? ', …' : '';
  return `${fileOf(group[0])}  warning: ${count} missing: ${keys.join(', ')}${more}`;
}

function describeInFile(group: Group): string {
  const [first, ...others] = group;
  if (first.kind === 'missing') return describeMissing(group);
  const described = describeProblem({ ...first, cause: `${first.severity}: ${first.cause}` });
  if (others.length === 0) return described;
  const keys = others.map(({ key, line }) => (line ? `${quote(key)} (line ${line})` : quote(key)));
  return `${described}\n  The same for ${list(keys, KEYS_LISTED[first.severity])}.`;
}

/** Missing texts come first. Errors and what concerns whole files come last, where a terminal leaves them in sight. */
function rank([{ kind, severity, key }]: Group): number {
  if (!key || kind === 'syntax') return 3;
  if (severity === 'error') return 2;
  return kind === 'missing' ? 0 : 1;
}

/** Findings for people to read. Each cause stands once, with the other keys and files that share it. */
export function describeFindings(findings: readonly Item[]): string[] {
  const byFile = groupBy(findings, (finding) => JSON.stringify([fileOf(finding), causeOf(finding)]));
  const groups = ([...byFile.values()] as Group[]).sort((a, b) => rank(a) - rank(b));
  // A wrong syntax is one cause, though each file shows it in other keys.
  const keysOf = (group: Group) => (group[0].kind === 'syntax' ? [] : group.map(({ key }) => key));
  const alike = groupBy(groups, (group) => JSON.stringify([causeOf(group[0]), keysOf(group)]));
  return Array.from(alike.values(), (sharing) => {
    const [first, ...others] = sharing as [Group, ...Group[]];
    const files = others.map(([finding]) => fileOf(finding));
    return describeInFile(first) + (files.length > 0 ? `\n  The same in ${list(files, FILES_LISTED)}.` : '');
  });
}
