import { CatalogError } from '../../catalog/catalog-error.ts';
import { systemTimeout } from '../../runtime/clock.ts';
import { createEngine, ENGINE_NAMES, type TranslateOptions } from '../../workflow/engines/create-engine.ts';
import type { Engine } from '../../workflow/engines/engine.ts';
import { runApertium } from './run-apertium.ts';

function checkOptions({ engine, glossary = [] }: TranslateOptions): void {
  if (engine !== undefined && typeof engine !== 'function' && !ENGINE_NAMES.includes(engine)) {
    const fix = `Set \`translate.engine\` to ${ENGINE_NAMES.join(', ')} or a function`;
    throw new CatalogError([{ cause: `There is no engine "${engine}"`, fix }]);
  }
  if (!Array.isArray(glossary) || glossary.some((name) => typeof name !== 'string')) {
    throw new CatalogError([
      { cause: '`translate.glossary` is not a list of names', fix: "Write it like ['Patois']" },
    ]);
  }
}

/** The engine that the options name, if they name one, with this process's environment and network. */
export function openEngine(
  options: TranslateOptions = {},
  onWait?: (message: string) => void,
): Engine | undefined {
  checkOptions(options);
  const { engine, url, model } = options;
  const connection = { url, model, env: process.env, fetch, setTimeout: systemTimeout, onWait };
  return engine && createEngine(engine, connection, runApertium);
}
