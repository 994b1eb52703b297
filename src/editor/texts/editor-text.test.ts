import { expect, test } from 'vitest';
import { catalogOf } from '../../../fixtures/resources/sample-files.ts';
import { checkCatalog } from '../../catalog/checks/check-catalog.ts';
import { TEXTS } from './editor-text.ts';

test("the editor's own texts pass `patois check` in every culture", () => {
  const files = Object.entries(TEXTS).map(([culture, texts]) => [`Editor.${culture}.json`, texts]);
  const { coverage, findings } = checkCatalog(catalogOf(Object.fromEntries(files)));
  expect(findings).toEqual([]);
  expect(coverage.map(({ percent }) => percent)).toEqual(Array(9).fill(100));
});
