import { groupBy } from '../../../catalog/group-by.ts';
import { targetForms } from '../../reading/plural-samples.ts';
import { pictureOf, toPortable } from '../portable-text.ts';
import { needsReview, notesOf, type Outgoing, type OutgoingUnit } from '../unit.ts';
import { writePluralRule } from './write-plural-rule.ts';

/** The lines of a field. A text of several lines gets one for each, as gettext writes it. */
function field(keyword: string, text: string): string[] {
  const lines = toPortable(text)
    .split(/(?<=\n)/)
    .map((line) => JSON.stringify(line));
  return lines.length > 1 ? [`${keyword} ""`, ...lines] : [`${keyword} ${lines[0]}`];
}

/** gettext rejects an entry whose texts do not agree on a line break at either end. Such a break is shown as ␊. */
function createEdgeFixer(sources: readonly string[], targets: readonly string[]): (text: string) => string {
  const texts = [...sources, ...(targets.some(Boolean) ? targets : [])].map(toPortable);
  const agree = [/^\n/, /\n$/].every((edge) => new Set(texts.map((text) => edge.test(text))).size === 1);
  return (text) => (agree ? text : toPortable(text).replace(/^\n|\n$/g, pictureOf));
}

function comments(units: readonly OutgoingUnit[]): string[] {
  const notes = [...new Set(units.flatMap(({ notes }) => notes))];
  const hints = units.flatMap((unit, index) =>
    notesOf({ ...unit, notes: [] }).map((hint) => (unit.plural ? `Form ${index}: ${hint}` : hint)),
  );
  const carried = units.flatMap(({ stamp, original, plural }) => {
    const form = plural ? ` ${plural.form}` : '';
    return [`patois-stamp${form}: ${stamp}`, ...(original ? [`patois-original${form}: ${original}`] : [])];
  });
  return [...notes, ...hints, ...carried]
    .flatMap((note) => toPortable(note).split('\n'))
    .map((line) => `#. ${line}`);
}

/** One unit, or the forms of one plural. */
function entry(units: readonly OutgoingUnit[]): string[] {
  const [first] = units;
  if (!first) return [];
  const sourceOf = (form: string) => units.find(({ plural }) => plural?.form === form)?.source.text;
  const general = sourceOf('other') ?? first.source.text;
  const singular = sourceOf('one') ?? general;
  const targets = units.map(({ target }) => target?.text ?? '');
  const fix = createEdgeFixer([singular, general], targets);
  const texts = first.plural
    ? [
        field('msgid_plural', fix(general)),
        ...targets.map((text, index) => field(`msgstr[${index}]`, fix(text))),
      ]
    : targets.map((text) => field('msgstr', fix(text)));
  return [
    ...comments(units),
    ...(units.some(({ state }) => needsReview(state)) ? ['#, fuzzy'] : []),
    ...field('msgctxt', `${first.resource}:${first.plural?.stem ?? first.name}`),
    ...field('msgid', fix(singular)),
    ...texts.flat(),
  ];
}

function header({ sourceCulture, culture }: Outgoing): string[] {
  const forms = targetForms(sourceCulture, culture, false).map(({ form }) => form);
  const fields = {
    'Project-Id-Version': 'Patois',
    // Left for the translator's tool to fill in, so that the same texts always give the same file.
    'PO-Revision-Date': '',
    'Last-Translator': '',
    'Language-Team': '',
    Language: culture.replaceAll('-', '_'),
    'MIME-Version': '1.0',
    'Content-Type': 'text/plain; charset=UTF-8',
    'Content-Transfer-Encoding': '8bit',
    'Plural-Forms': writePluralRule(culture, forms),
    'X-Source-Language': sourceCulture.replaceAll('-', '_'),
  };
  const text = Object.entries(fields).map(([name, value]) => `${name}: ${value}\n`);
  return [...field('msgid', ''), ...field('msgstr', text.join(''))];
}

/** gettext has one rule for a file, so ordinals, a `_zero` key and ICU cases are entries of their own. */
export function writePo(outgoing: Outgoing): string {
  const entries = groupBy(outgoing.units, (unit) =>
    unit.plural ? JSON.stringify([unit.resource, unit.plural.stem]) : unit,
  );
  return [header(outgoing), ...Array.from(entries.values(), entry)]
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
