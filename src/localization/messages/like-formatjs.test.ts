import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { embeddedResource, loadLocalizer } from 'patois';
import { createTestHost } from 'patois/testing';
import { expect, test } from 'vitest';
import { outlineMessage } from '../../catalog/messages/outline-message.ts';

async function icu(text, { culture = 'en', format = culture } = {}) {
  const resources = { R: embeddedResource({ [culture]: { a: text } }, { syntax: 'icu' }) };
  const host = createTestHost({ resources, culture: { default: culture } });
  const t = await loadLocalizer(host, 'R');
  host.culture.setFormat(format);
  return (values?, options?) => t('a', values, options);
}

const literals = fc.constantFrom(
  ...[
    ' ',
    'word',
    "it's ",
    "''",
    "'{'x'}' ",
    "'{a''b}' ",
    " '<b>' ",
    "'#' ",
    '#',
    '<b>',
    '</b>',
    '$t(a)',
    '日本',
  ],
);
const printed = fc.constantFrom(
  '{name}',
  '{ n }',
  '{n, number}',
  '{n, number, integer}',
  '{m, number, percent}',
  '{n, number, ::currency/EUR}',
  '{m, number, ::compact-short}',
  '{n, number, ::scale/100 .0}',
  '{when, date}',
  '{when, date, short}',
  '{when, date, full}',
  '{when, date, ::yMMMd}',
  '{when, time}',
  '{when, time, short}',
  '{when, time, ::jmm}',
);

const { message } = fc.letrec((tie) => {
  const cases = (labels) =>
    fc
      .subarray(labels)
      .chain((some) =>
        fc.tuple(
          ...[...some, 'other'].map((label) => tie('message').map((text) => `${label} {${label}:${text}}`)),
        ),
      )
      .map((written) => written.join(' '));
  const head = fc.constantFrom('n, plural,', 'm, plural, offset:1', 'n, selectordinal,');
  const plural = fc
    .tuple(head, cases(['=0', 'one', 'two', 'few']))
    .map(([start, rest]) => `{${start} ${rest}}`);
  const select = cases(['f', 'true', '1']).map((rest) => `{kind, select, ${rest}}`);
  const piece = fc.oneof(
    { maxDepth: 2, depthIdentifier: 'choices' },
    fc.oneof(literals, printed),
    plural,
    select,
  );
  return { message: fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join('')) };
});

const numbers = fc.constantFrom(0, 1, 2, 3, 11, 22, 1.5, -1, 1_234_567);
const values = fc.record({
  n: numbers,
  m: numbers,
  name: fc.constantFrom('Ada', '{n}', "'", '#', ''),
  kind: fc.constantFrom('f', 'x', true, 1, 'constructor'),
  when: fc.constantFrom(new Date('2031-05-06T19:45Z'), 0),
});

test('generated messages read as in intl-messageformat', async () => {
  const cultures = fc.constantFrom('en', 'en-GB', 'fr', 'ru', 'ar-EG', 'ja');
  const calls = fc.array(values, { minLength: 5, maxLength: 5 });
  const property = fc.asyncProperty(cultures, message, calls, async (culture, body, list) => {
    const text = `»${body}`;
    const reference = new IntlMessageFormat(text, culture, undefined, { ignoreTag: true });
    const format = await icu(text, { culture });
    for (const given of list) expect(format(given)).toBe(reference.format(given));
  });
  await fc.assert(property, { seed: 11, numRuns: 300 });
});

test.each([
  ["Ouvrez l'<b>atelier de {name}</b>.", "Ouvrez l'<b>atelier de Ada</b>."],
  ["{n, plural, one {l'<b>ami de {name}</b>} other {les amis}}", "l'<b>ami de Ada</b>"],
  ["<i>d'</i>{name} et l'<0>autre</0> qu'<br/>il", "<i>d'</i>Ada et l'<0>autre</0> qu'<br/>il"],
  ["l''<b>{name}</b>", "l'<b>Ada</b>"],
  ["Write '<b>' for {name}", 'Write <b> for Ada'],
  ["用'<b>'标记{name}", '用<b>标记Ada'],
  ["'{x} y'<b>{name}</b>", '{x} y<b>Ada</b>'],
])('reads the apostrophes of %s, as the checks do', async (text, expected) => {
  expect((await icu(text))({ name: 'Ada', n: 1 })).toBe(expected);
  expect(outlineMessage(text, 'icu').placeholders.map(({ name }) => name)).toContain('name');
});

const EVENING = new Date(2031, 4, 6, 19, 45);

test.each([
  ['en-GB', '19:45'],
  ['en-US', '7:45 PM'],
])("takes a skeleton's hour cycle from the format culture %s", async (format, expected) => {
  const text = '{when, time, ::jmm}';
  expect((await icu(text, { format }))({ when: EVENING }).replace(/\s/, ' ')).toBe(expected);
  expect(outlineMessage(text, 'icu').error).toBeUndefined();
});

test('gives each argument its own formatParams', async () => {
  const format = await icu('{a, time, short} {b, time, short} {n, number, currency}', { format: 'en-GB' });
  const formatParams = { a: { timeZone: 'Asia/Tokyo' }, b: { timeZone: 'UTC' }, n: { currency: 'EUR' } };
  expect(format({ a: 3.6e7, b: 3.6e7, n: 5 }, { formatParams })).toBe('19:00 10:00 €5.00');
});

test('prints a message as written when a formatted value is missing, and not as today', async () => {
  expect((await icu('Due {day, date}'))({ day: undefined })).toBe('Due {day, date}');
});
