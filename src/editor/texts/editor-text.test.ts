import { expect, test } from 'vitest';
import { checkCatalog } from '../../catalog/checks/check-catalog.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { readFolder } from '../../tooling/files/read-folder.ts';
import { EDITOR_RESOURCE } from './resource-name.ts';

test("the editor's own texts pass `patois check` in every culture", async () => {
  const catalog = readCatalog(await readFolder('resources'));
  const { coverage, findings } = checkCatalog(catalog);
  expect(catalog.resources.get(EDITOR_RESOURCE)?.files.size).toBe(9);
  expect(findings).toEqual([]);
  expect(coverage.map(({ percent }) => percent)).toEqual(Array(9).fill(100));
});
