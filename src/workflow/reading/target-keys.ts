import { splitPluralKey } from '../../catalog/messages/plural-keys.ts';
import { chooseSample, formOf, misstatesZero, targetForms } from './plural-samples.ts';
import type { KeyedText } from './reading.ts';

/** A key that the target culture needs, with the source text to translate it from. */
export interface TargetKey {
  key: string;
  source: string;
  form?: Intl.LDMLPluralRule;
  sample?: number;
  optional: boolean;
}

const PRINTS_COUNT = /\{[-\s]*count\b/;

/** The keys of the entry `stem` in `culture`: itself, or one for each plural form. */
export function targetKeys(
  stem: string,
  sources: readonly KeyedText[],
  existing: readonly KeyedText[],
  sourceCulture: string,
  culture: string,
): TargetKey[] {
  const textOf = (key: string) => sources.find((source) => source.key === key)?.text;
  const general = textOf(stem) ?? textOf(`${stem}_other`) ?? sources.at(-1)?.text ?? '';
  const keys = new Set([...sources, ...existing].map(({ key }) => key));
  const suffixed = [...keys].find((key) => key !== stem);
  if (suffixed === undefined) return [{ key: stem, source: general, optional: false }];

  const ordinal = !!splitPluralKey(suffixed)?.ordinal;
  function sourceFor(count: number): string {
    const zero = count === 0 && !ordinal ? textOf(`${stem}_zero`) : undefined;
    return zero ?? textOf(`${stem}_${formOf(sourceCulture, ordinal, count)}`) ?? general;
  }
  const forms = targetForms(sourceCulture, culture, ordinal);
  const printsCount = (count: number) => PRINTS_COUNT.test(sourceFor(count));
  const wantsZero =
    keys.has(`${stem}_zero`) || forms.some(({ samples }) => misstatesZero(samples, printsCount));
  // In any language, `_zero` serves the count 0.
  const hasOwnZero = !ordinal && wantsZero && forms[0]?.form !== 'zero';
  const zero = hasOwnZero ? [{ form: 'zero' as const, samples: [0], rare: true }] : [];
  const counted = [...zero, ...forms].map(({ form, samples, rare }): TargetKey => {
    const sample = chooseSample(samples, printsCount);
    return { key: `${stem}_${form}`, source: sourceFor(sample), form, sample, optional: rare };
  });
  return keys.has(stem) ? [{ key: stem, source: general, optional: true }, ...counted] : counted;
}
