import { directionOf } from '../../localization/cultures/culture-tag.ts';
import { MessageText } from '../message-text/message-text.tsx';
import { useText } from '../texts/editor-text.ts';
import { type Cell, hasText, syntaxAt } from '../workspace/cell.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { BROWSER_ENGINE } from './browser-suggester.ts';
import type { SuggestionList } from './suggestion-list.ts';

interface CellSuggestionProps {
  workspace: Workspace;
  list: SuggestionList;
  cell: Cell;
  /** Called first, since applying may take the row out of a filter. */
  onApply: (() => void) | undefined;
}

/** A cell's suggestion, or the way to ask for one. The two share their button, which so keeps the focus. */
export function CellSuggestion({ workspace, list, cell, onApply }: CellSuggestionProps) {
  const t = useText();
  const source = { row: cell.row, culture: workspace.base.value.defaultCulture };
  if (cell.culture === source.culture || !hasText(workspace, source)) return null;
  const suggestion = list.at(cell);
  const isWaiting = !suggestion && !!list.progress.value;
  const { engine } = list;

  function onClick(): void {
    if (suggestion) {
      onApply?.();
      list.apply([suggestion]);
    } else if (!isWaiting) list.request([cell]);
  }

  return (
    <div class={suggestion ? 'pt-card pt-suggestion' : 'pt-suggestion'}>
      <div aria-live="polite">
        {suggestion && (
          <h3>{engine === BROWSER_ENGINE ? t('suggest.fromBrowser') : t('suggest.from', { engine })}</h3>
        )}
        {suggestion?.writings.map((writing) => (
          <p key={writing.key} lang={cell.culture} dir={directionOf(cell.culture)}>
            {writing.key !== cell.row.key && (
              <code dir="ltr">{writing.key.slice(cell.row.key.length + 1)}</code>
            )}{' '}
            <MessageText text={writing.value} syntax={syntaxAt(workspace, writing)} />
          </p>
        ))}
      </div>
      <button type="button" aria-disabled={isWaiting} onClick={onClick}>
        {t(suggestion ? 'suggest.apply' : 'suggest.one')}
      </button>
      {suggestion && (
        <button type="button" onClick={() => list.dismiss([suggestion])}>
          {t('suggest.dismiss')}
        </button>
      )}
    </div>
  );
}
