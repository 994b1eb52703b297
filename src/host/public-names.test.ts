import { readFileSync } from 'node:fs';
import * as patois from 'patois';
import { expect, test } from 'vitest';

test('exports exactly the names that docs/api.md lists', () => {
  const [, section] = readFileSync('docs/api.md', 'utf8').split(/^## .*/m);
  const firstCells = [...section.matchAll(/^\| (`.*?) \|/gm)].map((match) => match[1]);
  const listed = firstCells.flatMap((cell) => [...cell.matchAll(/`<?(\w+)[^`]*`/g)].map((match) => match[1]));
  expect(Object.keys(patois).sort()).toEqual(listed.sort());
});

test("the README's smallest app is the one whose size is measured", () => {
  expect(readFileSync('README.md', 'utf8')).toContain(
    readFileSync('fixtures/smallest-app/src/main.tsx', 'utf8'),
  );
});
