import { pluralForms } from '../../catalog/checks/plural-forms.ts';
import { PLURAL_FORMS } from '../../catalog/messages/plural-keys.ts';
import { intl } from '../../localization/formats/intl-cache.ts';

export interface TargetForm {
  form: Intl.LDMLPluralRule;
  /** Numbers that select it, the most natural example first. */
  samples: readonly number[];
  /** Only fractions or millions select it. */
  rare: boolean;
}

/** Between them, these reach every form that no everyday whole number does. */
const RARE_SAMPLES = [1.5, 1_000_000, 0.1, 0];

/** Enough to leave one after a message's exact cases have taken theirs. */
const MOST_SAMPLES = 16;

const rulesOf = (culture: string, ordinal: boolean) =>
  intl(Intl.PluralRules, culture, { type: ordinal ? 'ordinal' : 'cardinal' });

export const formOf = (culture: string, ordinal: boolean, count: number): Intl.LDMLPluralRule =>
  rulesOf(culture, ordinal).select(count);

function findForms(source: string, target: string, ordinal: boolean): TargetForm[] {
  const everyday = pluralForms(target, ordinal);
  // `Intl` has no rules for this language, so the source's forms are the best guess.
  if (everyday.size === 0) return findForms(source, pluralForms(source).size > 0 ? source : 'en', ordinal);
  const rules = rulesOf(target, ordinal);
  const { pluralCategories } = rules.resolvedOptions();
  return PLURAL_FORMS.filter((form) => pluralCategories.includes(form)).map((form) => {
    const counts = everyday.get(form) ?? RARE_SAMPLES.filter((count) => rules.select(count) === form);
    // Japanese has `other` for 1 too, but is better translated from the source's own `other`.
    const rank = (count: number) => (count === 0 ? 2 : Number(formOf(source, ordinal, count) !== form));
    const ranked = counts.map((count) => ({ count, rank: rank(count) })).sort((a, b) => a.rank - b.rank);
    const samples = ranked.slice(0, MOST_SAMPLES).map(({ count }) => count);
    return { form, samples: samples.length > 0 ? samples : RARE_SAMPLES, rare: !everyday.has(form) };
  });
}

const cache = new Map<string, readonly TargetForm[]>();

/** Every CLDR form of the `target` culture, in CLDR's order. */
export function targetForms(source: string, target: string, ordinal: boolean): readonly TargetForm[] {
  const id = JSON.stringify([source, target, ordinal]);
  const forms = cache.get(id) ?? findForms(source, target, ordinal);
  cache.set(id, forms);
  return forms;
}

/**
 * The first sample whose source wording suits the whole form. Russian's `one` also stands for 21, so it
 * cannot be translated from "One file".
 */
export function chooseSample(samples: readonly number[], printsCount: (count: number) => boolean): number {
  const [first = 0] = samples;
  if (samples.every((count) => count <= 2)) return first;
  return samples.find(printsCount) ?? first;
}

/** French's `one` also stands for 0, which "One file" is not true of. That count then needs a text of its own. */
export function misstatesZero(samples: readonly number[], printsCount: (count: number) => boolean): boolean {
  return samples.includes(0) && printsCount(0) && !printsCount(chooseSample(samples, printsCount));
}
