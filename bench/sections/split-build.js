import { buildApp, runBuild } from '../harness/build-app.js';
import { interleave } from '../harness/interleave.js';
import { figure, ratioTarget, withSpread } from '../report/figures.js';
import { createLargeWorkload } from '../workload/page.js';
import { pagedPatoisApp } from '../workload/paged-apps.js';

const PROJECTS = {
  whole: { label: '3,000 messages', times: 1, split: false },
  split: { label: '3,000 messages, split', times: 1, split: true },
  tenfoldWhole: { label: '30,000 messages', times: 10, split: false },
  tenfoldSplit: { label: '30,000 messages, split', times: 10, split: true },
};

const appName = (name) => `build-patois-${name}`;

export async function splitBuild(_bench, runs = 3) {
  const names = Object.keys(PROJECTS);
  for (const name of names) {
    const { times, split } = PROJECTS[name];
    await buildApp(appName(name), pagedPatoisApp(createLargeWorkload(times), { split }));
  }
  const results = await interleave(names, runs, (name) => runBuild(appName(name)));

  function rows(suffix, own, reference) {
    const [memory, without] = [own, reference].map(({ megabytes }) => megabytes.median);
    return [
      ratioTarget(`Build time with \`split\`${suffix}`, {
        own: own.seconds,
        reference: reference.seconds,
        limit: 1.5,
        of: 'without',
        unit: 's',
      }),
      {
        measure: 'Its peak memory',
        target: 'reported',
        measured: `${figure(memory)} MiB against ${figure(without)}`,
        ratio: memory / without,
      },
    ];
  }
  return {
    title: "The large app's build",
    runs,
    results,
    targets: [
      ...rows('', results.split, results.whole),
      ...rows(', at ten times the messages', results.tenfoldSplit, results.tenfoldWhole),
    ],
    details: [
      ['', 'Build time', 'Peak memory'],
      ...names.map((name) => [
        PROJECTS[name].label,
        withSpread(results[name].seconds, 's'),
        withSpread(results[name].megabytes, 'MiB'),
      ]),
    ],
  };
}
