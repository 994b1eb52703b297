import type { RefObject } from 'preact';
import { useFormats } from '../../components/cultures/use-formats.ts';
import { directionOf } from '../../localization/cultures/culture-tag.ts';
import { useCultureLabel } from '../texts/culture-label.ts';
import { useText } from '../texts/editor-text.ts';
import { type Cell, commentKey, commentOf, inheritedText, keysOf, placeIn } from '../workspace/cell.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type CellForm, cellForms } from './cell-forms.ts';
import { DraftField } from './draft-field.tsx';
import { Faults } from './faults.tsx';
import { MessagePreview } from './message-preview.tsx';

interface CellPanelProps {
  view: EditorView;
  panel: RefObject<HTMLElement | null>;
  focusGrid(): void;
}

function Source({ workspace, cell }: { workspace: Workspace; cell: Cell }) {
  const t = useText();
  const comment = commentOf(workspace, cell);
  const texts = keysOf(cell.row)
    .map((key) => ({
      key,
      text: workspace.valueAt(placeIn(cell, key)) || inheritedText(workspace, cell, key),
    }))
    .filter(({ text }) => text);
  if (texts.length === 0 && !comment) return null;
  return (
    <div class="pt-source">
      <h3>{t('cell.source')}</h3>
      {texts.map(({ key, text }) => (
        <p key={key} lang={cell.culture} dir={directionOf(cell.culture)}>
          {key !== cell.row.key && <code>{key.slice(cell.row.key.length + 1)}</code>} {text}
        </p>
      ))}
      {comment && (
        <p class="pt-hint pt-note" dir="auto">
          {comment}
        </p>
      )}
    </div>
  );
}

/** The selected cell: its source, a field for each form, what is wrong with it, and how it will read. */
export function CellPanel({ view, panel, focusGrid }: CellPanelProps) {
  const t = useText();
  const formats = useFormats();
  const labelOf = useCultureLabel();
  const { workspace, audit } = view;
  const cell = view.cell.value;
  if (!cell) return null;
  const { row, culture } = cell;
  const { defaultCulture } = workspace.base.value;
  const forms = cellForms(workspace, cell);
  const faults = audit.verdict(row.resource, culture)?.faults.get(row.key) ?? [];

  function next(field: HTMLTextAreaElement): void {
    const texts = [...(panel.current?.querySelectorAll<HTMLElement>('textarea[name=text]') ?? [])];
    const following = field.name === 'text' && texts[texts.indexOf(field) + 1];
    if (following) {
      following.focus();
      return;
    }
    const at = view.position.peek();
    view.moveTo({ ...at, row: at.row + 1 });
    focusGrid();
  }
  // Until it is chosen, the first row is selected only for being first, and a filter could take it away.
  const handlers = { onInput: () => view.moveTo(view.position.peek()), onEnter: next, onEscape: focusGrid };

  const formLabel = ({ form, counts }: CellForm) =>
    form ? (
      <>
        <code dir="ltr">{form}</code> <span>{counts.map((count) => formats.number(count)).join(' · ')}</span>
      </>
    ) : (
      t('cell.text')
    );

  return (
    <section class="pt-panel" ref={panel} aria-label={t('cell.label')}>
      <header>
        <h2>
          <bdi translate={false}>{row.key}</bdi>
        </h2>
        <p class="pt-hint">
          <bdi translate={false}>{row.resource}</bdi> · {labelOf(culture)}
        </p>
      </header>
      {culture !== defaultCulture && <Source workspace={workspace} cell={{ row, culture: defaultCulture }} />}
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
      <MessagePreview workspace={workspace} cell={cell} />
      <DraftField
        key={`${culture} ${row.resource} ${row.key} comment`}
        workspace={workspace}
        place={placeIn(cell, commentKey(workspace, cell), 'comment')}
        label={t('cell.comment')}
        {...handlers}
      />
    </section>
  );
}
