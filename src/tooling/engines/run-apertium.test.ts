import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { contentsOf, jsonIn } from '../../../fixtures/resources/folder-contents.ts';
import { patois, projectOf } from '../../../fixtures/resources/run-command.ts';
import { data, resx } from '../../../fixtures/resources/sample-files.ts';
import { findTool } from '../../../scripts/system-tools.js';

const translate = (dir, ...argv) => patois(dir, 'translate', '.', '--engine', 'apertium', ...argv);

describe.skipIf(!findTool('apertium') && !process.env.CI)('the real Apertium', () => {
  it('translates all three syntaxes, renews a changed message, and passes check', async () => {
    const app = {
      hello: '{{name}} reads <b>the red book</b> of Black Dog.',
      dogs_one: 'I see {{count}} dog',
      dogs_other: 'I see {{count}} dogs',
      lines: 'Cats & dogs\n$t(hello)',
    };
    const dir = await projectOf({
      'App.json': app,
      'Icu.json': { cats: 'I see {n, plural, one {# cat} other {# cats}}.' },
      'Net.resx': resx(data('price', 'The house is {0:C} today')),
    });
    const flags = ['--syntax', 'Icu=icu', '--culture', 'es'];
    expect(await translate(dir, ...flags, '--glossary', 'Black Dog')).toMatchObject({
      code: 0,
      out: 'es  5 translated\n',
    });
    expect(await jsonIn(dir, 'App.es.json')).toEqual({
      hello: expect.stringMatching(/^\{\{name\}\} lee <b>el libro rojo<\/b> de Black Dog\.$/i),
      dogs_one: 'Veo {{count}} perro',
      dogs_many: 'Veo {{count}} perros',
      dogs_other: 'Veo {{count}} perros',
      lines: 'Perros & de gatos\n$t(hello)',
    });
    expect((await jsonIn(dir, 'Icu.es.json')).cats).toBe(
      '{n, plural, one {Veo # gato.} many {Veo # gatos.} other {Veo # gatos.}}',
    );
    expect((await contentsOf(dir))['Net.es.resx']).toContain('La casa es {0:C} hoy');

    await writeFile(join(dir, 'App.json'), JSON.stringify({ ...app, lines: 'The cat' }));
    expect((await translate(dir, ...flags)).out).toBe('es  1 translated\n');
    expect((await jsonIn(dir, 'App.es.json')).lines).toBe('El gato');
    await patois(dir, 'accept', '.', ...flags);
    expect((await patois(dir, 'check', '.', '--strict', ...flags)).code).toBe(0);
  });

  it('names the pairs that it has when it lacks one', async () => {
    const dir = await projectOf({ 'App.json': { a: 'one' } });
    expect(await translate(dir, '--culture', 'zu')).toMatchObject({
      code: 1,
      err: expect.stringMatching(/no pair from en to zu.*eng-spa/),
    });
  });
});

it('says how to get Apertium where it is missing', async () => {
  const dir = await projectOf({ 'App.json': { a: 'one' } });
  vi.stubEnv('APERTIUM_PATH', join(dir, 'apertium'));
  onTestFinished(() => vi.unstubAllEnvs());
  expect(await translate(dir, '--culture', 'es')).toMatchObject({
    code: 1,
    err: expect.stringContaining('Install it'),
  });
});
