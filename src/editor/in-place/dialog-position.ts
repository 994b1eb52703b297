import type { CSSProperties } from 'preact';

const GAP = 10;
/** Less than this would not show the source and one field. */
const LEAST_HEIGHT = 240;

/** Under the element or over it, whichever has more room, so that its text stays in sight. */
export function dialogPosition(element: Element | undefined): CSSProperties {
  const box = element?.getBoundingClientRect();
  const [above, below] = box ? [box.top, innerHeight - box.bottom] : [0, 0];
  const room = Math.max(above, below) - 2 * GAP;
  if (!box || room < LEAST_HEIGHT || room > innerHeight)
    return { insetBlockEnd: `${GAP}px`, insetInlineEnd: `${GAP}px` };
  const isRightToLeft = document.dir === 'rtl';
  const start = isRightToLeft ? document.documentElement.clientWidth - box.right : box.left;
  return {
    insetInlineStart: `clamp(${GAP}px, ${start}px, 100% - var(--pt-dialog-width) - ${GAP}px)`,
    maxBlockSize: `${room}px`,
    ...(below >= above
      ? { insetBlockStart: `${box.bottom + GAP}px` }
      : { insetBlockEnd: `${innerHeight - box.top + GAP}px` }),
  };
}
