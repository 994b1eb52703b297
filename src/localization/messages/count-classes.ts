import type { i18n } from 'i18next';

/** Counts whose class is remembered. `Intl.PluralRules` costs more than the rest of a lookup. */
const REMEMBERED_COUNTS = 1000;

/** Names the class of a count. Counts of one class select the same message, in whichever language it is. */
export function countClassifier(
  i18next: i18n,
  languages: readonly string[],
  type: Intl.PluralRuleType,
): (count: number) => string {
  const known = new Map<number, string>();
  let rules: Intl.PluralRules[] | undefined;

  function classify(count: number): string {
    const ordinal = type === 'ordinal';
    rules ??= languages.map((language) => i18next.services.pluralResolver.getRule(language, { ordinal }));
    // Any language may have a `_zero` form, whatever its rules say.
    const forms = count === 0 ? ['exactly 0'] : rules.map((rule) => rule.select(count));
    const name = [type, ...forms].join();
    if (known.size < REMEMBERED_COUNTS) known.set(count, name);
    return name;
  }

  return (count) => known.get(count) ?? classify(count);
}
