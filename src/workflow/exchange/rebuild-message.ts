import type { Catalog } from '../../catalog/catalog.ts';
import { sourcesFor } from '../../catalog/checks/entries.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { PLURAL_FORMS } from '../../catalog/messages/plural-keys.ts';
import { sameLanguage } from '../../localization/cultures/culture-chain.ts';
import { canonicalTag } from '../../localization/cultures/culture-tag.ts';
import { attempt } from '../../runtime/platform.ts';
import { readMessage } from '../reading/read-message.ts';
import type { KeyedText, Reading, Sentence } from '../reading/reading.ts';
import { joinSentences, writeSentence } from '../reading/write-message.ts';
import { hashText } from '../state/hash-text.ts';
import { sourceHash } from '../state/judge.ts';
import { type Entry, looseName, type PlacedUnit } from './place-units.ts';
import { foldText, fromPortable } from './portable-text.ts';
import { checkCase, Refusal, readAnswer } from './read-answer.ts';
import { partId, textId } from './stamp.ts';
import { isUntranslated, rawText, unitName } from './unit.ts';

/** The text that came back for one key. */
export interface Returned extends KeyedText {
  units: readonly [PlacedUnit, ...PlacedUnit[]];
  /** The hash of the source that it was translated from. */
  source: string;
}

interface Scope {
  catalog: Catalog;
  entry: Entry;
  reading: Reading;
  /** The texts as they were exported, as far as that is known, and else as they are. */
  base: ReadonlyMap<string, string>;
}

/** A unit and its sentence. Another tool's unit may hold all the cases of an ICU message, and is `whole`. */
interface Match {
  unit: PlacedUnit;
  sentence: Sentence;
  whole: boolean;
}

/** A unit's original counts only if it is the text that the stamp was made from, and in the language at hand. */
function originalsOf(
  { key: stem }: Entry,
  culture: string,
  units: readonly PlacedUnit[],
): [string, string][] {
  return units.flatMap(({ original, sent, name = '', form }): [string, string][] => {
    const text = original && attempt((): unknown => JSON.parse(original));
    if (typeof text !== 'string' || textId(text) !== sent?.text) return [];
    if (!sameLanguage(canonicalTag(sent.culture) ?? culture, culture)) return [];
    const suffix =
      form ?? PLURAL_FORMS.find((each) => looseName(name).startsWith(looseName(`${stem}_${each}`)));
    return [[suffix ? `${stem}_${suffix}` : stem, text]];
  });
}

function findMatch(unit: PlacedUnit, { key, sentences }: Reading): Match {
  const { name = '', form, sent } = unit;
  function isIt(sentence: Sentence): boolean {
    const { branches } = sentence;
    if (form)
      return branches.length === 0
        ? sentence.form === form
        : branches.length === 1 && branches[0]?.label === form;
    return name
      ? looseName(name) === looseName(unitName(sentence))
      : sent?.part === partId(unitName(sentence));
  }
  const sentence = sentences.find(isIt);
  if (sentence) return { unit, sentence, whole: false };
  const [first] = sentences;
  const isOneText = !form && sentences.every((each) => each.key === key);
  const isForeign = !sent && !name.startsWith(`${key}[`) && !name.startsWith(`${key}_`);
  if (first && isOneText && isForeign) return { unit, sentence: first, whole: true };
  throw new Refusal(unit, 'is not a form or case that the message has now', 'Export it again');
}

/** With no stamp to tell, the file's source is compared with today's. */
function sourceOf({ catalog, entry, reading }: Scope, { unit, sentence }: Match): string {
  if (unit.sent) return unit.sent.source;
  const today = sourceHash(catalog, entry.resource, sentence.key);
  const { source = '' } = unit;
  const isLegible = typeof source === 'string' || source.every((piece) => rawText([piece]));
  const stated = foldText(rawText(source));
  const known = [
    '',
    entry.key,
    ...sourcesFor(catalog, entry.resource, entry.key).map(({ text }) => text),
    ...reading.sentences.flatMap((each) => [rawText(each.pieces), writeSentence(reading, each, each.pieces)]),
  ];
  return !isLegible || known.some((text) => foldText(text) === stated) ? today : hashText(stated);
}

/** A code page has `?` for each character that it lacks. */
function lostCharacters(text: string, before: string): boolean {
  if (text.includes('\uFFFD') && !foldText(before).includes('\uFFFD')) return true;
  const blur = (each: string) => each.replace(/[?\P{ASCII}]+/gu, '?');
  const marks = (each: string) => each.split(/[?？؟]/).length;
  return marks(text) > marks(before) && blur(text) === blur(before);
}

/** A code page may also have the nearest character for one that it lacks, such as `l` for `ł`. */
function lostAccents(text: string, before: string): boolean {
  const [now, then] = [[...foldText(text)], [...foldText(before)]];
  const isPlainer = (each: string, index: number) => each < '\x80' && (then[index] ?? '') >= '\x80';
  return (
    now.length === then.length && now.every((each, index) => each === then[index] || isPlainer(each, index))
  );
}

