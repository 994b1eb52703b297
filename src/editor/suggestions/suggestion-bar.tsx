import { useFormats } from '../../components/cultures/use-formats.ts';
import { useText } from '../texts/editor-text.ts';
import { Notice } from '../toolbar/notice.tsx';
import type { SuggestionList } from './suggestion-list.ts';

/** An engine that fails for one text often fails for all. */
const MOST_FAILURES = 20;

/** How far the engine is, what it could not do, and the way to apply all that it suggested. */
export function SuggestionBar({ list }: { list: SuggestionList }) {
  const t = useText();
  const { number } = useFormats();
  const [progress, ready, failures] = [list.progress.value, list.harmless.value, list.failures.value];
  return (
    <>
      {failures.length > 0 && (
        <Notice text={t('suggest.failed')} details={failures.slice(0, MOST_FAILURES).join('\n')}>
          <button type="button" onClick={() => list.dismiss([])}>
            {t('place.close')}
          </button>
        </Notice>
      )}
      {(progress || ready.length > 0) && (
        <div class="pt-card pt-suggestions">
          <p role="status">
            {progress
              ? t('suggest.working', { done: number(progress.done), total: number(progress.total) })
              : t('suggest.ready', { total: number(ready.length) })}
          </p>
          <button
            type="button"
            class={progress ? undefined : 'pt-primary'}
            onClick={progress ? list.stop : () => list.apply(ready)}
          >
            {t(progress ? 'suggest.stop' : 'suggest.applyAll')}
          </button>
          {!progress && (
            <button type="button" onClick={() => list.dismiss(ready)}>
              {t('suggest.dismiss')}
            </button>
          )}
        </div>
      )}
    </>
  );
}
