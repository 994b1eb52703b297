import { join, resolve } from 'node:path';
import { CatalogError, describeProblem, quote } from '../../../catalog/catalog-error.ts';
import type { MessageEdit } from '../../../catalog/editing/edit-messages.ts';
import { planExtraction } from '../../../catalog/usage/plan-extraction.ts';
import { writeFiles } from '../../files/write-files.ts';
import { type Command, counted, EXIT, UsageError } from '../command.ts';
import { CATALOG_OPTIONS, loadCatalog } from '../load-catalog.ts';
import { defaultSource, loadSurroundings, loadUsage, SOURCE_OPTIONS } from '../load-usage.ts';
import { MISREADINGS, printNotices } from '../print-notices.ts';

function describeEdit({ key, text, remove }: MessageEdit): string {
  if (remove) return `remove ${quote(key)}`;
  if (text === undefined) return `comment on ${quote(key)}`;
  return `add ${quote(key)}${text ? '' : ' with no text yet'}`;
}

export const extract: Command = {
  summary: "Add the keys that the code uses to the source language's files",
  usage: '[DIR] [options]',
  options: {
    check: { help: 'Write nothing, and fail if a file would change' },
    prune: { help: 'Also remove unused keys, in every culture' },
    ...SOURCE_OPTIONS,
    ...CATALOG_OPTIONS,
  },

  async run(args, terminal) {
    const { cwd } = terminal;
    const loaded = await loadCatalog(args, terminal, { mayBeEmpty: true });
    const { catalog, root, app, unread, isPart } = loaded;
    if (isPart && args.has('prune')) {
      throw new UsageError('--prune needs the whole resource folder, since any message may use another.');
    }
    if (unread && args.has('prune')) {
      const cause = 'Nothing was pruned, since its options may keep keys';
      throw new CatalogError([{ file: unread, cause, fix: 'Mend it, or add --no-config' }]);
    }
    printNotices(loaded, terminal, MISREADINGS);
    const surroundings = await loadSurroundings(args, app, cwd);
    const sources = args.has('source') ? args.values('source') : [defaultSource(app, cwd)];
    const usage = await loadUsage({ sources, folder: root, app }, args, cwd);
    const { changes, warnings } = planExtraction(catalog, usage, {
      ...surroundings,
      prune: args.has('prune'),
    });
    for (const warning of [...usage.warnings, ...warnings]) {
      terminal.err(`${describeProblem({ ...warning, cause: `warning: ${warning.cause}` })}\n`);
    }

    const dry = args.has('check');
    if (!dry)
      await writeFiles(
        changes.map((change) => ({ ...change, path: resolve(terminal.cwd, root, change.path) })),
      );
    for (const { path, edits } of changes) {
      terminal.out(edits.map((edit) => `${join(root, path)}  ${describeEdit(edit)}\n`).join(''));
    }
    const files = counted(changes.length, 'file');
    if (changes.length === 0) terminal.err('The resource files are up to date.\n');
    else terminal.err(dry ? `${files} would change. Run it again without --check.\n` : `Wrote ${files}.\n`);
    return dry && changes.length > 0 ? EXIT.faults : EXIT.ok;
  },
};
