import { useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { CellEditor } from '../panel/cell-editor.tsx';
import { useCultureLabel } from '../texts/culture-label.ts';
import { useText } from '../texts/editor-text.ts';
import { Notice } from '../toolbar/notice.tsx';
import { SaveControl } from '../toolbar/save-control.tsx';
import type { AppFiles } from '../workspace/app-files.ts';
import type { EditorView } from '../workspace/editor-view.ts';
import { acceptCell } from '../workspace/review.ts';
import type { Row } from '../workspace/rows.ts';
import { dialogPosition } from './dialog-position.ts';
import '../styles/theme.css';
import '../styles/panel.css';
import '../styles/in-place.css';

export interface Choice {
  row: Row;
  /** Of a plural, the form that is on the page. */
  key: string;
  text: string;
  /** Whether it may have made the text that was pointed at. */
  isHere: boolean;
}

interface InPlaceDialogProps {
  view: EditorView;
  save: AppFiles['save'];
  culture: string;
  /** Likeliest first. */
  choices: readonly Choice[];
  /** The element whose text was pointed at, if any was. */
  anchor: Element | undefined;
  onClose(): void;
}

const LONGEST_OPTION = 60;

/** The page's own shortcuts, and its ways of closing a menu, would otherwise act on what is done here. */
const KEPT_FROM_PAGE = [
  'keydown',
  'keyup',
  'input',
  'change',
  'click',
  'pointerdown',
  'mousedown',
  'focusin',
];

/** The backdrop's events go to the dialog, and so do those of its scroll bar. */
function isOnBackdrop({ target, clientX, clientY }: PointerEvent, dialog: HTMLDialogElement): boolean {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  return target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
}

/** After the text that was pointed at, which is only some of the field's lines if it is an array's item. */
function placeCaret(field: HTMLTextAreaElement, text: string): void {
  const start = `\n${field.value}\n`.indexOf(`\n${text}\n`);
  const end = start < 0 ? field.value.length : start + text.length;
  field.setSelectionRange(end, end);
}

function ChoiceGroup({
  label,
  choices,
  isHere,
}: {
  label: string;
  choices: readonly Choice[];
  isHere: boolean;
}) {
  if (!choices.some((choice) => choice.isHere === isHere)) return null;
  return (
    <optgroup label={label}>
      {choices.map(
        ({ row, text, ...choice }, index) =>
          choice.isHere === isHere && (
            <option key={index} value={index}>
              {`${row.resource} · ${row.key} · \u2068${text.slice(0, LONGEST_OPTION)}\u2069`}
            </option>
          ),
      )}
    </optgroup>
  );
}

/** One message over the page. It is modal, so that it also lies over the app's own dialogs. */
export function InPlaceDialog({ view, save, culture, choices, anchor, onClose }: InPlaceDialogProps) {
  const t = useText();
  const labelOf = useCultureLabel();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const isFound = !!choices[0]?.isHere;
  const [chosen, setChosen] = useState(isFound || !anchor ? 0 : -1);
  const position = useMemo(() => dialogPosition(anchor), [anchor]);
  const row = choices[chosen]?.row;
  const cell = useMemo(() => row && { row, culture }, [row, culture]);
  const [failure] = view.suggestions?.failures.value ?? [];
  const close = () => dialog.current?.close();

  useLayoutEffect(() => {
    const element = dialog.current as HTMLDialogElement;
    for (const type of KEPT_FROM_PAGE) element.addEventListener(type, (event) => event.stopPropagation());
    element.showModal();
    const fields = isFound ? [...element.querySelectorAll('textarea')] : [];
    const field = fields.find(({ dataset }) => dataset.key === choices[0]?.key) ?? fields[0];
    (field ?? element.querySelector('select'))?.focus();
    if (field) placeCaret(field, choices[0]?.text ?? '');
    // An animation draws the outline without changing the app's element.
    const outline = { outline: '2px dashed #d2601a', outlineOffset: '3px' };
    const highlight = anchor?.animate([outline, outline], { fill: 'forwards' });
    return () => highlight?.cancel();
  }, [anchor, choices, isFound]);

  function accept(): void {
    if (cell) acceptCell(view.workspace, cell);
    close();
  }

  return (
    <dialog
      ref={dialog}
      class="pt-theme pt-in-place"
      style={position}
      aria-label={t('place.label')}
      onClose={onClose}
      onPointerDown={(event) => isOnBackdrop(event, event.currentTarget) && close()}
    >
      <div class="pt-control">
        <label for={id}>
          {t('place.message')} · {labelOf(culture)}
        </label>
        <select
          id={id}
          value={chosen}
          onChange={({ currentTarget }) => setChosen(Number(currentTarget.value))}
        >
          {!cell && <option value={-1} label={t('place.page')} />}
          <ChoiceGroup label={t('place.here')} choices={choices} isHere />
          <ChoiceGroup label={t('place.page')} choices={choices} isHere={false} />
        </select>
      </div>
      {cell ? (
        <CellEditor view={view} cell={cell} onDone={close} onAccept={accept} onEscape={close} />
      ) : (
        <p role="status">{t('place.none')}</p>
      )}
      <div class="pt-bar">
        {failure && <Notice text={t('suggest.failed')} details={failure} />}
        {save && <SaveControl workspace={view.workspace} save={save} />}
        <button type="button" onClick={close}>
          {t('place.close')}
        </button>
      </div>
    </dialog>
  );
}