/** What a unit says of its sentence, or nothing if that is what was exported. */
function changedText(
  { reading, base }: Scope,
  { unit, sentence, whole }: Match,
  isCurrent: boolean,
): string | undefined {
  if (isUntranslated(unit)) return undefined;
  const { key, branches, translation, pieces } = sentence;
  const isCase = branches.length > 0 && !whole;
  const written = translation ? writeSentence(reading, sentence, translation) : '';
  const before = isCase ? written : (base.get(key) ?? '');
  if (unit.fault && foldText(rawText(unit.target)) !== foldText(before)) {
    throw new Refusal(unit, unit.fault.cause, unit.fault.fix);
  }
  const holdsAllCases = branches.length > 0 && whole;
  const text = holdsAllCases
    ? fromPortable(rawText(unit.target), before)
    : readAnswer(unit, reading, sentence, isCurrent);
  // Pieces are escaped anew, which need not be the way in which the file had them.
  const exported = typeof unit.target === 'string' || holdsAllCases ? [before] : [before, written];
  if (exported.map(foldText).includes(foldText(text))) return undefined;
  const isDamaged = lostCharacters(text, before) || (unit.inCodePage && lostAccents(text, before));
  if (isDamaged && !foldText(rawText(pieces)).includes('\uFFFD')) {
    throw new Refusal(
      unit,
      'has lost characters to an encoding',
      'Save the file as UTF-8, or a sheet as .xlsx',
    );
  }
  if (isCase) checkCase(unit, text, sentence);
  return text;
}

/** Two files may hold the same unit. One that changes it wins over one that does not. */
function agreedText(scope: Scope, matches: readonly Match[], isCurrent: boolean): string | undefined {
  const answers = matches.map((match) => ({ unit: match.unit, text: changedText(scope, match, isCurrent) }));
  const [first, ...others] = answers.filter(({ text }) => text !== undefined);
  const rival = others.find(({ text }) => text !== first?.text);
  if (rival) throw new Refusal(rival.unit, 'is there twice, with different texts', 'Remove one');
  return first?.text;
}

function rebuildKey(scope: Scope, key: string, first: Match, matches: readonly Match[]): Returned {
  const { catalog, entry, reading, base } = scope;
  const today = sourceHash(catalog, entry.resource, key);
  const source = matches.map((match) => sourceOf(scope, match)).find((hash) => hash !== today) ?? today;
  const returned = { key, source, units: [first.unit, ...matches.slice(1).map(({ unit }) => unit)] as const };
  const bySentence = groupBy(matches, ({ sentence }) => sentence);
  const changes = reading.sentences.map((each) =>
    agreedText(scope, bySentence.get(each) ?? [], source === today),
  );
  const change = changes.find((text) => text !== undefined);
  const isCleared = matches.every(({ unit }) => !rawText(unit.target) && isUntranslated(unit));
  if (change === undefined) return { ...returned, text: isCleared ? '' : (base.get(key) ?? '') };
  if (first.whole || first.sentence.branches.length === 0) return { ...returned, text: change };

  const texts = reading.sentences.map((sentence, index) => {
    if (sentence.key !== key) return undefined;
    const kept = sentence.translation ?? (sentence.pieces.length === 0 ? [] : undefined);
    const text = changes[index] ?? (kept && writeSentence(reading, sentence, kept));
    if (text !== undefined || sentence.optional) return text;
    throw new Refusal(
      first.unit,
      `came without ${unitName(sentence)}`,
      'Translate every case of the message',
    );
  });
  return { ...returned, text: joinSentences(reading, texts)[0]?.text ?? '' };
}

/** Runs `work`, and gives a refusal in place of throwing it. */
function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The texts that the units of one message make up. A text whose units are all unchanged is so to the letter. */
export function rebuildMessage(
  catalog: Catalog,
  entry: Entry,
  culture: string,
  current: readonly KeyedText[],
  units: readonly PlacedUnit[],
): (Returned | Refusal)[] {
  const base = new Map([
    ...current.map(({ key, text }) => [key, text] as const),
    ...originalsOf(entry, culture, units),
  ]);
  const existing = Array.from(base, ([key, text]) => ({ key, text }));
  const reading = readMessage(catalog, entry.resource.name, entry.key, culture, existing);
  if (!reading)
    return units.map((unit) => new Refusal(unit, 'has no source text', 'Write it, and import again'));
  const found = units.map((unit) => orRefusal(() => findMatch(unit, reading)));
  const matches = found.filter((each): each is Match => !(each instanceof Refusal));
  const rebuilt = [...groupBy(matches, ({ sentence }) => sentence.key)].flatMap(([key, own]) => {
    const [first] = own;
    return first ? orRefusal(() => rebuildKey({ catalog, entry, reading, base }, key, first, own)) : [];
  });
  return [...found.filter((each) => each instanceof Refusal), ...rebuilt];
}
