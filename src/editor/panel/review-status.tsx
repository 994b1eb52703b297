import { useText } from '../texts/editor-text.ts';
import { type Cell, entryOf } from '../workspace/cell.ts';
import { cellStatus, isAccepted, needsReview } from '../workspace/review.ts';
import type { Workspace } from '../workspace/workspace.ts';

interface ReviewStatusProps {
  workspace: Workspace;
  cell: Cell;
  onAccept(): void;
}

/** Why a cell needs a person's eye, and the way to say that it has had one. */
export function ReviewStatus({ workspace, cell, onAccept }: ReviewStatusProps) {
  const t = useText();
  const status = cellStatus(workspace, cell);
  if (needsReview(status)) {
    return (
      <div class="pt-card pt-review">
        <div>
          {status.outdated && <p>{t('fault.outdated')}</p>}
          {status.unreviewed && <p>{t('fault.unreviewed')}</p>}
        </div>
        <button type="button" title={t('review.help')} aria-keyshortcuts="Control+Enter" onClick={onAccept}>
          {t('review.accept')}
        </button>
      </div>
    );
  }
  if (!isAccepted(workspace, entryOf(cell))) return null;
  return (
    <div class="pt-card pt-review" data-accepted>
      <div>{t('mark.accepted')}</div>
      <button type="button" onClick={() => workspace.setAcceptance(entryOf(cell), undefined)}>
        {t('review.undo')}
      </button>
    </div>
  );
}
