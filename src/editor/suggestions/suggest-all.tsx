import { useComputed } from '@preact/signals';
import { useCultureLabel } from '../texts/culture-label.ts';
import { useText } from '../texts/editor-text.ts';
import type { Cell } from '../workspace/cell.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import { type SuggestionList, wantsSuggestion } from './suggestion-list.ts';

/** Asks for a suggestion for each listed row that wants one, in the selected culture. */
export function SuggestAll({ view, list }: { view: EditorView; list: SuggestionList }) {
  const t = useText();
  const labelOf = useCultureLabel();
  const { workspace, audit } = view;
  // Computed, so that moving within a column does not go through all the rows again.
  const selected = useComputed(() => view.columns.value[view.position.value.column] as string);
  const cells = useComputed(() => {
    const culture = selected.value;
    // The verdicts rule out most rows at little cost.
    const rows = view.rows.value.filter(({ resource, key }) => {
      const verdict = audit.verdict(resource, culture);
      return verdict?.missing.has(key) || verdict?.outdated.has(key);
    });
    return rows.map((row) => ({ row, culture }));
  }).value;
  const isWanted = (cell: Cell) => !list.at(cell) && wantsSuggestion(workspace, cell);
  const idle = !!list.progress.value || !cells.some(isWanted);
  return (
    <button
      type="button"
      aria-disabled={idle}
      onClick={idle ? undefined : () => list.request(cells.filter(isWanted))}
    >
      {t('suggest.all', { culture: labelOf(selected.value) })}
    </button>
  );
}
