import { parseArgs } from 'node:util';
import { type Arguments, type Option, UsageError } from './command.ts';

export function parseArguments(
  argv: readonly string[],
  options: Record<string, Option>,
  takesManyPaths = false,
): Arguments {
  const { tokens, positionals } = parseArgs({
    args: [...argv],
    options: Object.fromEntries(
      Object.entries(options).map(([name, { value }]) => [
        name,
        { type: value ? 'string' : 'boolean' } as const,
      ]),
    ),
    // Node's own messages for these mistakes suggest the wrong fix.
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const { name, rawName, value } of given) {
    if (!Object.hasOwn(options, name)) throw new UsageError(`There is no option ${rawName}.`);
    const takesValue = !!options[name]?.value;
    if (takesValue && (!value || value.startsWith('--'))) throw new UsageError(`${rawName} needs a value.`);
    if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
  }
  if (positionals.length > 1 && !takesManyPaths)
    throw new UsageError(`"${positionals[1]}" is one argument too many.`);
  const values = (option: string) => given.flatMap(({ name, value }) => (name === option && value) || []);
  return {
    path: positionals[0],
    paths: positionals,
    has: (option) => given.some(({ name }) => name === option),
    value: (option) => values(option).at(-1),
    values,
  };
}
