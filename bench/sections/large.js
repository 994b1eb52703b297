import { gzipSync } from 'node:zlib';
import { buildApp } from '../harness/build-app.js';
import { compareVisits } from '../harness/compare-visits.js';
import { kilobytes } from '../report/figures.js';
import { peerTarget } from '../report/peer-target.js';
import { i18nextCatalog } from '../workload/catalogs.js';
import { SAVED_CULTURE } from '../workload/messages.js';
import { createLargeWorkload } from '../workload/page.js';
import {
  pagedI18nextApp,
  pagedLinguiApp,
  pagedParaglideApp,
  pagedPatoisApp,
} from '../workload/paged-apps.js';

const CONTENDERS = {
  rendered: { label: 'Patois, not prerendered', app: 'large-patois' },
  unsplit: { label: 'Patois, not prerendered or split', app: 'large-patois-unsplit' },
  i18next: { label: 'i18next, a namespace for each page', app: 'large-i18next' },
  lingui: { label: 'Lingui, a catalog for each page', app: 'large-lingui' },
  paraglide: { label: 'Paraglide', app: 'large-paraglide' },
};

async function measure(bench, runs, slowdown) {
  const workload = createLargeWorkload();
  await buildApp('large-patois', pagedPatoisApp(workload, { split: true }));
  await buildApp('large-patois-unsplit', pagedPatoisApp(workload, {}));
  await buildApp('large-i18next', pagedI18nextApp(workload));
  await buildApp('large-lingui', pagedLinguiApp(workload));
  await buildApp('large-paraglide', pagedParaglideApp(workload));
  const expected = workload.expected(SAVED_CULTURE);
  return { workload, ...(await compareVisits(bench, CONTENDERS, { expected, runs, slowdown })) };
}

function textTarget({ texts, shown }, bytes) {
  const messages = i18nextCatalog(texts[SAVED_CULTURE].slice(0, shown));
  const least = gzipSync(JSON.stringify(messages), { level: 9 }).length;
  return {
    measure: 'Large app: text downloaded for the first page',
    target: 'at most 1.3 × its messages, gzipped',
    measured: `${kilobytes(bytes)} against ${kilobytes(least)}`,
    ratio: bytes / least,
    holds: bytes <= 1.3 * least,
  };
}

export async function large(bench, runs = 7) {
  const { workload, ...visits } = await measure(bench, runs);
  const { results } = visits;
  return {
    title: 'A large app',
    ...visits,
    targets: [
      peerTarget('Large app: first text, not prerendered', results, 'rendered', 'text', 0.8),
      peerTarget('Large app: a click works', results, 'rendered', 'click', 0.8),
      textTarget(workload, results.rendered.textBytes.max),
    ],
  };
}

export async function largeSlowed(bench, runs = 5) {
  const { results, details } = await measure(bench, runs, 4);
  return {
    title: 'A large app, with the processor slowed four times',
    runs,
    results,
    details,
    targets: [
      peerTarget('Slowed, large app: first text, not prerendered', results, 'rendered', 'text'),
      peerTarget('Slowed, large app: a click works', results, 'rendered', 'click'),
    ],
  };
}
