import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { SourceFile } from '../../../catalog/catalog.ts';
import { describeProblem, inFile, quote } from '../../../catalog/catalog-error.ts';
import { groupBy } from '../../../catalog/group-by.ts';
import { attempt } from '../../../runtime/platform.ts';
import { assertImportSize } from '../../../workflow/exchange/limits.ts';
import { type ImportPlan, type Outcome, planImport } from '../../../workflow/exchange/plan-import.ts';
import { readExchangeFile } from '../../../workflow/exchange/read-exchange-file.ts';
import type { IncomingUnit } from '../../../workflow/exchange/unit.ts';
import { writeTranslations } from '../../../workflow/state/write-translations.ts';
import { throwDiskError } from '../../files/disk-error.ts';
import { type Arguments, type Command, counted, EXIT, type Terminal, UsageError } from '../command.ts';
import { CATALOG_OPTIONS, cultureArgument } from '../load-catalog.ts';
import { loadFolder } from '../load-folder.ts';
import { saveWrites } from '../state-on-disk.ts';

const TOTALS: Record<Outcome['kind'], string> = {
  added: 'added',
  changed: 'changed',
  accepted: 'accepted',
  unchanged: 'unchanged',
  kept: 'newer in the folder',
};

async function readGiven(path: string, { cwd }: Terminal): Promise<SourceFile> {
  const fail = (error: NodeJS.ErrnoException) => throwDiskError(path, error);
  const { size } = await stat(resolve(cwd, path)).catch(fail);
  inFile(path, () => assertImportSize(size));
  return { path, bytes: await readFile(resolve(cwd, path)).catch(fail) };
}

function encodingArgument(args: Arguments): string | undefined {
  const label = args.value('encoding');
  if (!label || attempt(() => new TextDecoder(label))) return label;
  throw new UsageError(`There is no encoding ${quote(label)}: use a name such as windows-1252 or macintosh.`);
}

function report(
  { outcomes, translations, refused, warnings }: ImportPlan,
  isDryRun: boolean,
  terminal: Terminal,
): void {
  const texts = new Map(
    translations.map(({ culture, resource, key, text }) => [JSON.stringify([culture, resource, key]), text]),
  );
  for (const { kind, culture, resource, key, outdated } of outcomes) {
    const text = texts.get(JSON.stringify([culture, resource, key]));
    const isListed = outdated || (isDryRun && kind !== 'unchanged');
    const what = [
      culture,
      resource,
      quote(key),
      TOTALS[kind] + (outdated ? ', and outdated' : ''),
      text && quote(text),
    ];
    if (isListed) terminal.out(`${what.filter(Boolean).join('  ')}\n`);
  }
  for (const [culture, own] of groupBy(outcomes, (outcome) => outcome.culture)) {
    const totals = Object.entries(TOTALS).flatMap(([kind, label]) => {
      const { length } = own.filter((outcome) => outcome.kind === kind);
      return length > 0 ? `${length} ${label}` : [];
    });
    terminal.out(`${culture}  ${totals.join(', ')}\n`);
  }
  for (const warning of warnings) terminal.err(`warning  ${describeProblem(warning)}\n`);
  for (const problem of refused) terminal.err(`not imported  ${describeProblem(problem)}\n`);
}

export const importCommand: Command = {
  summary: 'Take in translations from XLIFF, PO, .xlsx or CSV files',
  usage: 'FILE… [--into DIR] [options]',
  takesManyPaths: true,
  options: {
    into: { value: 'DIR', help: 'The resource folder' },
    'dry-run': { help: 'List what would change, and write nothing' },
    culture: { value: 'CULTURE', help: "The translations' culture, or the one to take of several" },
    encoding: { value: 'NAME', help: 'The encoding of files that are not Unicode, such as windows-1252' },
    force: { help: 'Also replace translations that have changed since the export' },
    ...CATALOG_OPTIONS,
  },

  async run(args, terminal) {
    if (args.paths.length === 0) throw new UsageError('Name the files to import.');
    const [culture] = args.values('culture').slice(-1).map(cultureArgument);
    const encoding = encodingArgument(args);
    const { catalog, state, root } = await loadFolder({ ...args, path: args.value('into') }, terminal);

    const units: IncomingUnit[][] = [];
    for (const path of args.paths) {
      const options = { sourceCulture: catalog.defaultCulture, culture, encoding };
      const file = readExchangeFile(await readGiven(path, terminal), options);
      units.push(file.units);
      if (file.assumedEncoding) {
        terminal.err(
          `${path} is not UTF-8, and was read as ${file.assumedEncoding}. If that is wrong, pass --encoding.\n`,
        );
      }
    }
    const plan = planImport(catalog, state, units.flat(), { culture, force: args.has('force') });
    const cultures = new Set(plan.outcomes.map((outcome) => outcome.culture));
    const writes = writeTranslations(catalog, state, plan.translations, [...cultures]);
    const isDryRun = args.has('dry-run');
    if (!isDryRun) await saveWrites(writes, root, terminal);

    report(plan, isDryRun, terminal);
    if (plan.outcomes.length + plan.refused.length === 0) terminal.err('The files hold no translation.\n');
    else terminal.err(`${isDryRun ? 'Would write' : 'Wrote'} ${counted(writes.length, 'file')}.\n`);
    return plan.refused.length > 0 ? EXIT.faults : EXIT.ok;
  },
};
