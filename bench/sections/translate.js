import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { buildApp } from '../harness/build-app.js';
import { interleave } from '../harness/interleave.js';
import { BENCH, GENERATED } from '../harness/paths.js';
import { figure, withSpread } from '../report/figures.js';
import { i18nextCatalog } from '../workload/catalogs.js';
import { createMessages, translate } from '../workload/messages.js';

const NAME = 'translate-patois';
const MESSAGES = 10_000;
const PER_RESOURCE = 100;
/** From one plural form to six. */
const TARGETS = ['ar', 'de', 'es', 'fr', 'he', 'it', 'ja', 'pl', 'ru', 'zh-Hans'];

const CONFIG = `import { patois } from 'patois/vite';
export default { plugins: [patois({ translate: { engine: (texts) => texts.map((text) => text.toUpperCase()) } })] };`;

function projectFiles() {
  const english = translate(createMessages(MESSAGES), 'en');
  const resources = Array.from({ length: MESSAGES / PER_RESOURCE }, (_, index) => [
    `public/resources/R${index}.json`,
    JSON.stringify(i18nextCatalog(english.slice(index * PER_RESOURCE, (index + 1) * PER_RESOURCE)), null, 2),
  ]);
  return { 'package.json': { type: 'module' }, 'vite.config.js': CONFIG, ...Object.fromEntries(resources) };
}

/** Times the whole process, and requires that it reports `expected` messages for every culture. */
async function runTranslate(expected) {
  const start = performance.now();
  const argv = ['translate', ...TARGETS.flatMap((culture) => ['--culture', culture])];
  const child = fork(join(BENCH, 'harness/run-patois.js'), argv, {
    cwd: join(GENERATED, NAME),
    silent: true,
  });
  let megabytes;
  child.on('message', (message) => {
    megabytes = message.megabytes;
  });
  const [output, errors, [code]] = await Promise.all([
    readText(child.stdout),
    readText(child.stderr),
    once(child, 'close'),
  ]);
  const reports = output.split(` ${expected} translated\n`).length - 1;
  if (code !== 0 || reports !== TARGETS.length)
    throw new Error(`patois translate failed:\n${output}${errors}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

function requireTranslated(files) {
  const path = 'public/resources/R0';
  const german = JSON.parse(readFileSync(join(GENERATED, NAME, `${path}.de.json`), 'utf8'));
  for (const [key, text] of Object.entries(JSON.parse(files[`${path}.json`]))) {
    const expected = text.toUpperCase().replace(/\{\{\w+\}\}/, (placeholder) => placeholder.toLowerCase());
    if (german[key] !== expected) throw new Error(`${key} is "${german[key]}", and not "${expected}".`);
  }
}

export async function machineTranslation(_, runs = 3) {
  const files = projectFiles();
  const { [NAME]: results } = await interleave([NAME], runs, async () => {
    await buildApp(NAME, { files });
    const first = await runTranslate(MESSAGES);
    requireTranslated(files);
    const second = await runTranslate(0);
    return { ...first, secondsAgain: second.seconds, megabytesAgain: second.megabytes };
  });

  const target = (measure, { median }, limit, unit) => ({
    measure,
    target: `under ${limit} ${unit}`,
    measured: `${figure(median)} ${unit}`,
    ratio: median / limit,
    holds: median < limit,
  });
  return {
    title: 'Machine translation',
    runs,
    results,
    targets: [
      target('Translating 10,000 messages into 10 cultures', results.seconds, 30, 's'),
      target('Its peak memory', results.megabytes, 500, 'MB'),
    ],
    details: [
      ['`patois translate`, with an instant engine', 'Time', 'Peak memory'],
      [
        '10,000 messages into 10 cultures',
        withSpread(results.seconds, 's'),
        withSpread(results.megabytes, 'MB'),
      ],
      [
        'Again, with nothing to do',
        withSpread(results.secondsAgain, 's'),
        withSpread(results.megabytesAgain, 'MB'),
      ],
    ],
  };
}
