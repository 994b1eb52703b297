import { apertium, type RunApertium } from './apertium.ts';
import { azure } from './azure.ts';
import { deepl } from './deepl.ts';
import type { Engine } from './engine.ts';
import { functionEngine, type TranslateFunction } from './function-engine.ts';
import { google } from './google.ts';
import { libretranslate } from './libretranslate.ts';
import { openai } from './openai.ts';
import type { Connection } from './service.ts';

const SERVICES = { deepl, azure, google, libretranslate, openai };

export type EngineName = keyof typeof SERVICES | 'apertium';

export const ENGINE_NAMES = [...Object.keys(SERVICES), 'apertium'] as readonly EngineName[];

export interface TranslateOptions {
  /** What `patois translate` uses unless told otherwise, and where the editor's suggestions come from. */
  engine?: EngineName | TranslateFunction | undefined;
  /** The engine's address, in place of its usual one. */
  url?: string | undefined;
  /** The model, for `openai`. */
  model?: string | undefined;
  /** Names that stay as they are in every language. */
  glossary?: readonly string[] | undefined;
}

/** Nothing is sent, and no key is needed, until the engine is asked to translate. */
export function createEngine(
  engine: EngineName | TranslateFunction,
  connection: Connection,
  runApertium: RunApertium,
): Engine {
  if (typeof engine === 'function') return functionEngine(engine);
  return engine === 'apertium' ? apertium(runApertium) : SERVICES[engine](connection);
}
