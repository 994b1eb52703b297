import { describeProblem } from '../../../catalog/catalog-error.ts';
import { convertCatalog } from '../../../catalog/convert-catalog.ts';
import { type Command, counted, EXIT, UsageError } from '../command.ts';
import { CATALOG_OPTIONS, loadCatalog } from '../load-catalog.ts';
import { printNotices } from '../print-notices.ts';
import { FORCE_OPTION, writeNewFiles } from '../write-new-files.ts';

export const convert: Command = {
  summary: 'Convert resource files between .resx and JSON',
  usage: '[DIR] --to json|resx --out DIR',
  options: {
    to: { value: 'json|resx', help: 'The format to write' },
    out: { value: 'DIR', help: 'The folder to write to' },
    ...FORCE_OPTION,
    'keep-syntax': { help: 'Copy each text as it is, to be read with the syntax option' },
    'no-comments': { help: "Leave out translators' comments, so that JSON is strict" },
    ...CATALOG_OPTIONS,
  },

  async run(args, terminal) {
    const [format, out] = [args.value('to')?.replace(/^\./, '').toLowerCase(), args.value('out')];
    if (format !== 'json' && format !== 'resx') throw new UsageError('Say --to json or --to resx.');
    if (!out) throw new UsageError('Say where to write with --out DIR.');
    const loaded = await loadCatalog(args, terminal);
    const { catalog } = loaded;
    const { files, problems } = convertCatalog(catalog, format, {
      keepSyntax: args.has('keep-syntax'),
      comments: !args.has('no-comments'),
    });

    printNotices(loaded, terminal);
    await writeNewFiles(out, files, args, terminal);
    for (const problem of problems) terminal.err(`${describeProblem(problem)}\n`);
    const lost = problems.length > 0 ? `; ${counted(problems.length, 'message')} could not be expressed` : '';
    terminal.err(`Wrote ${counted(files.length, 'file')} to ${out}${lost}.\n`);
    return lost ? EXIT.faults : EXIT.ok;
  },
};
