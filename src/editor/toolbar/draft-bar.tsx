import { useFormats } from '../../components/cultures/use-formats.ts';
import { download } from '../files/download.ts';
import { zip } from '../files/zip.ts';
import { useText } from '../texts/editor-text.ts';
import type { AppFiles } from '../workspace/app-files.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import { editedFile, type FileDraft, fileDrafts, pathOf } from '../workspace/file-drafts.ts';
import { pendingAcceptances } from '../workspace/review.ts';
import { allFiles } from '../workspace/written-files.ts';
import { Notice } from './notice.tsx';
import { SeeSite } from './see-site.tsx';
import { useOutcomes } from './use-outcomes.ts';
import { useSave } from './use-save.ts';

/** The files that the draft changes, and the ways to take it out of the browser. */
export function DraftBar({ view, save }: { view: EditorView; save: AppFiles['save'] }) {
  const t = useText();
  const formats = useFormats();
  const outcomes = useOutcomes();
  const { latest, run } = outcomes;
  const { workspace } = view;
  const saving = useSave(workspace, save, outcomes);
  const base = workspace.base.value;
  const drafts = fileDrafts(workspace.edits.value);
  const accepted = pendingAcceptances(workspace).length;
  const hasChanges = drafts.length > 0 || accepted > 0;
  const hasDraft = hasChanges || workspace.cultures.value.length > base.cultures.length;
  const done = latest?.failed ? undefined : latest?.text;

  const downloadOne = (draft: FileDraft) =>
    run(t('draft.notWritten'), (): undefined => {
      const { path, bytes } = editedFile(base, draft);
      download(path.slice(path.lastIndexOf('/') + 1), bytes);
    });

  const downloadAll = () =>
    run(t('draft.notWritten'), (): undefined => {
      download('resources.zip', zip(allFiles(workspace), new Date()));
    });

  return (
    <section class="pt-draft" aria-label={t('draft.title')}>
      {latest?.failed && <Notice text={latest.text} details={latest.details} />}
      <div class="pt-changes">
        <h2>{t('draft.title')}</h2>
        <p role="status" class="pt-done">
          {done}
        </p>
        {!hasChanges && !done && <p class="pt-hint">{t('draft.empty')}</p>}
        {accepted > 0 && <p class="pt-hint">{t('draft.accepted', { total: formats.number(accepted) })}</p>}
        <ul>
          {drafts.map((draft) => {
            const path = pathOf(base, draft);
            return (
              <li key={path}>
                <code dir="ltr">{path}</code>
                <span class="pt-hint">{t('draft.edits', { total: formats.number(draft.edits.length) })}</span>
                <button
                  type="button"
                  title={t('draft.download')}
                  aria-label={`${t('draft.download')} ${path}`}
                  onClick={() => downloadOne(draft)}
                />
              </li>
            );
          })}
        </ul>
      </div>
      <div class="pt-bar">
        {hasDraft && (
          <button type="button" onClick={() => confirm(t('draft.confirm')) && workspace.discard()}>
            {t('draft.discard')}
          </button>
        )}
        {workspace.name === 'app' && <SeeSite view={view} />}
        <button type="button" class={save ? undefined : 'pt-primary'} onClick={downloadAll}>
          {t('draft.downloadAll')}
        </button>
        {save && (
          <button type="button" class="pt-primary" {...saving}>
            {t('draft.save')}
          </button>
        )}
      </div>
    </section>
  );
}
