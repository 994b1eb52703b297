import { pluralForms } from '../../../catalog/checks/plural-forms.ts';
import { groupBy } from '../../../catalog/group-by.ts';
import { formOf } from '../../reading/plural-samples.ts';

const upTo = (length: number) => Array.from({ length }, (_, index) => index);

/** Above every number that a language singles out, and no multiple of a thousand. */
const LARGE = 1100;

function commonest(values: readonly number[]): number {
  const [longest] = [...groupBy(values, (value) => value).values()].sort((a, b) => b.length - a.length);
  return longest?.[0] ?? 0;
}

/** `n==1 || (n>=3 && n<=5)`, for rising `values`. */
function condition(subject: string, values: readonly number[]): string {
  const runs = groupBy(values.entries(), ([index, value]) => value - index);
  const tests = Array.from(runs.values(), (run) => {
    const [from, to] = [run[0]?.[1], run.at(-1)?.[1]];
    return from === to ? `${subject}==${from}` : `(${subject}>=${from} && ${subject}<=${to})`;
  });
  return tests.join(' || ');
}

/** A clause for each index that `actual` gives where `general` does not. */
function exceptions(
  subject: string,
  limit: number,
  actual: (n: number) => number,
  general: (n: number) => number,
) {
  const differing = upTo(limit).filter((n) => actual(n) !== general(n));
  return Array.from(
    groupBy(differing, actual),
    ([index, values]) => `${condition(subject, values)} ? ${index} : `,
  );
}

/**
 * The `Plural-Forms` header for `forms`, worked out from `Intl`: single numbers, then last two digits, then the
 * last digit. A form for fractions has its index, and no whole number reaches it.
 */
export function writePluralRule(culture: string, forms: readonly Intl.LDMLPluralRule[]): string {
  if (pluralForms(culture).size === 0 && culture !== 'en') return writePluralRule('en', forms);
  const indexOf = (n: number) => Math.max(forms.indexOf(formOf(culture, false, n)), 0);
  const byHundred = (n: number) => indexOf(LARGE + (n % 100));
  const byTen = (n: number) => commonest(upTo(10).map((tens) => byHundred(tens * 10 + (n % 10))));
  const usual = commonest(upTo(100).map(byHundred));
  const million = indexOf(1_000_000);
  const clauses = [
    ...exceptions('n', 200, indexOf, byHundred),
    ...(million === byHundred(0) ? [] : [`n!=0 && n%1000000==0 ? ${million} : `]),
    ...exceptions('n%100', 100, byHundred, byTen),
    ...exceptions('n%10', 10, byTen, () => usual),
  ];
  return `nplurals=${forms.length}; plural=(${clauses.join('')}${usual});`;
}
