import { ratioTarget } from './figures.js';

/** Those that find the visitor's culture at a plain URL on a static host. */
const PEERS = { i18next: 'i18next', lingui: 'Lingui', paraglide: 'Paraglide' };

/** A row for one contender's time against the fastest peer's. With no `limit`, it is only reported. */
export function peerTarget(measure, results, name, time, limit) {
  const [fastest] = Object.keys(PEERS).toSorted((a, b) => results[a][time].median - results[b][time].median);
  const of = `the fastest peer (${PEERS[fastest]})`;
  const row = ratioTarget(measure, {
    own: results[name][time],
    reference: results[fastest][time],
    limit,
    of,
    unit: 'ms',
  });
  return limit ? row : { ...row, target: `reported, against ${of}`, holds: undefined };
}
