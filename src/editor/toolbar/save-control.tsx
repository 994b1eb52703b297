import { useText } from '../texts/editor-text.ts';
import type { AppFiles } from '../workspace/app-files.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { Notice } from './notice.tsx';
import { useOutcomes } from './use-outcomes.ts';
import { useSave } from './use-save.ts';

/** The button that saves, and what came of it, for where the grid and its draft bar are not. */
export function SaveControl({ workspace, save }: { workspace: Workspace; save: AppFiles['save'] }) {
  const t = useText();
  const outcomes = useOutcomes();
  const saving = useSave(workspace, save, outcomes);
  const { latest } = outcomes;
  return (
    <>
      {latest?.failed && <Notice text={latest.text} details={latest.details} />}
      <p role="status" class="pt-done">
        {!latest?.failed && latest?.text}
      </p>
      <button type="button" class="pt-primary" {...saving}>
        {t('draft.save')}
      </button>
    </>
  );
}
