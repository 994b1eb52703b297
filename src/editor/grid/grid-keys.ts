import type { Position } from '../workspace/editor-view.ts';

type Key = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** Where a key leads, perhaps past an edge. `undefined` for a key that is not for moving. */
export function positionAfter(
  { key, ctrlKey, metaKey, altKey }: Key,
  { row, column }: Position,
  pageRows: number,
  rightToLeft: boolean,
): Position | undefined {
  // Alt and an arrow is the browser's Back.
  if (altKey) return undefined;
  const far = ctrlKey || metaKey;
  const step = far ? Infinity : 1;
  const right = rightToLeft ? -step : step;
  const moves: Record<string, Position | false> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - right },
    ArrowRight: { row, column: column + right },
    PageUp: !far && { row: row - pageRows, column },
    PageDown: !far && { row: row + pageRows, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? Infinity : row, column: Infinity },
  };
  return moves[key] || undefined;
}

/** A letter, or the start of one from a dead key or an input method. AltGr reports Ctrl and Alt together. */
export const startsTyping = ({ key, ctrlKey, metaKey, altKey }: Key): boolean =>
  !metaKey && (!ctrlKey || altKey) && ([...key].length === 1 || key === 'Dead' || key === 'Process');

/** No plain key is free for this, since a letter replaces the cell's text. */
export const acceptsCell = ({ key, ctrlKey, metaKey }: Key): boolean =>
  key === 'Enter' && (ctrlKey || metaKey);
