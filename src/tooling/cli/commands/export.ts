import { join } from 'node:path';
import type { Catalog } from '../../../catalog/catalog.ts';
import { quote } from '../../../catalog/catalog-error.ts';
import { sourceEntries } from '../../../catalog/checks/entries.ts';
import { exportUnits } from '../../../workflow/exchange/export-units.ts';
import { EXCHANGE_FORMATS, writeExchangeFile } from '../../../workflow/exchange/write-exchange-file.ts';
import { type Arguments, type Command, counted, EXIT, UsageError } from '../command.ts';
import { CATALOG_OPTIONS, cultureArgument } from '../load-catalog.ts';
import { loadFolder } from '../load-folder.ts';
import { FORCE_OPTION, writeNewFiles } from '../write-new-files.ts';

function culturesToExport(args: Arguments, { cultures, defaultCulture }: Catalog): string[] {
  const named = [...new Set(args.values('culture').map(cultureArgument))];
  if (named.includes(defaultCulture)) {
    throw new UsageError(`${defaultCulture} is the source language: name a culture to translate into.`);
  }
  const chosen = named.length > 0 ? named : cultures.filter((culture) => culture !== defaultCulture);
  if (chosen.length === 0)
    throw new UsageError('There are no translations yet: name a culture with --culture.');
  return chosen;
}

export const exportCommand: Command = {
  summary: 'Write messages to a file for a translator',
  usage: `[DIR] --to ${EXCHANGE_FORMATS.join('|')} --out FOLDER [options]`,
  options: {
    to: { value: 'FORMAT', help: EXCHANGE_FORMATS.join(', ') },
    out: { value: 'FOLDER', help: 'Where to write a file for each culture' },
    culture: { value: 'CULTURE', help: 'A culture to translate into; may be repeated (default: all)' },
    resource: { value: 'NAME', help: 'Only this resource; may be repeated' },
    'needs-work': { help: 'Only what is missing, outdated, unreviewed or has a finding' },
    ...FORCE_OPTION,
    ...CATALOG_OPTIONS,
  },

  async run(args, terminal) {
    const format = EXCHANGE_FORMATS.find((name) => name === args.value('to')?.toLowerCase());
    const out = args.value('out');
    if (!format) throw new UsageError(`Say --to with one of ${EXCHANGE_FORMATS.join(', ')}.`);
    if (!out) throw new UsageError('Say where to write with --out FOLDER.');
    const { catalog, state } = await loadFolder(args, terminal);
    const options = { needsWork: args.has('needs-work'), resources: args.values('resource') };
    const unknown = options.resources.find((name) => !catalog.resources.has(name));
    if (unknown !== undefined) throw new UsageError(`There is no resource ${quote(unknown)}.`);

    const exports = culturesToExport(args, catalog).map((culture) => {
      const outgoing = exportUnits(catalog, state, culture, options);
      return {
        ...outgoing,
        file: outgoing.units.length > 0 ? writeExchangeFile(outgoing, format) : undefined,
      };
    });
    await writeNewFiles(
      out,
      exports.flatMap(({ file }) => file ?? []),
      args,
      terminal,
    );
    for (const { culture, units, file } of exports) {
      const result = file
        ? `${counted(units.length, 'unit')} in ${join(out, file.path)}`
        : 'nothing to export';
      terminal.out(`${culture}  ${result}\n`);
    }
    const sourceless = [...catalog.resources.values()].filter(
      (each) => sourceEntries(catalog, each).size === 0,
    );
    if (sourceless.length > 0) {
      terminal.err(
        `Left out ${counted(sourceless.length, 'resource')} with no source text. Run patois extract first.\n`,
      );
    }
    return EXIT.ok;
  },
};
