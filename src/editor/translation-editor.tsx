import { useRef, useState } from 'preact/hooks';
import { CatalogError } from '../catalog/catalog-error.ts';
import { useService } from '../components/services.tsx';
import { useAsync } from '../components/use-async.ts';
import { useLatest } from '../components/use-latest.ts';
import { useWork } from '../components/use-work.ts';
import { Desk } from './desk.ts';
import { droppedFiles } from './files/picked-files.ts';
import { useText } from './texts/editor-text.ts';
import { FilesBar } from './toolbar/files-bar.tsx';
import { FilterBar } from './toolbar/filter-bar.tsx';
import { Notice } from './toolbar/notice.tsx';
import { type FileOpener, useFileOpener } from './toolbar/use-file-opener.ts';
import { useOutcomes } from './toolbar/use-outcomes.ts';
import { usePageOffset } from './use-page-offset.ts';
import { WorkspaceEditor } from './workspace-editor.tsx';

/** Takes files dropped anywhere on the page, since a near miss would make the browser leave it to show the file. */
function useDrop(open: FileOpener): boolean {
  const [dragging, setDragging] = useState(false);
  const latest = useLatest(open);
  useWork(({ signal }) => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') latest.current(droppedFiles(event.dataTransfer));
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, { signal });
  }, []);
  return dragging;
}

function StorageNotice({ desk: { drafts } }: { desk: Desk }) {
  const t = useText();
  const status = drafts.status.value;
  if (status === 'newer') return <Notice text={t('storage.newer')} />;
  if (status !== 'failed') return null;
  return (
    <Notice text={t('storage.failed')}>
      <button type="button" onClick={drafts.retry}>
        {t('retry')}
      </button>
    </Notice>
  );
}

/**
 * A translator's editor for the app's resource files, or for any that they open. It needs the Vite plugin and a
 * browser: put it in a lazy page, inside `<ClientOnly>`, below an `<h1>`.
 */
export function TranslationEditor() {
  const t = useText();
  const desk = useService(Desk);
  const app = useAsync(desk.appFiles, [desk]);
  const outcomes = useOutcomes();
  const open = useFileOpener(desk, outcomes);
  const dragging = useDrop(open);
  const element = useRef<HTMLDivElement>(null);
  const offset = usePageOffset(element);
  const { drafts, opened } = desk;
  useWork(opened.keepRead, [opened]);
  const isApp = desk.shown.value === 'app';
  const isUnparsed = opened.busy.value && opened.workspace.rows.value.size === 0;
  const workspace = isApp ? app.value?.workspace : isUnparsed ? undefined : opened.workspace;
  const view = workspace && desk.viewOf(workspace);
  const unread = isApp
    ? ((app.error as Error | undefined)?.message ?? app.value?.problem.value)
    : new CatalogError(opened.problems.value).message;

  return (
    <div class="pt-theme pt-editor" ref={element} style={{ '--pt-offset': `${offset}px` }}>
      <div class="pt-frame">
        {dragging && <p class="pt-drop">{t('files.drop')}</p>}
        <div class="pt-bar">
          {view && <FilterBar view={view} />}
          <FilesBar desk={desk} open={open} />
        </div>
        {outcomes.latest && <Notice text={outcomes.latest.text} details={outcomes.latest.details} />}
        <StorageNotice desk={desk} />
        {unread && (
          <Notice text={t('files.unread')} details={unread}>
            {!workspace && (
              <button type="button" onClick={app.retry}>
                {t('retry')}
              </button>
            )}
          </Notice>
        )}
        <p role="status" class="pt-loading">
          {((isApp && app.pending) || opened.busy.value) && t('loading')}
        </p>
        {view && (
          <WorkspaceEditor
            key={view.workspace.name}
            view={view}
            drafts={drafts}
            save={isApp ? app.value?.save : undefined}
          />
        )}
      </div>
    </div>
  );
}
