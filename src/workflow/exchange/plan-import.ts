import type { Catalog } from '../../catalog/catalog.ts';
import { CatalogError, type Problem, quote } from '../../catalog/catalog-error.ts';
import { filesInLanguage } from '../../catalog/fallback-files.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { checkTranslation } from '../reading/check-translation.ts';
import type { KeyedText } from '../reading/reading.ts';
import { recordOf, sourceHash, statusOf, writtenKeys } from '../state/judge.ts';
import { type State, UNCONFIRMED } from '../state/state.ts';
import type { Translation } from '../state/write-translations.ts';
import { createPlacer, type Entry, type PlacedUnit } from './place-units.ts';
import { Refusal } from './read-answer.ts';
import { type Returned, rebuildMessage } from './rebuild-message.ts';
import { textId } from './stamp.ts';
import { type IncomingUnit, isUntranslated, rawText } from './unit.ts';
import { chooseCulture, cultureOf } from './unit-culture.ts';

export interface ImportOptions {
  /** In place of what the files say, or the one to take if they hold several. */
  culture?: string | undefined;
  /** Replaces a text that has changed since the export, or may have. */
  force?: boolean;
}

export interface Outcome {
  /** `kept` was changed in the folder and not by the translator. */
  kind: 'added' | 'changed' | 'accepted' | 'unchanged' | 'kept';
  culture: string;
  resource: string;
  key: string;
  /** Its source has changed since the export. */
  outdated: boolean;
}

export interface ImportPlan {
  /** To hand to `writeTranslations`. */
  translations: Translation[];
  outcomes: Outcome[];
  /** Each names a text that is not taken. */
  refused: Problem[];
  warnings: Problem[];
}

interface Scope {
  catalog: Catalog;
  state: State;
  options: ImportOptions;
  entry: Entry;
  culture: string;
  current: readonly KeyedText[];
}

interface Verdict {
  returned: Returned;
  kind: Outcome['kind'];
}

function problemAt(unit: IncomingUnit, cause: string, fix: string): Problem {
  const name = (unit.name || rawText(unit.source ?? '') || unit.stamp) + (unit.form ? `_${unit.form}` : '');
  return { file: unit.file, line: unit.line, cause: `${quote(name)} ${cause}`, fix };
}

const placeOf = ({ entry, culture }: Scope, key: string) => ({ resource: entry.resource.name, culture, key });
const says = ({ units }: Returned, progress: IncomingUnit['progress']) =>
  units.map((unit) => unit.progress === progress);

function judge(scope: Scope, returned: Returned): Verdict | Refusal {
  const { key, text, units } = returned;
  const [unit] = units;
  if (!text) return { returned, kind: 'unchanged' };
  const present = scope.current.find((each) => each.key === key)?.text;
  if (!present) return { returned, kind: 'added' };
  if (textId(text) === textId(present)) {
    const { outdated, unreviewed } = statusOf(scope.catalog, scope.state, placeOf(scope, key));
    const isCurrent = returned.source === sourceHash(scope.catalog, scope.entry.resource, key);
    const isConfirmed = says(returned, 'done').every(Boolean) && unit.sent?.text === textId(present);
    const isAccepted = isConfirmed && (unreviewed || (outdated && isCurrent));
    return { returned, kind: isAccepted ? 'accepted' : 'unchanged' };
  }
  if (unit.sent?.text === textId(text)) return { returned, kind: 'kept' };
  if (scope.options.force || units.every(({ sent }) => sent?.text === textId(present)))
    return { returned, kind: 'changed' };
  const why = unit.sent
    ? 'has changed since the export'
    : 'has another translation, and no stamp tells which is newer';
  return new Refusal(
    unit,
    `${why}: ${quote(present)} stays, and not ${quote(text)}`,
    'Pass --force to replace it',
  );
}

const isWritten = ({ kind }: Verdict) => kind === 'added' || kind === 'changed';

function textsIn({ resource, key }: Entry, culture: string): KeyedText[] {
  const messages = resource.files.get(culture)?.messages;
  return writtenKeys(resource, culture, key).flatMap((each) => messages?.get(each) ?? []);
}

/** The findings that the new texts bring. What was wrong with the message before does not hold them up. */
function newFindings({ catalog, entry, culture }: Scope, written: readonly Returned[]) {
  // A parent culture may serve the other forms.
  const current = filesInLanguage(catalog, entry.resource, culture).flatMap((file) =>
    textsIn(entry, file.culture),
  );
  const check = (texts: readonly KeyedText[]) =>
    checkTranslation(catalog, entry.resource.name, culture, texts);
  const old = check(current);
  const kept = current.filter(({ key }) => !written.some((each) => each.key === key));
  return check([...written, ...kept]).flatMap((fault) => {
    const own = written.find(({ key }) => key === fault.key);
    const isOld = !own && old.some(({ key, kind }) => key === fault.key && kind === fault.kind);
    const unit = (own ?? written[0])?.units[0];
    return unit && !isOld ? { ...fault, file: unit.file, line: unit.line } : [];
  });
}

