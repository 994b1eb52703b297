import { useFormats } from '../../components/cultures/use-formats.ts';
import { useCultureLabel } from '../texts/culture-label.ts';
import { useText } from '../texts/editor-text.ts';
import { Notice } from '../toolbar/notice.tsx';
import type { EditorView } from '../workspace/editor-view.ts';
import { type SuggestionList, wantsSuggestion } from './suggestion-list.ts';

/** An engine that fails for one text often fails for all. */
const MOST_FAILURES = 20;

/** Asks for a suggestion for each listed row that wants one, in the selected culture. */
export function SuggestAll({ view, list }: { view: EditorView; list: SuggestionList }) {
  const t = useText();
  const labelOf = useCultureLabel();
  const { workspace, audit } = view;
  const culture = view.columns.value[view.position.value.column] as string;
  // The verdicts rule out most rows at little cost.
  const cells = view.rows.value
    .filter(({ resource, key }) => {
      const verdict = audit.verdict(resource, culture);
      return verdict?.missing.has(key) || verdict?.outdated.has(key);
    })
    .map((row) => ({ row, culture }));
  const isWanted = (cell: (typeof cells)[number]) => !list.at(cell) && wantsSuggestion(workspace, cell);
  const idle = !!list.progress.value || !cells.some(isWanted);
  return (
    <button type="button" aria-disabled={idle} onClick={idle ? undefined : () => list.request(cells.filter(isWanted))}>
      {t('suggest.all', { culture: labelOf(culture) })}
    </button>
  );
}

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
          <button type="button" class={progress ? undefined : 'pt-primary'} onClick={progress ? list.stop : () => list.apply(ready)}>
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
