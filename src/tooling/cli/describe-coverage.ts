import type { ReviewedCoverage } from '../../workflow/state/review-catalog.ts';

/** A line for each culture. */
export function describeCoverage(coverage: readonly ReviewedCoverage[]): string {
  const width = Math.max(...coverage.map(({ culture }) => culture.length));
  const lines = coverage.map(({ culture, percent, translated, total, outdated, unreviewed }) => {
    const counts = [
      `${translated} of ${total}`,
      outdated && `${outdated} outdated`,
      unreviewed && `${unreviewed} unreviewed`,
    ];
    return `${culture.padEnd(width)}  ${percent.toFixed(1).padStart(5)}%  ${counts.filter(Boolean).join(', ')}\n`;
  });
  return lines.join('');
}
