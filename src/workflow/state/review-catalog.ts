import type { Catalog, Resource } from '../../catalog/catalog.ts';
import { quote } from '../../catalog/catalog-error.ts';
import type { Coverage, Report } from '../../catalog/checks/check-catalog.ts';
import { entriesOf } from '../../catalog/checks/entries.ts';
import { type Fault, type Finding, placeOf } from '../../catalog/checks/finding.ts';
import { isWaived, type Status, statusOf } from './judge.ts';
import type { State } from './state.ts';

/** The counts are there only in a project that keeps state. */
export interface ReviewedCoverage extends Coverage {
  outdated?: number;
  unreviewed?: number;
}

export interface ReviewedReport extends Report {
  coverage: ReviewedCoverage[];
}

function faultsOf(key: string, { outdated, unreviewed }: Status): Fault[] {
  const faults: Fault[] = [];
  if (outdated) {
    const cause = `${quote(key)} is outdated, since its source has changed`;
    faults.push({ kind: 'outdated', severity: 'warning', cause, fix: 'Update it, or run patois accept' });
  }
  if (unreviewed) {
    const cause = `${quote(key)} is unreviewed machine translation`;
    faults.push({ kind: 'unreviewed', severity: 'warning', cause, fix: 'Review it, and run patois accept' });
  }
  return faults;
}

function reviewResource(catalog: Catalog, state: State, resource: Resource, culture: string): Finding[] {
  const file = resource.files.get(culture);
  if (!file || !state.has(culture)) return [];
  return [...entriesOf(resource, [file])].flatMap(([key, forms]) => {
    const first = forms.find(({ text }) => text);
    if (!first) return [];
    const place = { resource: resource.name, culture, key };
    const faults = faultsOf(key, statusOf(catalog, state, place));
    return faults.map((fault) => ({ ...fault, ...place, ...placeOf(file, first.message) }));
  });
}

/** A report with what the state knows: less the accepted findings, and with outdated and unreviewed texts. */
export function reviewCatalog(catalog: Catalog, state: State, report: Report): ReviewedReport {
  if (state.size === 0) return report;
  const findings: Finding[][] = [report.findings.filter((finding) => !isWaived(catalog, state, finding))];
  const coverage = report.coverage.map((row) => {
    const found = [...catalog.resources.values()].flatMap((resource) =>
      reviewResource(catalog, state, resource, row.culture),
    );
    findings.push(found);
    const outdated = found.filter(({ kind }) => kind === 'outdated').length;
    return { ...row, outdated, unreviewed: found.length - outdated };
  });
  return { coverage, findings: findings.flat() };
}
