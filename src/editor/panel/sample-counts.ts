import { pluralForms } from '../../catalog/checks/plural-forms.ts';
import { PLURAL_FORMS } from '../../catalog/messages/plural-keys.ts';

/** French keeps a form for millions, and Russian one for fractions. */
const RARE_COUNTS = [1_000_000, 1.5];
const SHOWN = 3;

/** Each plural form of a culture, with a few counts that select it. Zero comes last, as `_zero` may take it. */
export function sampleCounts(culture: string, ordinal: boolean): Map<Intl.LDMLPluralRule, number[]> {
  const everyday = pluralForms(culture, ordinal);
  if (everyday.size === 0) return new Map([['other', [2]]]);
  const rules = new Intl.PluralRules(culture, { type: ordinal ? 'ordinal' : 'cardinal' });
  const samples = PLURAL_FORMS.map((form): [Intl.LDMLPluralRule, number[]] => {
    const counts = everyday.get(form) ?? (ordinal ? [] : RARE_COUNTS.filter((n) => rules.select(n) === form));
    return [form, counts.toSorted((a, b) => Number(!a) - Number(!b)).slice(0, SHOWN)];
  });
  return new Map(samples.filter(([, counts]) => counts.length > 0));
}
