import { appendFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { startService } from '../../../../fixtures/engines/start-service.ts';
import { built } from '../../../../fixtures/plugin/built-files.ts';
import { HELLO } from '../../../../fixtures/plugin/tiny-app.ts';
import { contentsOf } from '../../../../fixtures/resources/folder-contents.ts';
import { patois, projectOf } from '../../../../fixtures/resources/run-command.ts';

const put = (dir, path, json) => writeFile(join(dir, path), JSON.stringify(json));
const reportOf = async (dir) => JSON.parse((await patois(dir, 'check', '.', '--json')).out);
const findingsOf = async (dir) =>
  (await reportOf(dir)).findings.map(({ kind, culture, key }) => `${kind} ${culture} ${key}`);

const FILES = {
  'A.json': { a: 'One', b: 'Two' },
  'A.de.json': { a: 'Eins', b: 'Zwei' },
  'A.fr.json': { a: 'Un', b: 'Deux' },
  'B.json': { a: 'Go' },
  'B.de.json': { a: 'Los' },
  'B.fr.json': { a: 'Va' },
};

it('shows a project with no state nothing new, and check starts none', async () => {
  const dir = await projectOf(FILES);
  expect((await reportOf(dir)).coverage[1]).toEqual({ culture: 'de', translated: 3, total: 3, percent: 100 });
  expect(Object.keys(await contentsOf(dir))).toEqual(Object.keys(FILES).sort());
});

it('finds what a source change made stale, until it is edited or accepted', async () => {
  const dir = await projectOf(FILES);
  expect((await patois(dir, 'accept', '.')).code).toBe(0);
  await put(dir, 'A.json', { a: 'One!', b: 'Two!' });
  await put(dir, 'B.json', { a: 'Go!' });
  await put(dir, 'A.fr.json', { a: 'Un !', b: 'Deux' });
  expect(await patois(dir, 'check', '.')).toEqual({
    code: 0,
    out: 'en  100.0%  3 of 3\nde  100.0%  3 of 3, 3 outdated\nfr  100.0%  3 of 3, 2 outdated\n',
    err: expect.stringContaining('A.de.json:2:3  warning: "a" is outdated'),
  });
  expect((await patois(dir, 'check', '.', '--strict')).code).toBe(1);

  await patois(dir, 'accept', '.', '--resource', 'B');
  await patois(dir, 'accept', '.', '--culture', 'de', '--key', 'b');
  expect(await findingsOf(dir)).toEqual(['outdated de a', 'outdated fr b']);
  await patois(dir, 'accept', '.');
  expect((await patois(dir, 'check', '.', '--strict')).code).toBe(0);
  expect((await patois(dir, 'accept', '.')).err).toBe('Nothing has changed.\n');
});

it("counts an engine's plural once, and makes an accepted text a person's", async () => {
  const { flags } = await startService('deepl');
  const dir = await projectOf({ 'A.json': { a: 'One', n_one: '{{count}} cat', n_other: '{{count}} cats' } });
  await patois(dir, 'translate', '.', ...flags, '--culture', 'ru');
  expect((await reportOf(dir)).coverage[1]).toMatchObject({ culture: 'ru', outdated: 0, unreviewed: 2 });
  await patois(dir, 'accept', '.', '--key', 'n');
  expect(await findingsOf(dir)).toEqual(['unreviewed ru a']);
  await put(dir, 'A.json', { a: 'One', n_one: '{{count}} dog', n_other: '{{count}} dogs' });
  expect((await patois(dir, 'translate', '.', ...flags)).out).toBe('ru  0 translated\n');
  expect(await findingsOf(dir)).toEqual(['unreviewed ru a', 'outdated ru n']);
});

it.each([
  ['text', 'A.he.json', { n_one: 'יום {{when}}', n_two: 'יומיים!', n_other: '{{count}} ימים {{when}}' }],
  ['source', 'A.json', { n_one: 'A day {{when}}', n_other: '{{count}} days, {{when}}' }],
])("accepts one key's findings until its %s changes", async (_, path, changed) => {
  const dir = await projectOf({
    'A.json': { n_one: 'A day {{when}}', n_other: '{{count}} days {{when}}' },
    'A.he.json': { n_one: 'יום {{when}}', n_two: 'יומיים', n_other: '{{count}} ימים {{when}}' },
  });
  await patois(dir, 'accept', '.');
  expect(await findingsOf(dir)).toEqual(['placeholder he n_two']);
  await patois(dir, 'accept', '.', '--key', 'n_two');
  await patois(dir, 'accept', '.');
  expect(await findingsOf(dir)).toEqual([]);
  await put(dir, path, changed);
  await patois(dir, 'accept', '.');
  expect(await findingsOf(dir)).toEqual(['placeholder he n_two']);
});

it.each([
  ['. --key c', 'no translation of "c"'],
  ['. --resource C', 'no resource "C"'],
  ['. --culture ja', 'no ja text'],
  ['. --culture en', 'source language'],
  ['A.de.json', 'name its resource folder'],
])('refuses "accept %s"', async (line, message) => {
  const dir = await projectOf(FILES);
  expect(await patois(dir, 'accept', ...line.split(' '))).toEqual({
    code: 2,
    out: '',
    err: expect.stringContaining(message),
  });
});

it('names the line of a merge marker, and neither writes nor sends', async () => {
  const { flags, requests } = await startService('deepl');
  const dir = await projectOf(FILES);
  await patois(dir, 'accept', '.');
  await appendFile(join(dir, '.patois/fr.jsonl'), '=======\n');
  await put(dir, 'A.json', { a: 'One!', c: 'Three' });
  const before = await contentsOf(dir);
  for (const argv of [['check'], ['accept'], ['translate', ...flags]]) {
    expect(await patois(dir, ...argv, '.')).toEqual({
      code: 3,
      out: '',
      err: expect.stringContaining('.patois/fr.jsonl:5  '),
    });
  }
  expect([await contentsOf(dir), requests]).toEqual([before, []]);
});

it('keeps state and the translate option out of a built site', async () => {
  const translate = { engine: 'deepl', url: 'http://127.0.0.1/secret' };
  const files = await built({ ...HELLO, 'public/resources/.patois/de.jsonl': 'secret' }, { translate });
  expect(Object.entries(files).filter((file) => /secret|\.patois\//.test(`${file}`))).toEqual([]);
});
