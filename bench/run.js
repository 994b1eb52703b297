import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './harness/browser.js';
import { installPatois } from './harness/install-patois.js';
import { GENERATED } from './harness/paths.js';
import { startServer } from './harness/server.js';
import { describeEnvironment } from './report/environment.js';
import { detailTables, targetsTable } from './report/markdown.js';
import { writeDocs } from './report/write-docs.js';
import { flood } from './sections/flood.js';
import { large, largeSlowed } from './sections/large.js';
import { load, loadSlowed } from './sections/load.js';
import { lookups } from './sections/lookups.js';
import { scale } from './sections/scale.js';
import { sizes } from './sections/sizes.js';
import { splitBuild } from './sections/split-build.js';
import { cultureSwitch } from './sections/switch.js';
import { machineTranslation } from './sections/translate.js';

const SECTIONS = {
  load,
  large,
  'load-slowed': loadSlowed,
  'large-slowed': largeSlowed,
  'split-build': splitBuild,
  lookups,
  switch: cultureSwitch,
  flood,
  sizes,
  scale,
  translate: machineTranslation,
};

function readArguments() {
  try {
    const options = { runs: { type: 'string' }, write: { type: 'boolean' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
    if (unknown !== undefined) throw new Error(`There is no section "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.runs ?? '1')) throw new Error('--runs takes a whole number from 1 up.');
    if (values.write && positionals.length)
      throw new Error('--write records one whole run. Name no section.');
    const names = Object.keys(SECTIONS).filter((name) => !positionals.length || positionals.includes(name));
    return { names, runs: values.runs && Number(values.runs), write: values.write };
  } catch ({ message }) {
    const usage = `npm run bench -- [${Object.keys(SECTIONS).join(' | ')}]... [--runs N] [--write]`;
    console.error(`${message}\nUsage: ${usage}`);
    process.exit(2);
  }
}

const { names, runs, write } = readArguments();
await installPatois();
const server = await startServer();
const browser = await launchBrowser();
const environment = describeEnvironment(browser.browser().version());
const results = [];
try {
  for (const name of names) {
    console.error(name);
    // A section that fails does not cost the others' figures.
    try {
      results.push(await SECTIONS[name]({ browser, server }, runs));
    } catch (error) {
      console.error(error);
      process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
  server.close();
}

console.log(`\n${detailTables(results)}\n\n${targetsTable(results)}\n\n${environment}`);
await writeFile(join(GENERATED, 'results.json'), JSON.stringify({ environment, results }, null, 2));
if (write && process.exitCode) console.error('A section failed, so the docs are unchanged.');
else if (write) await writeDocs(results, environment);
