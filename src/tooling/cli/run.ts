import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { type Command, EXIT, type Terminal, UsageError } from './command.ts';
import { accept } from './commands/accept.ts';
import { check } from './commands/check.ts';
import { convert } from './commands/convert.ts';
import { create } from './commands/create.ts';
import { exportCommand } from './commands/export.ts';
import { extract } from './commands/extract.ts';
import { importCommand } from './commands/import.ts';
import { show } from './commands/show.ts';
import { translate } from './commands/translate.ts';
import { parseArguments } from './parse-arguments.ts';

const COMMANDS = new Map<string, Command>([
  ['create', create],
  ['show', show],
  ['check', check],
  ['extract', extract],
  ['convert', convert],
  ['translate', translate],
  ['accept', accept],
  ['export', exportCommand],
  ['import', importCommand],
]);

function table(rows: (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}\n`).join('');
}

function overview(): string {
  const commands = table(Array.from(COMMANDS, ([name, { summary }]) => [name, summary]));
  return `Usage: patois <command> [options]\n\nCommands:\n${commands}\nRun patois <command> --help for its options.\n`;
}

function helpFor(name: string, { summary, usage, options }: Command): string {
  const rows = Object.entries(options).map(
    ([option, { value = '', help }]) => [`--${option} ${value}`, help] as const,
  );
  return `Usage: patois ${name} ${usage}\n\n${summary}.\n\nOptions:\n${table([...rows, ['--help', 'Show this help']])}`;
}

async function version(): Promise<string> {
  const manifest = await readFile(join(PACKAGE_ROOT, 'package.json'), 'utf8');
  return `${(JSON.parse(manifest) as { version: string }).version}\n`;
}

const isHelp = (argument: string | undefined) => argument === '--help' || argument === '-h';

/** Runs a command line, and gives its exit code. Only a fault in Patois itself is thrown. */
export async function run([name = '', ...rest]: readonly string[], terminal: Terminal): Promise<number> {
  const command = COMMANDS.get(name);
  if (!command) {
    if (name === '--version') terminal.out(await version());
    else if (isHelp(name) || name === 'help') terminal.out(overview());
    else {
      terminal.err(`${name && `There is no command "${name}".\n\n`}${overview()}`);
      return EXIT.usage;
    }
    return EXIT.ok;
  }
  if (rest.some(isHelp)) {
    terminal.out(helpFor(name, command));
    return EXIT.ok;
  }
  try {
    return await command.run(parseArguments(rest, command.options, command.takesManyPaths), terminal);
  } catch (error) {
    if (error instanceof UsageError) {
      terminal.err(`${error.message} See patois ${name} --help.\n`);
      return EXIT.usage;
    }
    if (!(error instanceof CatalogError)) throw error;
    terminal.err(`${error.message}\n`);
    return EXIT.files;
  }
}
