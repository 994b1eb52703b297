import { useState } from 'preact/hooks';
import { useText } from '../texts/editor-text.ts';
import type { AppFiles } from '../workspace/app-files.ts';
import { pendingAcceptances } from '../workspace/review.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Outcomes } from './use-outcomes.ts';

/** The props of a button that saves the draft. It is never `disabled`, which would take the focus away from it. */
export function useSave(workspace: Workspace, save: AppFiles['save'], { run }: Outcomes) {
  const t = useText();
  const [saving, setSaving] = useState(false);
  const isEmpty = workspace.edits.value.length === 0 && pendingAcceptances(workspace).length === 0;

  async function saveAll() {
    setSaving(true);
    const outcome = await save?.().finally(() => setSaving(false));
    if (outcome === 'changed') return { text: t('draft.changedOnDisk'), failed: true };
    return { text: t(workspace.edits.peek().length > 0 ? 'draft.savedInPart' : 'draft.savedToDisk') };
  }

  const idle = saving || isEmpty;
  return { 'aria-disabled': idle, onClick: idle ? undefined : () => run(t('draft.notWritten'), saveAll) };
}
