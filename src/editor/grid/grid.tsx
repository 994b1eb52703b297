// biome-ignore-all lint/a11y/useSemanticElements: a table cannot leave out the rows and columns that are off screen
// biome-ignore-all lint/a11y/useFocusableInteractive: focus stays on the grid, which names its active cell
import type { RefObject } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import { useText } from '../texts/editor-text.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import type { Row } from '../workspace/rows.ts';
import { CultureHeader } from './culture-header.tsx';
import { GridCell } from './grid-cell.tsx';
import { type Axis, geometryOf, offsetShowing, windowOf } from './grid-geometry.ts';
import { acceptsCell, positionAfter, startsTyping } from './grid-keys.ts';
import { useViewport } from './use-viewport.ts';

interface GridProps {
  view: EditorView;
  grid: RefObject<HTMLDivElement | null>;
  describedBy: string;
  /** With `replace`, what is typed next takes the place of the text. */
  onEdit(replace: boolean): void;
}

/** Rendered beyond each edge, since the browser scrolls ahead of the script. */
const SPARE_ROWS = 6;
const SPARE_COLUMNS = 1;

const isRightToLeft = (element: Element) => getComputedStyle(element).direction === 'rtl';

/** Keys by cultures. Only what is in view is rendered, and the selected cell, which assistive technology reads. */
export function Grid({ view, grid, describedBy, onEdit }: GridProps) {
  const t = useText();
  const id = useId();
  const viewport = useViewport(grid);
  const [rows, columns, at] = [view.rows.value, view.columns.value, view.position.value];
  const size = geometryOf(viewport, columns.length);
  const { top, start, width, height } = viewport;
  const down: Axis = { count: rows.length, size: size.row, room: height - size.row, offset: top };
  const across: Axis = { count: columns.length, size: size.column, room: width - size.key, offset: start };
  const shownColumns = windowOf(across, SPARE_COLUMNS, at.column).map((column) => ({
    column,
    culture: columns[column] as string,
    start: size.key + column * size.column,
  }));

  function reveal(): void {
    const element = grid.current;
    if (!element || !width) return;
    const { row, column } = view.position.peek();
    const left = offsetShowing({ ...across, offset: Math.abs(element.scrollLeft) }, column);
    element.scrollTo({
      top: offsetShowing({ ...down, offset: element.scrollTop }, row),
      left: isRightToLeft(element) ? -left : left,
    });
  }
  useLayoutEffect(reveal, [at.row, at.column, view.choices.value, width > 0]);

  function onKeyDown(event: KeyboardEvent): void {
    const pageRows = Math.max(1, Math.floor(down.room / size.row));
    const next = positionAfter(event, view.position.peek(), pageRows, isRightToLeft(grid.current as Element));
    const opens = event.key === 'Enter' || event.key === 'F2' || event.key === ' ';
    if (!next && !opens && !startsTyping(event)) return;
    if (next || opens) event.preventDefault();
    if (next) view.moveTo(next);
    else if (acceptsCell(event)) view.acceptAndMoveDown();
    // A letter's own default action types it into the field that has the focus by then.
    else onEdit(!opens);
    reveal();
  }

  function onClick({ target, detail }: MouseEvent): void {
    const indexOf = (name: string) =>
      (target as Element).closest(`[data-${name}]`)?.getAttribute(`data-${name}`);
    const row = indexOf('row');
    if (!row) return;
    view.moveTo({ row: Number(row), column: Number(indexOf('column') ?? at.column) });
    if (detail > 1) onEdit(false);
  }

  return (
    <div
      role="grid"
      class="pt-grid"
      ref={grid}
      tabIndex={0}
      aria-label={t('grid.label')}
      aria-describedby={describedBy}
      aria-rowcount={rows.length + 1}
      aria-colcount={columns.length + 1}
      aria-activedescendant={rows.length > 0 ? `${id}-${at.row}-${at.column}` : undefined}
      data-checked={view.audit.busy.value ? undefined : ''}
      onKeyDown={onKeyDown}
      onClick={onClick}
      style={{
        '--pt-row': `${size.row}px`,
        '--pt-key': `${size.key}px`,
        '--pt-column': `${size.column}px`,
        '--pt-width': `${size.key + columns.length * size.column}px`,
      }}
    >
      <div role="rowgroup" class="pt-sheet" style={{ blockSize: `${(rows.length + 1) * size.row}px` }}>
        <div role="row" class="pt-row pt-head" aria-rowindex={1}>
          <div role="columnheader" class="pt-key" aria-colindex={1}>
            <b>{t('grid.key')}</b>
          </div>
          {shownColumns.map((place) => (
            <CultureHeader key={place.culture} audit={view.audit} {...place} />
          ))}
        </div>
        {windowOf(down, SPARE_ROWS, at.row).map((index) => {
          const row = rows[index] as Row;
          return (
            <div
              key={index}
              role="row"
              class="pt-row"
              aria-rowindex={index + 2}
              data-row={index}
              style={{ insetBlockStart: `${(index + 1) * size.row}px` }}
            >
              <div role="rowheader" class="pt-key" aria-colindex={1} title={row.key} translate={false}>
                <bdi>{row.key}</bdi> <small dir="auto">{row.resource}</small>
              </div>
              {shownColumns.map((place) => (
                <GridCell
                  key={place.culture}
                  id={`${id}-${index}-${place.column}`}
                  selected={index === at.row && place.column === at.column}
                  {...{ view, t, row, ...place }}
                />
              ))}
            </div>
          );
        })}
      </div>
    </div>
  );
}
