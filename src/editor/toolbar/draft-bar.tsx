import { useState } from 'preact/hooks';
import { useFormats } from '../../components/cultures/use-formats.ts';
import { download } from '../files/download.ts';
import { zip } from '../files/zip.ts';
import { useText } from '../texts/editor-text.ts';
import type { AppFiles } from '../workspace/app-files.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import { editedFile, type FileDraft, fileDrafts, pathOf } from '../workspace/file-drafts.ts';
import { Notice } from './notice.tsx';
import { SeeSite } from './see-site.tsx';
import { useOutcomes } from './use-outcomes.ts';

/** The files that the draft changes, and the ways to take it out of the browser. */
export function DraftBar({ view, save }: { view: EditorView; save: AppFiles['save'] }) {
  const t = useText();
  const formats = useFormats();
  const { latest, run } = useOutcomes();
  const [saving, setSaving] = useState(false);
  const { workspace } = view;
  const base = workspace.base.value;
  const drafts = fileDrafts(workspace.edits.value);
  const hasDraft = drafts.length > 0 || workspace.cultures.value.length > base.cultures.length;

  const downloadOne = (draft: FileDraft) =>
    run(t('draft.notWritten'), () => {
      const { path, bytes } = editedFile(base, draft);
      return void download(path.slice(path.lastIndexOf('/') + 1), bytes);
    });

  const downloadAll = () =>
    run(t('draft.notWritten'), () => {
      const files = [...base.resources.values()].flatMap((resource) => [...resource.files.values()]);
      const all = [...files, ...drafts.map((draft) => editedFile(base, draft))];
      const byPath = new Map(all.map((file) => [file.path, file]));
      return void download('resources.zip', zip([...byPath.values()], new Date()));
    });

  const saveAll = () =>
    run(t('draft.notWritten'), async () => {
      setSaving(true);
      const outcome = await save?.().finally(() => setSaving(false));
      if (outcome === 'changed') return { text: t('draft.changedOnDisk'), failed: true };
      return { text: t(workspace.edits.peek().length > 0 ? 'draft.savedInPart' : 'draft.savedToDisk') };
    });

  return (
    <section class="pt-draft" aria-label={t('draft.title')}>
      <div class="pt-bar">
        <h2>{t('draft.title')}</h2>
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
          // Not `disabled`, which would take the focus away from it as the save ends.
          <button
            type="button"
            class="pt-primary"
            aria-disabled={saving || drafts.length === 0}
            onClick={() => saving || drafts.length === 0 || saveAll()}
          >
            {t('draft.save')}
          </button>
        )}
      </div>
      {latest?.failed && <Notice text={latest.text} details={latest.details} />}
      <p role="status" class="pt-done">
        {!latest?.failed && latest?.text}
      </p>
      {drafts.length === 0 && <p class="pt-hint">{t('draft.empty')}</p>}
      <ul>
        {drafts.map((draft) => {
          const path = pathOf(base, draft);
          return (
            <li key={path}>
              <code dir="ltr">{path}</code>
              <span class="pt-hint">{t('draft.edits', { total: formats.number(draft.edits.length) })}</span>
              <button
                type="button"
                aria-label={`${t('draft.download')} ${path}`}
                onClick={() => downloadOne(draft)}
              >
                {t('draft.download')}
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
