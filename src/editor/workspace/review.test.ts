import { readFileSync } from 'node:fs';
import { signal } from '@preact/signals';
import { expect, onTestFinished, test } from 'vitest';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { createDispatcher } from '../../runtime/dispatcher/owner.ts';
import { readState } from '../../workflow/state/state-format.ts';
import { writeTranslations } from '../../workflow/state/write-translations.ts';
import { idOf, isDraftRecord } from '../drafts/draft-format.ts';
import { createDraftStore } from '../drafts/draft-store.ts';
import { mergeEdit } from '../drafts/merge-edit.ts';
import { createSuggestionList, wantsSuggestion } from '../suggestions/suggestion-list.ts';
import { acceptCell, cellStatus, pendingAcceptances } from './review.ts';
import { createWorkspace } from './workspace.ts';
import { allFiles } from './written-files.ts';

/** Users have drafts like this. A change to the file needs a new format number, and code to read the old. */
const PINNED = JSON.parse(readFileSync('fixtures/editor/drafts-v1-review.json', 'utf8'));

const catalog = catalogOf({ 'Cart.json': { pay: 'Pay', total: 'Total' }, 'Cart.de.json': { pay: 'Zahlen' } });
const byEngine = { resource: 'Cart', culture: 'de', key: 'pay', text: 'Zahlen', engine: 'deepl' };
const state = readState(writeTranslations(catalog, new Map(), [byEngine]));

const cell = (key) => ({ row: { resource: 'Cart', key, plural: undefined }, culture: 'de' });
const place = (key, culture = 'de') => ({ resource: 'Cart', culture, key, field: 'text' });

async function open(records, recorded, files = catalog) {
  const stored = new Map(records.map((record) => [idOf(record[0]), record]));
  function write({ change: [key, mine], seen }) {
    const value = key[0] === 'edit' ? mergeEdit(stored.get(idOf(key))?.[1], seen, mine) : mine;
    if (value) stored.set(idOf(key), [key, value]);
    else stored.delete(idOf(key));
    return [key, value];
  }
  const database = {
    readAll: async () => [...stored.values()].filter(isDraftRecord),
    write: async (writes) => writes.map(write),
  };
  const owner = createDispatcher();
  onTestFinished(() => owner.dispose());
  const drafts = createDraftStore(owner, database, { postMessage() {}, addEventListener() {}, close() {} });
  await drafts.ready;
  const workspace = createWorkspace(owner, 'app', signal(files), drafts, signal(recorded));
  return { owner, workspace, records: () => drafts.retry().then(() => [...stored.values()]) };
}

test('writes an acceptance and an applied suggestion in format 1', async () => {
  const { workspace, records } = await open([], state);
  acceptCell(workspace, cell('pay'));
  workspace.write([{ ...place('total'), value: 'Summe', engine: 'deepl' }]);
  expect(await records()).toEqual(PINNED);
});

test('reads them back', async () => {
  const { workspace } = await open(PINNED, state);
  expect(cellStatus(workspace, cell('pay'))).toEqual({ outdated: false, unreviewed: false });
  expect(cellStatus(workspace, cell('total'))).toEqual({ outdated: false, unreviewed: true });
});

test("makes a suggestion a person's once it is typed in, in the database too", async () => {
  const { workspace, records } = await open(PINNED, state);
  workspace.write([{ ...place('total'), value: 'Summe!' }]);
  const { workspace: reopened } = await open(await records(), state);
  expect(cellStatus(reopened, cell('total')).unreviewed).toBe(false);
});

test('lets an acceptance lapse when the source changes', async () => {
  const { workspace } = await open(PINNED, state);
  expect(pendingAcceptances(workspace)).toHaveLength(1);
  workspace.write([{ ...place('pay', 'en'), value: 'Pay now' }]);
  workspace.settle();
  expect(pendingAcceptances(workspace)).toEqual([]);
  expect(cellStatus(workspace, cell('pay'))).toEqual({ outdated: true, unreviewed: true });
});

test("applies all suggestions around a plural's form that a person has mended", async () => {
  const de = { n_one: 'Mein Ding', n_other: 'Dinge' };
  const filesWith = (source) => catalogOf({ 'Cart.json': source, 'Cart.de.json': de });
  const made = { ...byEngine, key: 'n_other', text: 'Dinge' };
  const recorded = readState(
    writeTranslations(filesWith({ n_one: 'Thing', n_other: 'Things' }), new Map(), [made]),
  );
  const { owner, workspace } = await open([], recorded, filesWith({ n_one: 'Item', n_other: 'Items' }));
  const texts = Object.keys(de).map((key) => ({ key, text: 'Artikel' }));
  const suggest = async () => ({ outcomes: [{ resource: 'Cart', key: 'n', texts }] });
  const list = createSuggestionList(owner, workspace, { engine: 'deepl', suggest });
  const plural = { row: { resource: 'Cart', key: 'n', plural: 'cardinal' }, culture: 'de' };
  await list.request([plural]);
  list.apply(list.harmless.value);
  expect(Object.keys(de).map((key) => workspace.valueAt(place(key)))).toEqual(['Mein Ding', 'Artikel']);
  expect(wantsSuggestion(workspace, plural)).toBe(false);
});

test('puts the state in a download only where it knows the state', async () => {
  const paths = async (recorded) =>
    allFiles((await open(PINNED, recorded)).workspace).map(({ path }) => path);
  expect(await paths(state)).toContain('.patois/de.jsonl');
  expect((await paths(undefined)).sort()).toEqual(['Cart.de.json', 'Cart.json']);
});
