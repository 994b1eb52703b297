import { ENGINE_NAMES, type TranslateOptions } from '../../workflow/engines/create-engine.ts';
import { type Arguments, type Option, UsageError } from './command.ts';

/** What stands for the function in the plugin's options. */
const CUSTOM = 'custom';

export const ENGINE_OPTIONS: Record<string, Option> = {
  engine: { value: 'NAME', help: `${ENGINE_NAMES.join(', ')}, or ${CUSTOM} for the plugin's function` },
  url: { value: 'URL', help: "The engine's address, in place of its usual one" },
  model: { value: 'MODEL', help: 'The model, for openai' },
  glossary: {
    value: 'NAME',
    help: "A name to leave as it is, beside those in the plugin's options; may be repeated",
  },
};

function engineArgument(name: string | undefined, configured: TranslateOptions['engine']) {
  if (name === undefined || (name === CUSTOM && typeof configured === 'function')) return configured;
  if (name === CUSTOM)
    throw new UsageError("Set `translate.engine` in the plugin's options to your function.");
  const engine = ENGINE_NAMES.find((each) => each === name);
  if (!engine) throw new UsageError(`There is no engine "${name}": use ${ENGINE_NAMES.join(', ')}.`);
  return engine;
}

/** The plugin's `translate` option, with the command line's flags over it. */
export function engineArguments(args: Arguments, configured: TranslateOptions = {}): TranslateOptions {
  const engine = engineArgument(args.value('engine'), configured.engine);
  // One engine's key must not go to the address of another.
  const { url, model } = (configured.engine ?? engine) === engine ? configured : {};
  if (args.has('url') && (engine === 'apertium' || typeof engine === 'function')) {
    throw new UsageError('This engine runs on this machine, and takes no --url.');
  }
  return {
    engine,
    url: args.value('url') ?? url,
    model: args.value('model') ?? model,
    glossary: [configured.glossary ?? [], args.values('glossary')].flat(),
  };
}
