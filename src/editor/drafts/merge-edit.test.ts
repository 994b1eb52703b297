import { expect, test } from 'vitest';
import { mergeEdit } from './merge-edit.ts';

const edit = (value: string, ...rivals: string[]) => ({
  value,
  base: 'file',
  ...(rivals.length > 0 && { rivals }),
});

test('replaces the value that the tab has seen', () => {
  expect(mergeEdit(edit('a'), edit('a'), edit('ab'))).toEqual(edit('ab'));
});

test('keeps what other tabs wrote meanwhile as rivals', () => {
  expect(mergeEdit(edit('theirs', 'third'), undefined, edit('mine'))).toEqual(
    edit('mine', 'theirs', 'third'),
  );
});

test('sees no rivalry in the same value', () => {
  expect(mergeEdit(edit('same'), undefined, edit('same'))).toEqual(edit('same'));
});

test('drops the rivals that the tab has seen and settled', () => {
  expect(mergeEdit(edit('a', 'b'), edit('a', 'b'), edit('b'))).toEqual(edit('b'));
});

test('deletes an edit only if no other tab has changed it', () => {
  expect(mergeEdit(edit('a'), edit('a'), undefined)).toBeUndefined();
  expect(mergeEdit(edit('theirs'), edit('a'), undefined)).toEqual(edit('theirs'));
});

test('passes on fields that it does not know', () => {
  expect(mergeEdit({ ...edit('a'), author: 'Ada' }, edit('a'), edit('b'))).toEqual({
    ...edit('b'),
    author: 'Ada',
  });
});
