import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkCatalog } from '../../../catalog/checks/check-catalog.ts';
import { describeFindings } from '../../../catalog/checks/describe-findings.ts';
import { findUndefined } from '../../../catalog/usage/find-undefined.ts';
import { findUnused } from '../../../catalog/usage/find-unused.ts';
import { withoutSourcesInCode } from '../../../catalog/usage/sources-in-code.ts';
import { reviewCatalog } from '../../../workflow/state/review-catalog.ts';
import { type Arguments, type Command, counted, EXIT, UsageError } from '../command.ts';
import { describeCoverage } from '../describe-coverage.ts';
import { CATALOG_OPTIONS, cultureArgument, type LoadedCatalog, loadCatalog } from '../load-catalog.ts';
import { defaultSource, loadSurroundings, loadUsage, SOURCE_OPTIONS } from '../load-usage.ts';
import { noticesOf } from '../print-notices.ts';
import { loadState } from '../state-on-disk.ts';

function thresholdArgument(args: Arguments): number {
  const threshold = Number(args.value('min-coverage')?.replace(/%$/, '') ?? 0);
  if (threshold >= 0 && threshold <= 100) return threshold;
  throw new UsageError('--min-coverage takes a percentage from 0 to 100.');
}

/** The code beside the default folder is that folder's app. Only a Vite config says so of any other folder. */
function sourcesArgument(args: Arguments, { app }: LoadedCatalog, cwd: string): string[] {
  const isAppsFolder = !args.path || resolve(cwd, args.path) === app?.folder;
  if (args.has('source') || !isAppsFolder) return args.values('source');
  return [defaultSource(app, cwd)].filter((source) => existsSync(resolve(cwd, source)));
}

/** What is wrong with the folder as a whole, and with the code's use of it. */
async function checkApp(args: Arguments, loaded: LoadedCatalog, cwd: string) {
  const { catalog, root, app } = loaded;
  const surroundings = await loadSurroundings(args, app, cwd);
  const notices = noticesOf(loaded, surroundings.libraries);
  const sources = sourcesArgument(args, loaded, cwd);
  if (sources.length === 0) return { notices, inCode: [] };
  const usage = await loadUsage({ sources, folder: root, app }, args, cwd);
  return {
    notices: withoutSourcesInCode(notices, usage.uses),
    inCode: [...findUnused(catalog, usage, surroundings), ...findUndefined(catalog, usage, surroundings)],
  };
}

export const check: Command = {
  summary: 'Report coverage, and faults in the translations',
  usage: '[DIR] [options]',
  options: {
    json: { help: 'Print the report as JSON' },
    'min-coverage': { value: 'PERCENT', help: 'Fail if any culture has less than this translated' },
    strict: { help: 'Fail on warnings too' },
    culture: { value: 'CULTURE', help: 'Check only this culture; may be repeated' },
    ...SOURCE_OPTIONS,
    source: {
      value: 'PATH',
      help: "Code in which to look for unused and undefined keys (default for the app's folder: src)",
    },
    ...CATALOG_OPTIONS,
  },

  async run(args, terminal) {
    const threshold = thresholdArgument(args);
    const cultures = args.values('culture').map(cultureArgument);
    const loaded = await loadCatalog(args, terminal);
    const { catalog } = loaded;
    const state = await loadState(loaded.root, terminal);
    const report = reviewCatalog(
      catalog,
      state,
      checkCatalog(catalog, cultures.length > 0 ? cultures : catalog.cultures),
    );
    const { notices, inCode } = await checkApp(args, loaded, terminal.cwd);

    const { coverage } = report;
    const findings = [...notices, ...report.findings, ...inCode];
    const errors = findings.filter(({ severity }) => severity === 'error').length;
    const warnings = findings.length - errors;
    const below = coverage.filter(({ translated, total }) => translated * 100 < threshold * total);
    const ok = errors === 0 && below.length === 0 && !(args.has('strict') && warnings > 0);

    const json = args.has('json');
    const lines = json ? [] : describeFindings(findings);
    if (lines.length > 0) terminal.err(`${lines.join('\n')}\n\n`);
    terminal.out(
      json
        ? `${JSON.stringify({ ok, errors, warnings, coverage, findings }, undefined, 2)}\n`
        : describeCoverage(coverage),
    );
    for (const { culture, percent } of below)
      terminal.err(`${culture} is ${percent}% translated, below ${threshold}%.\n`);
    if (!json) terminal.err(`${counted(errors, 'error')}, ${counted(warnings, 'warning')}.\n`);
    return ok ? EXIT.ok : EXIT.faults;
  },
};
