import type { Catalog } from '../catalog.ts';
import { checkResource } from './check-resource.ts';
import type { FaultKind, Finding } from './finding.ts';
import { keysInDoubt } from './folder/keys-in-doubt.ts';

export interface Coverage {
  culture: string;
  translated: number;
  total: number;
  percent: number;
}

export interface Report {
  coverage: Coverage[];
  findings: Finding[];
}

const KEY_FAULTS: readonly FaultKind[] = ['missing', 'extra'];

/** A source file such as `en-US.json` belongs to two cultures, and is checked for both. */
function withoutRepeats(findings: Finding[]): Finding[] {
  const seen = new Set<string>();
  return findings.filter(({ file, line, key, cause }) => {
    if (line === undefined) return true;
    const id = JSON.stringify([file, line, key, cause]);
    const isNew = !seen.has(id);
    seen.add(id);
    return isNew;
  });
}

/** Rounded down to one decimal, so that 100 means complete. */
export const percentOf = (translated: number, total: number): number =>
  total ? Math.floor((translated * 1000) / total) / 10 : 100;

/** Coverage and faults of each culture, against the source language. */
export function checkCatalog(catalog: Catalog, cultures: readonly string[] = catalog.cultures): Report {
  const findings: Finding[][] = [];
  const coverage = cultures.map((culture) => {
    let [translated, total] = [0, 0];
    for (const resource of catalog.resources.values()) {
      const report = checkResource(catalog, resource, culture);
      translated += report.translated;
      total += report.total;
      // A dialect that is not named gives each culture keys of its own. `checkFolder` reports that cause.
      const isInDoubt = keysInDoubt(catalog, resource, culture);
      findings.push(
        report.findings.filter(({ kind, key }) => !(KEY_FAULTS.includes(kind) && isInDoubt(key))),
      );
    }
    return {
      culture,
      translated,
      total,
      percent: percentOf(translated, total),
    };
  });
  return { coverage, findings: withoutRepeats(findings.flat()) };
}
