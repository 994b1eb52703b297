import { directionOf } from '../../localization/cultures/culture-tag.ts';
import { useCulture } from '../cultures/use-culture.ts';
import { useLocalizerFor } from '../messages/use-localizer.ts';
import { useOwnText } from '../messages/use-own-text.ts';
import type { Problem, Refusal } from './problem.ts';

/** Inside an Arabic sentence, a bare `2030-12-31` would be laid out as `31-12-2030`. */
function isolatedExample({ example, culture }: Refusal, ui: string): string {
  const direction = directionOf(culture);
  if (direction === directionOf(ui)) return example;
  return `${direction === 'rtl' ? '\u2067' : '\u2066'}${example}\u2069`;
}

/** A problem in the current culture. `field` is the localized name of its field. */
export function useProblemText(problem: Problem | undefined, field?: string): string | undefined {
  const t = useOwnText();
  const ui = useCulture().ui.value;
  const violation = problem && 'message' in problem ? problem : undefined;
  const message = violation?.message;
  const appText = useLocalizerFor(message);

  if (message && appText.has(message.key)) {
    return appText.dynamic(message.key, { ...violation?.issue, field, ...message.values }, message.options);
  }
  switch (problem?.kind) {
    case undefined:
      return undefined;
    case 'number':
      return t('enterNumber', 'Enter a number, such as {{example}}.', {
        example: isolatedExample(problem, ui),
      });
    case 'digits':
      return t('tooManyDigits', 'This number has too many digits to keep exactly. Use at most 15.');
    case 'date':
      return t('enterDate', 'Enter a date, such as {{example}}.', { example: isolatedExample(problem, ui) });
    case 'time':
      return t('enterTime', 'Enter a time, such as {{example}}.', { example: isolatedExample(problem, ui) });
    case 'failure':
      return t('saveFailed', 'Your changes could not be saved. Try again.');
    case 'required':
      return t('required', 'Fill in this field.');
    default:
      return t('invalid', 'Check what you entered.');
  }
}
