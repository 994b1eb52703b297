import type { ComponentChildren } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import type { Fault } from '../../catalog/checks/finding.ts';
import { directionOf } from '../../localization/cultures/culture-tag.ts';
import { acceptsCell } from '../grid/grid-keys.ts';
import { MessageText } from '../message-text/message-text.tsx';
import { splitCodes } from '../message-text/split-codes.ts';
import { useText } from '../texts/editor-text.ts';
import { syntaxAt } from '../workspace/cell.ts';
import { isOvertaken, type Place, valueInFile, type Writing } from '../workspace/place.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { Faults } from './faults.tsx';

interface DraftFieldProps {
  workspace: Workspace;
  place: Place;
  label: ComponentChildren;
  placeholder?: string;
  faults?: readonly Fault[];
  onInput: (() => void) | undefined;
  onAccept(): void;
  onEnter(field: HTMLTextAreaElement): void;
  onEscape(): void;
}

function Conflicts({ workspace, place }: Pick<DraftFieldProps, 'workspace' | 'place'>) {
  const t = useText();
  const edit = workspace.editAt(place);
  if (!edit) return null;
  const base = workspace.base.value;
  const others = [
    ...(isOvertaken(base, edit) ? [{ origin: t('conflict.file'), text: valueInFile(base, place) }] : []),
    ...(edit.rivals ?? []).map((text) => ({ origin: t('conflict.tab'), text })),
  ];
  if (others.length === 0) return null;
  return (
    <div class="pt-conflict">
      {others.map(({ origin, text }) => (
        <p key={origin + text}>
          {origin}{' '}
          <q lang={place.culture} dir="auto">
            <MessageText text={text} syntax={syntaxAt(workspace, place)} />
          </q>{' '}
          <button type="button" onClick={() => workspace.resolve(place, text)}>
            {t('conflict.take')}
          </button>
        </p>
      ))}
      <button type="button" onClick={() => workspace.resolve(place, edit.value)}>
        {t('conflict.keep')}
      </button>
    </div>
  );
}

/**
 * A field cannot set a code apart, so in right-to-left text it may shuffle one. This shows the true order: in
 * the field's place until it is entered, and under it from then on.
 */
function InOrder({
  workspace,
  place,
  covers,
}: Pick<DraftFieldProps, 'workspace' | 'place'> & { covers: boolean }) {
  const [text, syntax] = [workspace.valueAt(place), syntaxAt(workspace, place)];
  if (directionOf(place.culture) !== 'rtl' || !splitCodes(text, syntax).some((run) => run.isCode))
    return null;
  return (
    <p
      class="pt-in-order"
      data-covers={covers ? '' : undefined}
      lang={place.culture}
      dir="rtl"
      aria-hidden="true"
    >
      <MessageText text={text} syntax={syntax} />
    </p>
  );
}

/** A text or a comment. Every change goes straight into the draft, so there is nothing to confirm. */
export function DraftField(props: DraftFieldProps) {
  const { workspace, place, faults } = props;
  const t = useText();
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const [entered, setEntered] = useState(false);
  const value = workspace.valueAt(place);
  const isText = place.field === 'text';
  const beforeTyping = useRef<Writing | undefined>(undefined);

  function onKeyDown(event: KeyboardEvent): void {
    // These keys also confirm or cancel a word in an input method. Safari tells that only by the key's code.
    if (event.isComposing || event.keyCode === 229) return;
    if (acceptsCell(event)) props.onAccept();
    else if (event.key === 'Enter' && !event.shiftKey)
      props.onEnter(event.currentTarget as HTMLTextAreaElement);
    else if (event.key === 'Escape') {
      if (beforeTyping.current) workspace.write([beforeTyping.current]);
      props.onEscape();
    } else return;
    event.preventDefault();
  }

  function revert(): void {
    workspace.resolve(place, valueInFile(workspace.base.peek(), place));
    field.current?.focus();
  }

  return (
    <div class="pt-field">
      <label for={id}>{props.label}</label>
      <textarea
        id={id}
        ref={field}
        name={place.field}
        data-key={place.key}
        rows={isText ? 2 : 1}
        lang={isText ? place.culture : undefined}
        dir={isText ? directionOf(place.culture) : value ? 'auto' : undefined}
        value={value}
        placeholder={props.placeholder}
        aria-invalid={faults?.some(({ severity }) => severity === 'error')}
        aria-describedby={faults && `${id}-faults`}
        onKeyDown={onKeyDown}
        onFocus={() => {
          beforeTyping.current = undefined;
          setEntered(true);
        }}
        onInput={({ currentTarget }) => {
          beforeTyping.current ??= workspace.editAt(place) ?? { ...place, value: workspace.valueAt(place) };
          props.onInput?.();
          workspace.write([{ ...place, value: currentTarget.value }]);
        }}
      />
      {isText && <InOrder workspace={workspace} place={place} covers={!entered} />}
      {workspace.editAt(place) && (
        <button type="button" class="pt-revert" onClick={revert}>
          {t('cell.revert')}
        </button>
      )}
      {faults && <Faults id={`${id}-faults`} faults={faults} />}
      <Conflicts workspace={workspace} place={place} />
    </div>
  );
}
