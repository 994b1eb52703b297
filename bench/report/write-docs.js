import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../harness/paths.js';
import { chart } from './chart.js';
import { detailTables, targetsTable } from './markdown.js';

const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';

export async function writeDocs(results, environment) {
  const file = join(ROOT, 'docs/performance.md');
  const page = await readFile(file, 'utf8');
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`docs/performance.md needs ${START} and then ${END}.`);
  const parts = [
    page.slice(0, start) + START,
    '![Time to first text and to a working click for each contender, as in the tables below](performance.svg)',
    targetsTable(results),
    environment,
    detailTables(results),
    page.slice(end),
  ];
  await writeFile(file, parts.join('\n\n'));
  await writeFile(join(ROOT, 'docs/performance.svg'), chart(results.filter(({ bars }) => bars)));
}
