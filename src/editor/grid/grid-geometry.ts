export interface Viewport {
  width: number;
  height: number;
  /** Scrolled from the first row, and from the first column in either direction of writing. */
  top: number;
  start: number;
  /** The root font size, so that the grid grows with the text. */
  rem: number;
}

/** In pixels. The header is one row high. */
export interface Geometry {
  row: number;
  key: number;
  column: number;
}

const ROW_REM = 3;
const KEY_REM = 10;
const NARROWEST_COLUMN_REM = 10;

export function geometryOf({ width, rem }: Viewport, columns: number): Geometry {
  const room = width - Math.min(KEY_REM * rem, width * 0.38);
  // A whole number of columns fills the room, so moving by keyboard never leaves one cut in half.
  const inView = Math.max(1, Math.min(columns, Math.floor(room / (NARROWEST_COLUMN_REM * rem))));
  const column = Math.max(1, Math.floor(room / inView));
  return { row: ROW_REM * rem, key: Math.max(0, width - inView * column), column };
}

export interface Axis {
  count: number;
  size: number;
  /** What the sticky header leaves of the viewport. */
  room: number;
  offset: number;
}

/** The indexes to render: those in view, `spare` more on each side, and the selected one wherever it is. */
export function windowOf({ count, size, room, offset }: Axis, spare: number, selected: number): number[] {
  // After a filter, the offset is past the end until the browser has caught up.
  const from = Math.min(offset, Math.max(0, count * size - room));
  const first = Math.max(0, Math.floor(from / size) - spare);
  const end = Math.min(count, Math.ceil((from + room) / size) + spare);
  const shown = Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);
  if (selected >= count || shown.includes(selected)) return shown;
  return selected < first ? [selected, ...shown] : [...shown, selected];
}

/** The nearest offset at which the whole of an item shows. */
export const offsetShowing = ({ size, room, offset }: Axis, index: number): number =>
  Math.min(index * size, Math.max(offset, (index + 1) * size - room));
