// biome-ignore-all lint/a11y/useSemanticElements: a table cannot leave out the rows and columns that are off screen
// biome-ignore-all lint/a11y/useFocusableInteractive: focus stays on the grid, which names its active cell
import { useFormats } from '../../components/cultures/use-formats.ts';
import { useCultureLabel } from '../texts/culture-label.ts';
import { useText } from '../texts/editor-text.ts';
import type { Audit } from '../workspace/audit.ts';

interface CultureHeaderProps {
  audit: Audit;
  culture: string;
  column: number;
  start: number;
}

export function CultureHeader({ audit, culture, column, start }: CultureHeaderProps) {
  const t = useText();
  const formats = useFormats();
  const labelOf = useCultureLabel();
  const coverage = audit.coverage(culture);
  return (
    <div
      role="columnheader"
      class="pt-cell"
      aria-colindex={column + 2}
      style={{ insetInlineStart: `${start}px` }}
    >
      <b>{labelOf(culture)}</b>{' '}
      <small>
        <code>{culture}</code>{' '}
        {coverage !== undefined && (
          <>
            <span class="pt-meter" style={{ '--pt-filled': `${coverage}%` }} />
            <span title={t('grid.coverage')}>
              {formats.number(coverage / 100, { style: 'percent', maximumFractionDigits: 1 })}
            </span>
          </>
        )}
      </small>
    </div>
  );
}
