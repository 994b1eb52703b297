import type { RefObject } from 'preact';
import { useCultureLabel } from '../texts/culture-label.ts';
import { useText } from '../texts/editor-text.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import { CellEditor } from './cell-editor.tsx';

interface CellPanelProps {
  view: EditorView;
  panel: RefObject<HTMLElement | null>;
  focusGrid(): void;
}

/** The selected cell, beside the grid. */
export function CellPanel({ view, panel, focusGrid }: CellPanelProps) {
  const t = useText();
  const labelOf = useCultureLabel();
  const cell = view.cell.value;
  if (!cell) return null;

  function moveOn(): void {
    view.moveDown();
    focusGrid();
  }

  function accept(): void {
    view.acceptAndMoveDown();
    focusGrid();
  }

  // Until it is chosen, the first row is selected only for being first, and a filter could take it away.
  const holdRow = () => view.moveTo(view.position.peek());

  return (
    <section class="pt-panel" ref={panel} aria-label={t('cell.label')}>
      <header>
        <h2>
          <bdi translate={false}>{cell.row.key}</bdi>
        </h2>
        <p class="pt-hint">
          <bdi translate={false}>{cell.row.resource}</bdi> · {labelOf(cell.culture)}
        </p>
      </header>
      <CellEditor
        view={view}
        cell={cell}
        onInput={holdRow}
        onDone={moveOn}
        onAccept={accept}
        onEscape={focusGrid}
      />
    </section>
  );
}