function translationFor(scope: Scope, verdict: Verdict, outdated: boolean): Translation | undefined {
  const { catalog, state, entry, culture, current } = scope;
  const { key, text, source } = verdict.returned;
  const place = placeOf(scope, key);
  if (isWritten(verdict)) {
    // A flag that the export set, and the translator forgot to clear, does not make their text a guess.
    const status = statusOf(catalog, state, { ...place, key: entry.key });
    const wasFlagged =
      status.outdated ||
      status.unreviewed ||
      checkTranslation(catalog, place.resource, culture, current).length > 0;
    const isGuess = !wasFlagged && says(verdict.returned, 'doubtful').some(Boolean);
    return { ...place, text, source, engine: isGuess ? UNCONFIRMED : undefined };
  }
  // A text with no record would pass for current, though its source has changed.
  const isUnrecorded = verdict.kind === 'unchanged' && outdated && !recordOf(catalog, state, place);
  return verdict.kind === 'accepted' || isUnrecorded ? { ...place, source } : undefined;
}

function planMessage(scope: Scope, units: readonly PlacedUnit[], plan: ImportPlan): void {
  const { catalog, entry, culture, current } = scope;
  const verdicts: Verdict[] = [];
  for (const returned of rebuildMessage(catalog, entry, culture, current, units)) {
    const verdict = returned instanceof Refusal ? returned : judge(scope, returned);
    if (verdict instanceof Refusal) plan.refused.push(problemAt(verdict.unit, verdict.message, verdict.fix));
    else if (verdict.returned.text) verdicts.push(verdict);
  }
  const written = verdicts.filter(isWritten).map(({ returned }) => returned);
  const findings = written.length > 0 ? newFindings(scope, written) : [];
  const errors = findings.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    plan.refused.push(...errors);
    return;
  }
  plan.warnings.push(...findings);
  for (const verdict of verdicts) {
    const { key, source } = verdict.returned;
    const outdated = verdict.kind !== 'kept' && source !== sourceHash(catalog, entry.resource, key);
    const translation = translationFor(scope, verdict, outdated);
    if (translation) plan.translations.push(translation);
    plan.outcomes.push({ ...placeOf(scope, key), kind: verdict.kind, outdated: outdated && !!translation });
  }
}

/** Some tools fill each untranslated target with its source. */
const isCopy = ({ progress, source = '', target }: IncomingUnit) =>
  progress === 'untouched' && rawText(target) === rawText(source);

function targetCulture(unit: PlacedUnit, catalog: Catalog, options: ImportOptions): string {
  const culture = options.culture ?? cultureOf(unit, catalog);
  if (culture !== catalog.defaultCulture && culture !== unit.entry.resource.sourceCulture) return culture;
  const cause = `The translations are said to be in ${culture}, which is the source language`;
  throw new CatalogError([{ file: unit.file, cause, fix: 'Name their language with --culture' }]);
}

/** What importing `units` would do. It throws a `CatalogError` for a file whose culture is not clear. */
export function planImport(
  catalog: Catalog,
  state: State,
  units: readonly IncomingUnit[],
  options: ImportOptions = {},
): ImportPlan {
  const { chosen, passedOver } = chooseCulture(units, options.culture);
  const plan: ImportPlan = { translations: [], outcomes: [], refused: [], warnings: passedOver };
  const place = createPlacer(catalog);
  const placed: PlacedUnit[] = [];
  // An empty unit may still carry the original of its message's other cases.
  for (const unit of chosen.filter((each) => each.original || !isUntranslated(each))) {
    const found = place(unit);
    if (isCopy(unit)) {
      plan.warnings.push(
        problemAt(unit, 'repeats its source and is marked untranslated', 'Mark it translated if it is'),
      );
    } else if (found === 'unknown') {
      plan.refused.push(problemAt(unit, 'is no message of the source', 'Mend its name, or leave it out'));
    } else if (found === 'ambiguous') {
      plan.refused.push(problemAt(unit, 'fits several messages', 'Name it as Resource:key'));
    } else placed.push(found);
  }
  for (const [culture, ofCulture] of groupBy(placed, (unit) => targetCulture(unit, catalog, options))) {
    for (const [entry, own] of groupBy(ofCulture, (unit) => unit.entry)) {
      const current = textsIn(entry, culture);
      planMessage({ catalog, state, options, entry, culture, current }, own, plan);
    }
  }
  return plan;
}
