import { buildApp, runBuild } from '../harness/build-app.js';
import { interleave } from '../harness/interleave.js';
import { originsWithSavedCulture, visit } from '../harness/visit.js';
import { figure, kilobytes, sizeTarget, withSpread } from '../report/figures.js';
import { patoisApp } from '../workload/apps.js';
import { SAVED_CULTURE } from '../workload/messages.js';
import { createWorkload } from '../workload/page.js';
import { FIFTY_CULTURES } from '../workload/vocabulary.js';

const PROJECTS = {
  small: { cultures: ['en', SAVED_CULTURE], resources: 1, perResource: 10 },
  large: { cultures: FIFTY_CULTURES, resources: 100, perResource: 10 },
  tenfold: { cultures: FIFTY_CULTURES, resources: 100, perResource: 100 },
};

const appName = (name) => `scale-patois-${name}`;

export async function scale(bench, runs = 1) {
  const bytes = {};
  const firstBuilds = new Map();
  for (const [name, { cultures, resources, perResource }] of Object.entries(PROJECTS)) {
    const workload = createWorkload({ cultures, total: resources * perResource, shown: 10 });
    firstBuilds.set(
      name,
      await buildApp(appName(name), patoisApp(workload, { prerender: true, perResource })),
    );
    const [origin] = await originsWithSavedCulture(bench, appName(name), 1);
    bytes[name] = (await visit(bench, origin, { expected: workload.expected(SAVED_CULTURE) })).bytes;
  }
  const results = await interleave(Object.keys(PROJECTS), runs, (name) => {
    const cost = firstBuilds.get(name);
    firstBuilds.delete(name);
    return cost ?? runBuild(appName(name));
  });

  function growth(measure, field, unit) {
    const [before, after] = [results.large, results.tenfold].map((cost) => cost[field].median);
    const measured = `${figure(before)} ${unit}, then ${figure(after)}`;
    return {
      measure: `${measure}, then at ten times the messages`,
      target: 'reported',
      measured,
      ratio: after / before,
    };
  }
  return {
    title: 'Many cultures and resources',
    runs,
    results,
    targets: [
      sizeTarget('50 cultures by 100 resources, first load grows by', bytes.large - bytes.small, 3000),
      growth('Its build time', 'seconds', 's'),
      growth('Its peak memory', 'megabytes', 'MiB'),
    ],
    details: [
      ['Cultures × resources × messages', 'First load', 'Build time', 'Peak memory'],
      ...Object.entries(PROJECTS).map(([name, { cultures, resources, perResource }]) => [
        `${cultures.length} × ${resources} × ${perResource}`,
        kilobytes(bytes[name]),
        withSpread(results[name].seconds, 's'),
        withSpread(results[name].megabytes, 'MiB'),
      ]),
    ],
  };
}
