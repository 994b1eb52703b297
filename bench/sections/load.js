import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildApp } from '../harness/build-app.js';
import { compareVisits } from '../harness/compare-visits.js';
import { GENERATED } from '../harness/paths.js';
import { ratioTarget } from '../report/figures.js';
import { peerTarget } from '../report/peer-target.js';
import { floorApp, i18nextApp, linguiApp, paraglideApp, patoisApp } from '../workload/apps.js';
import { SAVED_CULTURE } from '../workload/messages.js';
import { createWorkload } from '../workload/page.js';
import { CULTURES } from '../workload/vocabulary.js';

const CONTENDERS = {
  floor: { label: 'Static HTML (the floor)', app: 'floor' },
  prefixed: { label: 'Patois, prefixed URL', app: 'patois-prerendered', path: `/${SAVED_CULTURE}/` },
  plain: { label: 'Patois, plain URL', app: 'patois-prerendered' },
  rendered: { label: 'Patois, not prerendered', app: 'patois' },
  i18next: { label: 'i18next', app: 'i18next' },
  lingui: { label: 'Lingui', app: 'lingui' },
  paraglide: { label: 'Paraglide', app: 'paraglide' },
  fixed: { label: 'Paraglide, German-only build', app: 'paraglide-fixed' },
};

async function buildApps(workload) {
  await buildApp('floor', floorApp(workload));
  await buildApp('patois-prerendered', patoisApp(workload, { prerender: true, split: true }));
  await buildApp('patois', patoisApp(workload, { split: true }));
  await buildApp('i18next', i18nextApp(workload));
  await buildApp('lingui', linguiApp(workload));
  await buildApp('paraglide', paraglideApp(workload));
  // Each locale is a whole build of its own, and the others would add nothing to the German one.
  const fewer = { ...workload, cultures: ['en', SAVED_CULTURE] };
  await buildApp('paraglide-fixed', paraglideApp(fewer, { experimentalPerLocaleBuild: true }));
  await serveGermanBuild(join(GENERATED, 'paraglide-fixed/dist'));
}

/** Paraglide leaves the choice among its per-locale builds to a server. Here that choice costs it nothing. */
async function serveGermanBuild(dist) {
  const { locales } = JSON.parse(await readFile(join(dist, 'paraglide-vite-locales.json'), 'utf8'));
  await cp(join(dist, locales[SAVED_CULTURE].directory), dist, { recursive: true });
}

const clickRows = (measure, results, limit) => [
  peerTarget(`${measure}, prefixed URL`, results, 'prefixed', 'click', limit),
  peerTarget(`${measure}, plain URL`, results, 'plain', 'click', limit),
  peerTarget(`${measure}, not prerendered`, results, 'rendered', 'click', limit),
];

function targets(results) {
  const { floor, prefixed, plain, rendered, i18next } = results;
  const row = (measure, own, reference, limit, of) =>
    ratioTarget(measure, { own, reference, limit, of, unit: 'ms' });
  const bundles = Math.max(...[prefixed, plain, rendered].map(({ repeatBundles }) => repeatBundles.max));
  return [
    row('First text, cold, prefixed URL', prefixed.text, floor.text, 1.2, 'the floor'),
    peerTarget('First text, cold, plain URL', results, 'plain', 'text', 0.85),
    row('First text, not prerendered', rendered.text, i18next.text, 0.85, 'i18next'),
    row('A click works, prefixed URL', prefixed.click, i18next.click, 0.85, 'i18next'),
    row('A click works, plain URL', plain.click, i18next.click, 0.85, 'i18next'),
    row('A click works, not prerendered', rendered.click, i18next.click, 0.85, 'i18next'),
    ...clickRows('A click works', results, 1),
    peerTarget('Repeat visit, not prerendered', results, 'rendered', 'repeat', 1.05),
    row('Repeat visit, prefixed URL', prefixed.repeat, floor.repeat, 1.25, 'the floor'),
    row('Repeat visit, plain URL', plain.repeat, floor.repeat, 1.25, 'the floor'),
    { measure: 'Repeat visit, bundle requests', target: 'none', measured: bundles, holds: bundles === 0 },
  ];
}

async function measure(bench, runs, slowdown) {
  const workload = createWorkload({ cultures: CULTURES, total: 1000, shown: 200 });
  await buildApps(workload);
  return compareVisits(bench, CONTENDERS, { expected: workload.expected(SAVED_CULTURE), runs, slowdown });
}

export async function load(bench, runs = 7) {
  const visits = await measure(bench, runs);
  return { title: 'Page load', ...visits, targets: targets(visits.results) };
}

export async function loadSlowed(bench, runs = 5) {
  const { results, details } = await measure(bench, runs, 4);
  const title = 'Page load, with the processor slowed four times';
  return { title, runs, results, details, targets: clickRows('Slowed: a click works', results) };
}
