import { expect, test } from 'vitest';
import { createDispatcher } from '../../runtime/dispatcher/owner.ts';
import { createDraftStore } from './draft-store.ts';
import { mergeEdit } from './merge-edit.ts';

const KEY = ['edit', 'app', 'Cart', 'de', 'total', 'text'];

/** A store over one record. `during` runs while a write is under way, and may fail it. */
function setUp(stored?: object) {
  const disk = { stored, during() {} };
  const database = {
    readAll: async () => (disk.stored ? [[KEY, disk.stored]] : []),
    async write([{ change, seen }]) {
      const { during } = disk;
      disk.during = () => {};
      during();
      disk.stored = mergeEdit(disk.stored, seen, change[1]);
      return [[KEY, disk.stored]];
    },
  };
  const drafts = createDraftStore(createDispatcher(), database, {
    addEventListener() {},
    postMessage() {},
    close() {},
  });
  const type = (value: string) => drafts.change([[KEY, { value, base: '' }]]);
  return { disk, drafts, type, shown: () => [...drafts.records.edit.value.values()][0]?.[1] };
}

test('takes typing that goes on during a write for no rival of its own', async () => {
  const { disk, drafts, type, shown } = setUp();
  await drafts.ready;
  disk.during = () => type('Summe');
  type('Sum');
  await drafts.retry();
  expect([disk.stored, shown()]).toEqual(Array(2).fill({ value: 'Summe', base: '' }));
  expect(drafts.status.value).toBe('saved');
});

test('keeps a stored edit as a rival of one made before the drafts were read', async () => {
  const { drafts, type, shown } = setUp({ value: 'Gesamt', base: '' });
  type('Summe');
  await drafts.ready;
  expect(shown()).toEqual({ value: 'Summe', base: '', rivals: ['Gesamt'] });
});

test('shows an edit that could not be stored, and stores it on the next try', async () => {
  const { disk, drafts, type, shown } = setUp();
  const failed = new Promise((resolve) =>
    drafts.status.subscribe((status) => status === 'failed' && resolve(status)),
  );
  await drafts.ready;
  disk.during = () => {
    throw new Error('full');
  };
  type('Summe');
  await failed;
  expect([disk.stored, shown().value, drafts.hasUnsaved()]).toEqual([undefined, 'Summe', true]);
  await drafts.retry();
  expect([disk.stored.value, drafts.hasUnsaved()]).toEqual(['Summe', false]);
});
