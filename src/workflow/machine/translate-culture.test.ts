import { expect, it } from 'vitest';
import { filesOf } from '../../../fixtures/resources/sample-files.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { functionEngine } from '../engines/function-engine.ts';
import { statusOf } from '../state/judge.ts';
import { isStatePath } from '../state/state.ts';
import { readState } from '../state/state-format.ts';
import { planCulture } from './plan-culture.ts';
import { translateCulture } from './translate-culture.ts';

function read(disk) {
  const files = filesOf(disk);
  return { catalog: readCatalog(files.filter(({ path }) => !isStatePath(path))), state: readState(files) };
}

/** Runs to the end, and gives what the disk held after each file that was replaced. */
async function translate(start) {
  const moments = [start];
  const { catalog, state } = read(start);
  async function write(writes) {
    for (const { path, bytes } of writes) moments.push({ ...moments.at(-1), [path]: bytes });
  }
  const engine = functionEngine((texts) => texts.map((text) => text.toUpperCase()));
  const run = { catalog, state, engine, write, signal: new AbortController().signal, onProgress() {} };
  await translateCulture(run, 'de', planCulture(catalog, state, 'de'));
  return moments;
}

it("ends the same after a crash between any two files, with no engine's text taken for a person's", async () => {
  const first = await translate({ 'A.json': { a: 'one' }, 'B.json': { b: 'two' } });
  const moments = await translate({
    ...first.at(-1),
    'A.json': { a: 'three', c: 'new' },
    'B.json': { b: 'four' },
  });
  expect(moments).toHaveLength(5);
  for (const [all, moment] of [first, moments].flatMap((all) => all.map((moment) => [all, moment]))) {
    expect((await translate(moment)).at(-1)).toEqual(all.at(-1));
  }
  const { catalog, state } = read(moments.at(-1));
  expect(statusOf(catalog, state, { resource: 'B', culture: 'de', key: 'b' })).toEqual({
    outdated: false,
    unreviewed: true,
  });
});
