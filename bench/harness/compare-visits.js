import { kilobytes, withSpread } from '../report/figures.js';
import { interleave } from './interleave.js';
import { originsWithSavedCulture, visit } from './visit.js';

/** Has new visitors open each contender's built app, and then open it again. `slowdown` is the processor's. */
export async function compareVisits(bench, contenders, { expected, runs, slowdown }) {
  const names = Object.keys(contenders);
  const origins = {};
  for (const name of names)
    origins[name] = await originsWithSavedCulture(bench, contenders[name].app, runs + 1);
  function newVisitor(name) {
    const url = origins[name].pop() + (contenders[name].path ?? '/');
    return () => visit(bench, url, { expected, slowdown, interactive: name !== 'floor' });
  }

  // Unmeasured: the server compresses its files, and the browser loads its fonts.
  for (const name of names) await newVisitor(name)();
  const results = await interleave(names, runs, async (name) => {
    const open = newVisitor(name);
    const cold = await open();
    const again = await open();
    return { ...cold, repeat: again.text, repeatRequests: again.requests, repeatBundles: again.bundles };
  });

  const rows = names.map((name) => ({ ...contenders[name], ...results[name] }));
  return {
    runs,
    results,
    bars: rows.map(({ label, app, text, click }) => ({ label, own: app.includes('patois'), text, click })),
    details: [
      [
        '',
        'First text',
        'Last byte',
        'A click works',
        'Repeat visit',
        'Download',
        'Requests, cold and repeat',
      ],
      ...rows.map(({ label, text, lastByte, click, repeat, bytes, requests, repeatRequests }) => [
        label,
        ...[text, lastByte, click, repeat].map((time) => withSpread(time, 'ms')),
        kilobytes(bytes.median),
        `${requests.max}, ${repeatRequests.max}`,
      ]),
    ],
  };
}
