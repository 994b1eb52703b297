// biome-ignore-all lint/a11y/useSemanticElements: a table cannot leave out the rows and columns that are off screen
// biome-ignore-all lint/a11y/useFocusableInteractive: focus stays on the grid, which names its active cell
import { directionOf } from '../../localization/cultures/culture-tag.ts';
import { MessageText } from '../message-text/message-text.tsx';
import type { Text } from '../texts/editor-text.ts';
import {
  type Cell,
  commentKey,
  commentOf,
  entryOf,
  inheritedText,
  keysOf,
  placeIn,
  syntaxAt,
} from '../workspace/cell.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import { isInConflict } from '../workspace/place.ts';
import { cellStatus, isAccepted } from '../workspace/review.ts';

interface GridCellProps extends Cell {
  view: EditorView;
  t: Text;
  id: string;
  column: number;
  /** From the row's start, in pixels. */
  start: number;
  selected: boolean;
}

/** Two lines hold far less. The rest would only cost layout. */
const LONGEST_SHOWN = 200;

export function GridCell({ view, t, id, row, culture, column, start, selected }: GridCellProps) {
  const { workspace, audit, suggestions } = view;
  const cell = { row, culture };
  const keys = keysOf(row);
  // The last plural form is the general one.
  const own = keys.map((key) => workspace.valueAt(placeIn(cell, key))).findLast(Boolean);
  const inherited = own
    ? undefined
    : keys.map((key) => inheritedText(workspace, cell, key)).findLast(Boolean);
  const suggested = suggestions?.at(cell)?.writings.at(-1)?.value;
  const text = own ?? inherited ?? suggested;
  const origin = own ? 'own' : inherited ? 'inherited' : 'suggested';
  const places = [
    ...keys.map((key) => placeIn(cell, key)),
    placeIn(cell, commentKey(workspace, cell), 'comment'),
  ];
  const edits = places.flatMap((place) => workspace.editAt(place) ?? []);
  const verdict = audit.verdict(row.resource, culture);
  const faults = verdict?.faults.get(row.key) ?? [];
  const marks = {
    conflict: edits.some((edit) => isInConflict(workspace.base.value, edit)),
    error: faults.some(({ severity }) => severity === 'error'),
    warning: faults.length > 0 && faults.every(({ severity }) => severity === 'warning'),
    ...cellStatus(workspace, cell),
    accepted: isAccepted(workspace, entryOf(cell)),
    suggested: !!suggested,
    edited: edits.length > 0,
    comment: !!commentOf(workspace, cell),
  };

  return (
    <div
      role="gridcell"
      id={id}
      class="pt-cell"
      aria-colindex={column + 2}
      aria-selected={selected}
      data-column={column}
      data-unreviewed={marks.unreviewed ? '' : undefined}
      data-outdated={marks.outdated ? '' : undefined}
      style={{ insetInlineStart: `${start}px` }}
    >
      {text ? (
        <span class={`pt-text pt-${origin}`} lang={culture} dir={directionOf(culture)}>
          <MessageText
            text={text}
            syntax={syntaxAt(workspace, placeIn(cell, row.key))}
            longest={LONGEST_SHOWN}
          />
        </span>
      ) : (
        verdict?.missing.has(row.key) && <span class="pt-missing">{t('mark.missing')}</span>
      )}
      <span class="pt-marks">
        {(Object.keys(marks) as (keyof typeof marks)[])
          .filter((mark) => marks[mark])
          .map((mark) => (
            <span
              key={mark}
              role="img"
              data-mark={mark}
              title={t(`mark.${mark}`)}
              aria-label={t(`mark.${mark}`)}
            />
          ))}
      </span>
    </div>
  );
}
