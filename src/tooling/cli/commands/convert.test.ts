import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { patois, projectOf } from '../../../../fixtures/resources/run-command.ts';
import { resx } from '../../../../fixtures/resources/sample-files.ts';

const FILES = {
  'in/A.resx': resx('<data name="a"><value>x</value><comment>Note</comment></data>'),
  'in/B.jsonc':
    '\uFEFF// Note\n{\n  // Note\n  "a": "http://x /* y */", // Note\n  "b": ["z",], /* Note */\n}\n',
  'in/B.de.json': '// Note',
};

async function converted(format: string) {
  const dir = await projectOf(FILES);
  expect((await patois(dir, 'convert', 'in', '--to', format, '--out', 'out', '--no-comments')).code).toBe(0);
  return Promise.all(['A', 'B', 'B.de'].map((name) => readFile(join(dir, `out/${name}.${format}`), 'utf8')));
}

it('with --no-comments writes strict JSON, from either format', async () => {
  expect((await converted('json')).map((text) => JSON.parse(text))).toEqual([
    { a: 'x' },
    { a: 'http://x /* y */', b: ['z'] },
    {},
  ]);
});

it('with --no-comments leaves them out of .resx too', async () => {
  expect((await converted('resx')).join()).not.toContain('Note');
});
