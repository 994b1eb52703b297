import { expect, test } from 'vitest';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { editedFile } from './file-drafts.ts';

test("writes a new file's messages in the order of the source, and plural forms in theirs", () => {
  const catalog = catalogOf({ 'Cart.json': { z: 'z', n_one: '{{count}}', n_other: '{{count}}', a: 'a' } });
  const edits = ['a', 'n_other', 'n_few', 'n_one', 'z'].map((key) => ({ key, field: 'text', value: 'x' }));
  const { path, bytes } = editedFile(catalog, { resource: 'Cart', culture: 'cs', edits });
  expect(path).toBe('Cart.cs.json');
  expect(Object.keys(JSON.parse(new TextDecoder().decode(bytes)))).toEqual([
    'z',
    'n_one',
    'n_few',
    'n_other',
    'a',
  ]);
});
