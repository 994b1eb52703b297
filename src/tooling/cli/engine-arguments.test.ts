import { expect, it } from 'vitest';
import { ENGINE_OPTIONS, engineArguments } from './engine-arguments.ts';
import { parseArguments } from './parse-arguments.ts';

it("does not give one engine the address of the plugin's other one", () => {
  const configured = { engine: 'openai', url: 'http://127.0.0.1/v1', model: 'tiny', glossary: ['Acme'] };
  const withEngine = (name) =>
    engineArguments(parseArguments(['--engine', name], ENGINE_OPTIONS), configured);
  expect(withEngine('openai')).toEqual(configured);
  expect(withEngine('deepl')).toEqual({ engine: 'deepl', glossary: ['Acme'] });
});
