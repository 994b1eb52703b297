const WIDTH = 800;
const LEFT = 270;
const PLOT = 460;
const TOP = 84;
const HEADING = 34;
const ROW = 40;
const BAR = 14;
const INK = '#1f2328';
const GRID = '#d8dee4';
const FILLS = { text: { own: '#8ec2f5', other: '#c3c9d0' }, click: { own: '#0b6bcb', other: '#6e7781' } };

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

function legend() {
  return [
    ['text', 'First localized text', 20],
    ['click', 'A click works', 190],
  ].flatMap(([time, label, x]) => [
    `<rect x="${x}" y="62" width="12" height="12" fill="${FILLS[time].own}"/>`,
    text(x + 18, 73, label),
  ]);
}

/** Two bars, with their quartiles. `x` places a time. */
function contender({ label, own, ...times }, top, x) {
  const weight = `font-weight="${own ? 700 : 400}"`;
  const bars = ['text', 'click'].flatMap((name, index) => {
    if (!times[name]) return [];
    const { median, low, high } = times[name];
    const y = top + 4 + index * (BAR + 1);
    return [
      `<rect x="${LEFT}" y="${y}" width="${x(median) - LEFT}" height="${BAR}" fill="${FILLS[name][own ? 'own' : 'other']}"/>`,
      `<path d="M${x(low)} ${y + 4}v6m0-3H${x(high)}m0-3v6" fill="none" stroke="${INK}"/>`,
      text(x(high) + 8, y + 11, `${Math.round(median)} ms`, `font-size="12" ${weight}`),
    ];
  });
  return [text(LEFT - 10, top + 23, label, `text-anchor="end" ${weight}`), ...bars];
}

const slowestTime = (bar) => bar.click ?? bar.text;

/**
 * A group of bars for each `{ title, bars }`. An image cannot tell which theme the page around it has, so it
 * brings its own background.
 */
export function chart(groups) {
  const longest = Math.max(...groups.flatMap(({ bars }) => bars.map((bar) => slowestTime(bar).high)));
  const step = 100 * Math.ceil(longest / 600);
  const steps = Math.ceil(longest / step);
  const x = (ms) => Math.round(LEFT + (ms / (steps * step)) * PLOT);

  const rows = [];
  let bottom = TOP;
  for (const { title, bars } of groups) {
    rows.push(text(20, bottom + 24, title, 'font-size="14" font-weight="700"'));
    bottom += HEADING;
    for (const bar of bars.toSorted((a, b) => slowestTime(a).median - slowestTime(b).median)) {
      rows.push(...contender(bar, bottom, x));
      bottom += ROW;
    }
  }
  const height = bottom + 36;
  const grid = Array.from({ length: steps + 1 }, (_, index) => [
    `<path d="M${x(index * step)} ${TOP}V${bottom}" stroke="${GRID}"/>`,
    text(x(index * step), bottom + 18, index * step, 'text-anchor="middle" font-size="12"'),
  ]);
  const title = 'A cold visit: time to first text, and to a working click';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="${INK}">`,
    `<title>${title}</title>`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" fill="#fff" stroke="${GRID}"/>`,
    text(20, 30, title, 'font-size="16" font-weight="700"'),
    text(
      20,
      50,
      'Medians and quartiles in milliseconds, at 150 ms round trip and 1.6 Mbit/s. Shorter is better.',
    ),
    ...legend(),
    ...grid.flat(),
    ...rows,
    '</svg>\n',
  ].join('\n');
}
