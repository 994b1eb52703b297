import type { Catalog } from '../../../catalog/catalog.ts';
import { quote } from '../../../catalog/catalog-error.ts';
import { sourceEntries } from '../../../catalog/checks/entries.ts';
import { culturesWithFiles, planCulture } from '../../../workflow/machine/plan-culture.ts';
import { prepareJobs, type Setup } from '../../../workflow/machine/prepare-jobs.ts';
import { type Run, translateCulture } from '../../../workflow/machine/translate-culture.ts';
import type { Outcome } from '../../../workflow/machine/translate-tasks.ts';
import type { State } from '../../../workflow/state/state.ts';
import { openEngine } from '../../engines/open-engine.ts';
import { type Command, counted, EXIT, type Terminal, UsageError } from '../command.ts';
import { ENGINE_OPTIONS, engineArguments } from '../engine-arguments.ts';
import { CATALOG_OPTIONS, cultureArgument } from '../load-catalog.ts';
import { loadFolder } from '../load-folder.ts';
import { saveWrites } from '../state-on-disk.ts';

/** What a shell reports for a program that Ctrl-C ended. */
const INTERRUPTED = 130;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const PROGRESS_EVERY_MS = 2000;

function targetCultures(catalog: Catalog, named: string[], supported: readonly string[] = []): string[] {
  if (named.includes(catalog.defaultCulture)) {
    throw new UsageError(`${catalog.defaultCulture} is the source language: name another culture.`);
  }
  const cultures = new Set(
    named.length > 0 ? named : [...culturesWithFiles(catalog), ...supported.map(cultureArgument)],
  );
  cultures.delete(catalog.defaultCulture);
  if (cultures.size === 0)
    throw new UsageError('The folder has only its source language: add one with --culture.');
  return [...cultures];
}

function warnOfTextInCode(catalog: Catalog, terminal: Terminal): void {
  for (const resource of catalog.resources.values()) {
    if (sourceEntries(catalog, resource).size > 0) continue;
    const cause = `${quote(resource.name)} has no ${catalog.defaultCulture} text to translate from`;
    terminal.err(`warning: ${cause}. Run patois extract, or set the default culture.\n`);
  }
}

function estimate(setup: Setup, state: State, cultures: string[], terminal: Terminal): void {
  const width = Math.max(...cultures.map(({ length }) => length));
  let total = 0;
  for (const culture of cultures) {
    const { jobs, queries } = prepareJobs(
      setup,
      culture,
      planCulture(setup.catalog, state, culture, cultures),
    );
    const characters = queries.reduce((sum, { text }) => sum + [...text].length, 0);
    total += characters;
    terminal.out(
      `${culture.padEnd(width)}  ${counted(jobs.length, 'message')}, ${counted(characters, 'character')}\n`,
    );
  }
  terminal.err(
    `${counted(total, 'character')} would go to ${setup.engine.name}. Nothing was sent or written.\n`,
  );
}

/** Whole lines, and few of them, so that it reads in a CI log too. */
function progressPrinter(terminal: Terminal): Run['onProgress'] {
  let dueAt = 0;
  return (culture, done, total) => {
    if (done < total && performance.now() < dueAt) return;
    dueAt = performance.now() + PROGRESS_EVERY_MS;
    terminal.err(`${culture}  ${done} of ${total}\n`);
  };
}

function describeFailure(catalog: Catalog, culture: string, { resource, key, failure }: Outcome): string {
  const found = catalog.resources.get(resource);
  const source = found && sourceEntries(catalog, found).get(key)?.[0];
  const place = source
    ? `${source.file.shownPath}:${source.message.line}:${source.message.column}`
    : resource;
  return `${place}  error: ${quote(key)} was not translated into ${culture}. ${failure}\n`;
}

async function translateAll(run: Run, cultures: string[], terminal: Terminal): Promise<number> {
  const { catalog, state, signal } = run;
  const width = Math.max(...cultures.map(({ length }) => length));
  let complete = true;
  for (const culture of cultures) {
    const tasks = planCulture(catalog, state, culture, cultures);
    const { translated, failures, error } = await translateCulture(run, culture, tasks);
    const left = tasks.length - translated - failures.length;
    const counts = [
      `${translated} translated`,
      failures.length > 0 && `${failures.length} failed`,
      left > 0 && `${left} left`,
    ];
    terminal.err(failures.map((failure) => describeFailure(catalog, culture, failure)).join(''));
    if (error) terminal.err(`error: ${error.message}\n`);
    terminal.out(`${culture.padEnd(width)}  ${counts.filter(Boolean).join(', ')}\n`);
    complete &&= translated === tasks.length;
    if (signal.aborted || error?.reach === 'run') {
      terminal.err('Stopped. What was translated is saved, and the next run goes on from there.\n');
      return signal.aborted ? INTERRUPTED : EXIT.faults;
    }
  }
  return complete ? EXIT.ok : EXIT.faults;
}

/** The first Ctrl-C stops the work in good order. A second one ends the process, as usual. */
async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stop = () => controller.abort();
  for (const name of STOP_SIGNALS) process.once(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}

export const translate: Command = {
  summary: 'Fill in missing translations by machine, and renew its outdated ones',
  usage: '[DIR] --engine NAME [options]',
  options: {
    ...ENGINE_OPTIONS,
    culture: { value: 'CULTURE', help: 'Only this culture, which may be new; may be repeated' },
    'dry-run': { help: 'Count the messages and characters, and send nothing' },
    ...CATALOG_OPTIONS,
  },

  async run(args, terminal) {
    const named = args.values('culture').map(cultureArgument);
    const { catalog, state, root, app } = await loadFolder(args, terminal);
    const options = engineArguments(args, app?.options.translate);
    const engine = openEngine(options, (message) => terminal.err(`${message}\n`));
    if (!engine) throw new UsageError('Name an engine with --engine. No text is sent anywhere without one.');
    const cultures = targetCultures(catalog, named, app?.options.culture?.supported);
    const setup = { catalog, engine, glossary: options.glossary };
    warnOfTextInCode(catalog, terminal);

    if (args.has('dry-run')) {
      estimate(setup, state, cultures, terminal);
      return EXIT.ok;
    }
    const write: Run['write'] = (writes) => saveWrites(writes, root, terminal);
    const onProgress = progressPrinter(terminal);
    return interruptible((signal) =>
      translateAll({ ...setup, state, signal, write, onProgress }, cultures, terminal),
    );
  },
};
