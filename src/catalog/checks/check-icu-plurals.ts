import { type MessageFormatElement, TYPE } from '@formatjs/icu-messageformat-parser';
import { TAG } from '../../localization/messages/tags.ts';
import { quote } from '../catalog-error.ts';
import { icuElements, printedArguments } from '../messages/parse-icu.ts';
import type { Fault } from './finding.ts';
import { describeForm, pluralForms } from './plural-forms.ts';

/** A case that is only its number, as in `other {#}`, has nothing that could agree with it. */
const hasWords = (elements: readonly MessageFormatElement[]) =>
  elements.some((element) =>
    element.type === TYPE.literal
      ? /\p{L}/u.test(element.value.replaceAll(TAG, ''))
      : element.type === TYPE.select,
  );

/** The plural cases that a valid ICU message needs in `culture`, and leaves to its `other`. */
export function checkIcuPlurals(key: string, text: string, culture: string): Fault[] {
  const printed = printedArguments(text);
  const lacking = icuElements(text).flatMap((element) => {
    // A wording with `other` alone suits every count, and a noun with no number beside it has none to agree with.
    if (element.type !== TYPE.plural || Object.keys(element.options).length === 1) return [];
    if (!printed.has(element.value)) return [];
    const { options, offset } = element;
    if (!hasWords(options.other?.value ?? [])) return [];
    const forms = pluralForms(culture, element.pluralType === 'ordinal');
    const uncovered = [...forms]
      .map(([form, counts]) => ({ form, counts: counts.filter((n) => n > 0 && !options[`=${n + offset}`]) }))
      .filter(({ form, counts }) => !options[form] && counts.length > 0);
    // Polish keeps `other` for fractions, so it is free to serve as one more case. Hebrew's dual is optional.
    if (uncovered.length === 1 && (!forms.has('other') || uncovered[0]?.form === 'two')) return [];
    return uncovered.map(({ form, counts }) => describeForm(form, counts));
  });
  if (lacking.length === 0) return [];
  const cause = `${quote(key)} uses its "other" case for ${[...new Set(lacking)].join(', ')}`;
  return [{ kind: 'plural', severity: 'warning', cause, fix: 'Add a case for each' }];
}
