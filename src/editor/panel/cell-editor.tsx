import { useRef } from 'preact/hooks';
import { useFormats } from '../../components/cultures/use-formats.ts';
import { CellSuggestion } from '../suggestions/cell-suggestion.tsx';
import { useText } from '../texts/editor-text.ts';
import { type Cell, commentKey, inheritedText, placeIn } from '../workspace/cell.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import { type CellForm, cellForms } from './cell-forms.ts';
import { CellSource } from './cell-source.tsx';
import { DraftField } from './draft-field.tsx';
import { Faults } from './faults.tsx';
import { MessagePreview } from './message-preview.tsx';
import { ReviewStatus } from './review-status.tsx';

interface CellEditorProps {
  view: EditorView;
  cell: Cell;
  onInput?(): void;
  /** Enter was pressed in the last field. */
  onDone(): void;
  onAccept(): void;
  onEscape(): void;
}

/** One message in one culture: its source, a field for each form, what is wrong with it, and how it will read. */
export function CellEditor({ view, cell, onInput, onDone, onAccept, onEscape }: CellEditorProps) {
  const t = useText();
  const formats = useFormats();
  const element = useRef<HTMLDivElement>(null);
  const { workspace, audit, suggestions } = view;
  const { row, culture } = cell;
  const { defaultCulture } = workspace.base.value;
  const forms = cellForms(workspace, cell);
  const faults = audit.verdict(row.resource, culture)?.faults.get(row.key) ?? [];

  function onEnter(field: HTMLTextAreaElement): void {
    const texts = [...(element.current?.querySelectorAll<HTMLElement>('textarea[name=text]') ?? [])];
    const following = field.name === 'text' && texts[texts.indexOf(field) + 1];
    if (following) following.focus();
    else onDone();
  }
  const handlers = { onInput, onEnter, onAccept, onEscape };

  const formLabel = ({ form, counts }: CellForm) =>
    form ? (
      <>
        <code dir="ltr">{form}</code> <span>{counts.map((count) => formats.number(count)).join(' · ')}</span>
      </>
    ) : (
      t('cell.text')
    );

  return (
    <div class="pt-cell-editor" ref={element}>
      {culture !== defaultCulture && (
        <CellSource workspace={workspace} cell={{ row, culture: defaultCulture }} />
      )}
      <ReviewStatus workspace={workspace} cell={cell} onAccept={onAccept} />
      {forms.map((form) => (
        <DraftField
          key={`${culture} ${row.resource} ${form.key}`}
          workspace={workspace}
          place={placeIn(cell, form.key)}
          label={formLabel(form)}
          placeholder={inheritedText(workspace, cell, form.key)}
          faults={faults.filter(({ key }) => key === form.key)}
          {...handlers}
        />
      ))}
      <Faults faults={faults.filter((fault) => !forms.some(({ key }) => key === fault.key))} />
      {suggestions && (
        <CellSuggestion workspace={workspace} list={suggestions} cell={cell} onApply={onInput} />
      )}
      <MessagePreview workspace={workspace} cell={cell} />
      <DraftField
        key={`${culture} ${row.resource} ${row.key} comment`}
        workspace={workspace}
        place={placeIn(cell, commentKey(workspace, cell), 'comment')}
        label={t('cell.comment')}
        {...handlers}
      />
    </div>
  );
}
