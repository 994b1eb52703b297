import { useId, useRef } from 'preact/hooks';
import { useFormats } from '../components/cultures/use-formats.ts';
import type { DraftStore } from './drafts/draft-store.ts';
import { Grid } from './grid/grid.tsx';
import { CellPanel } from './panel/cell-panel.tsx';
import { SuggestionBar } from './suggestions/suggestion-bar.tsx';
import { useText } from './texts/editor-text.ts';
import { DraftBar } from './toolbar/draft-bar.tsx';
import { Notice } from './toolbar/notice.tsx';
import type { AppFiles } from './workspace/app-files.ts';
import type { EditorView } from './workspace/editor-view.ts';
import { isInConflict } from './workspace/place.ts';
import { findRow, type Row } from './workspace/rows.ts';
// Not in a public module, whose declarations would keep these imports and then need types for them.
import './styles/theme.css';
import './styles/editor.css';
import './styles/grid.css';
import './styles/panel.css';

interface WorkspaceEditorProps {
  view: EditorView;
  drafts: DraftStore;
  save: AppFiles['save'];
}

function ConflictNotice({ view }: { view: EditorView }) {
  const t = useText();
  const { base, edits, rows } = view.workspace;
  const first = edits.value.find((edit) => isInConflict(base.value, edit));
  if (!first) return null;
  const { resource, key, culture } = first;
  function show(): void {
    view.choose({ show: 'conflicts', query: '', culture: '' });
    const row = view.rows.peek().indexOf(findRow(rows.peek(), resource, key) as Row);
    view.moveTo({ row, column: view.columns.peek().indexOf(culture) });
  }
  return (
    <Notice text={t('conflict.notice')}>
      <button type="button" onClick={show}>
        {t('conflict.show')}
      </button>
    </Notice>
  );
}

function StatusLine({ view, drafts, helpId }: { view: EditorView; drafts: DraftStore; helpId: string }) {
  const t = useText();
  const formats = useFormats();
  const status = drafts.status.value;
  const kept = view.workspace.edits.value.length > 0 && (status === 'saved' || status === 'saving');
  return (
    <p class="pt-status" data-drafts={status}>
      <span role="status">{t('grid.shown', { total: formats.number(view.rows.value.length) })}</span>
      <span id={helpId} class="pt-help">
        {t('grid.help')} {view.workspace.state.value && t('review.help')}
      </span>
      <span>{kept && t(`storage.${status}`)}</span>
    </p>
  );
}

export function WorkspaceEditor({ view, drafts, save }: WorkspaceEditorProps) {
  const grid = useRef<HTMLDivElement>(null);
  const panel = useRef<HTMLElement>(null);
  const helpId = useId();

  function edit(replace: boolean): void {
    const field = panel.current?.querySelector('textarea');
    field?.focus();
    field?.setSelectionRange(replace ? 0 : field.value.length, field.value.length);
  }

  return (
    <>
      <ConflictNotice view={view} />
      {view.suggestions && <SuggestionBar list={view.suggestions} />}
      <div class="pt-work">
        <div class="pt-table">
          <Grid view={view} grid={grid} describedBy={helpId} onEdit={edit} />
          <StatusLine view={view} drafts={drafts} helpId={helpId} />
        </div>
        <CellPanel view={view} panel={panel} focusGrid={() => grid.current?.focus()} />
      </div>
      <DraftBar view={view} save={save} />
    </>
  );
}
