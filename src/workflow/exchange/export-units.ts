import type { Catalog, Resource } from '../../catalog/catalog.ts';
import { entriesOf, sourceEntries } from '../../catalog/checks/entries.ts';
import { describeForm, pluralForms } from '../../catalog/checks/plural-forms.ts';
import { filesInLanguage } from '../../catalog/fallback-files.ts';
import { splitPluralKey } from '../../catalog/messages/plural-keys.ts';
import { checkTranslation } from '../reading/check-translation.ts';
import { targetForms } from '../reading/plural-samples.ts';
import { readMessage } from '../reading/read-message.ts';
import type { KeyedText, Reading, Sentence } from '../reading/reading.ts';
import { writeSentence } from '../reading/write-message.ts';
import { isWaived, sourceHash, statusOf } from '../state/judge.ts';
import type { State } from '../state/state.ts';
import { isPortable, portableJson } from './portable-text.ts';
import { entryId, partId, printStamp, textId } from './stamp.ts';
import { type Outgoing, type OutgoingUnit, type UnitState, unitName } from './unit.ts';

export interface ExportOptions {
  /** Leaves out each message that is translated, current, reviewed and without findings. */
  needsWork?: boolean;
  /** All, unless some are named. */
  resources?: readonly string[];
}

interface Scope {
  catalog: Catalog;
  state: State;
  resource: Resource;
  culture: string;
}

/** A message as it stands in the culture. */
interface Standing {
  reading: Reading;
  own: readonly KeyedText[];
  /** What a parent culture says, if the culture itself says nothing. */
  inherited: readonly KeyedText[];
  findings: readonly string[];
}

const textAt = (texts: readonly KeyedText[], key: string) => texts.find((each) => each.key === key)?.text;

function hintFor({ key, form, branches }: Sentence, culture: string): string | undefined {
  function numbers(label: string, ordinal: boolean): string {
    const counts = pluralForms(culture, ordinal).get(label as Intl.LDMLPluralRule);
    const rare = targetForms(culture, culture, ordinal).find((each) => each.form === label)?.samples;
    return describeForm(label, counts ?? rare ?? [0]);
  }
  const cases = branches.map(({ argument, head, label, sample }) => {
    if (sample === undefined || label.startsWith('=')) return `${argument} is ${label.replace(/^=/, '')}`;
    return `${head.includes('offset:') ? '#' : argument} is ${numbers(label, head.includes(', selectordinal,'))}`;
  });
  if (form) cases.unshift(`count is ${numbers(form, !!splitPluralKey(key)?.ordinal)}`);
  return cases.length > 0 ? `Used when ${cases.join(' and ')}.` : undefined;
}

function stateOf({ catalog, state, resource, culture }: Scope, standing: Standing, key: string): UnitState {
  if (!textAt(standing.own, key)) return standing.inherited.length > 0 ? 'inherited' : 'missing';
  const { outdated, unreviewed } = statusOf(catalog, state, { resource: resource.name, culture, key });
  if (outdated) return 'outdated';
  if (unreviewed) return 'unreviewed';
  return standing.findings.length > 0 ? 'faulty' : 'translated';
}

function notesFor({ reading, inherited, findings }: Standing, key: string, state: UnitState): string[] {
  const parent = textAt(inherited, key);
  return [
    reading.comment,
    state === 'outdated' && 'The source has changed since this was translated.',
    state === 'unreviewed' && 'Translated by machine, and not yet reviewed.',
    parent && `Leave it empty to keep: ${parent}`,
    reading.problem && `Keep the ICU syntax. The message is shown whole because ${reading.problem}.`,
    ...findings,
  ].filter((note) => typeof note === 'string');
}

function unitsOf(scope: Scope, standing: Standing): OutgoingUnit[] {
  const { catalog, resource, culture } = scope;
  const { reading, own } = standing;
  const { sentences } = reading;
  const plainKeys = readMessage(catalog, resource.name, reading.key, culture)?.sentences.map(
    ({ key }) => key,
  );
  const cardinals = targetForms(catalog.defaultCulture, culture, false).map(({ form }) => form);
  const isSimple = sentences.every(({ key, branches }) => !branches.length && !splitPluralKey(key)?.ordinal);

  return sentences.map((sentence, index) => {
    const { key, form, pieces, translation, branches } = sentence;
    const name = unitName(sentence);
    const text = textAt(own, key) ?? '';
    const written = translation && writeSentence(reading, sentence, translation);
    const isExact =
      written === text && !!text.trim() && isPortable(text) && !reading.problem && plainKeys?.includes(key);
    const isFirst = sentences[index - 1]?.key !== key;
    const state = stateOf(scope, standing, key);
    return {
      resource: resource.name,
      name,
      stamp: printStamp({
        culture,
        entry: entryId(resource.name, reading.key),
        part: partId(name),
        source: sourceHash(catalog, resource, key),
        text: textId(text),
      }),
      source: { pieces, text: writeSentence(reading, sentence, pieces) },
      target: translation && { pieces: translation, text: branches.length > 0 ? (written ?? '') : text },
      state,
      notes: notesFor(standing, key, state),
      hint: hintFor(sentence, culture),
      original: text && isFirst && !isExact ? portableJson(text) : undefined,
      plural: form && isSimple && cardinals.includes(form) ? { stem: reading.key, form } : undefined,
    };
  });
}

/** A lacking form is a finding, so a message with any text of its own needs work only if it has one. */
function needsWork({ own, findings }: Standing, units: readonly OutgoingUnit[]): boolean {
  if (own.length === 0) return units.some(({ state }) => state === 'missing');
  return findings.length > 0 || units.some(({ state }) => state === 'outdated' || state === 'unreviewed');
}

function exportResource(scope: Scope, options: ExportOptions): OutgoingUnit[] {
  const { catalog, state, resource, culture } = scope;
  const file = resource.files.get(culture);
  const available = entriesOf(resource, filesInLanguage(catalog, resource, culture));
  return [...sourceEntries(catalog, resource).keys()].flatMap((key) => {
    const forms = (available.get(key) ?? []).filter(({ text }) => text);
    const own = forms.filter((form) => form.file === file);
    const reading = readMessage(catalog, resource.name, key, culture, own);
    if (!reading) return [];
    const isChecked = own.length > 0 && !isWaived(catalog, state, { resource: resource.name, culture, key });
    const faults = isChecked ? checkTranslation(catalog, resource.name, culture, forms) : [];
    const findings = faults.map(({ cause, fix }) => `${cause}. ${fix}.`);
    const standing = { reading, own, inherited: own.length > 0 ? [] : forms, findings };
    const units = unitsOf(scope, standing);
    return !options.needsWork || needsWork(standing, units) ? units : [];
  });
}

/** What a translator into `culture` is sent: a unit for each sentence of each message that has a source text. */
export function exportUnits(
  catalog: Catalog,
  state: State,
  culture: string,
  options: ExportOptions = {},
): Outgoing {
  const units = [...catalog.resources.values()]
    .filter(({ sourceCulture }) => sourceCulture !== culture)
    .filter(({ name }) => !options.resources?.length || options.resources.includes(name))
    .flatMap((resource) => exportResource({ catalog, state, resource, culture }, options));
  return { sourceCulture: catalog.defaultCulture, culture, units };
}
