import type { Signal } from '@preact/signals';
import { useContext, useId, useLayoutEffect, useState } from 'preact/hooks';
import { directionOf, formatTag } from '../../localization/cultures/culture-tag.ts';
import { useCulture } from '../cultures/use-culture.ts';
import { useLatest } from '../use-latest.ts';
import { type Binding, createEditor, formattedText } from './draft.ts';
import { FormContext } from './form-context.ts';
import type { Notation } from './notation.ts';
import { type InputAttributes, useInputElement } from './use-input-element.ts';
import { useProblemText } from './use-problem-text.ts';

export interface ParsedInputProps<T> extends InputAttributes {
  /** Holds `undefined` while the text is empty or refused. */
  value: Signal<T | undefined>;
  /** In place of the format culture. */
  culture?: string | undefined;
  /** Renders the browser's own field, whose value is the same in every culture. */
  native?: boolean;
}

/** What `<NumberInput>`, `<DateInput>` and `<TimeInput>` share: all but the notation. */
export function ParsedInput<T>({
  value,
  culture: ownCulture,
  native,
  notation,
  ref,
  ...attributes
}: ParsedInputProps<T | null> & { notation: Notation<T> }) {
  const { format } = useCulture();
  const form = useContext(FormContext);
  const spareId = useId();
  const { id = spareId } = attributes;
  const culture = formatTag(ownCulture) ?? format.value;

  const settings = { value, notation, culture, native };
  const latest = useLatest(settings);
  const [editor] = useState(() =>
    createEditor((): Binding<T> => ({ ...latest.current, element: element.current as HTMLInputElement })),
  );
  const draft = editor.draft.value;
  // Formatted even while a draft hides it, since that is the read which subscribes to the signal.
  const formatted = formattedText(settings);
  const text = draft?.text ?? formatted;

  const element = useInputElement(ref, {
    compositionstart: editor.compose,
    input: (_, event) => ((event as InputEvent).isComposing ? editor.compose() : editor.read()),
    compositionend: () => editor.read(),
    change: editor.finish,
    blur: editor.finish,
  });
  // It may end the render to wait for text, so it comes after `element`, which the editor keeps from the first.
  const refusal = useProblemText(draft?.refusal);

  const direction = attributes.dir ?? (native ? undefined : directionOf(culture));
  useLayoutEffect(editor.reconcile);
  useLayoutEffect(() => form?.attach(id, editor), [form, id]);
  // This is what stops a plain `<form>` from submitting.
  useLayoutEffect(() => element.current?.setCustomValidity(refusal ?? ''), [refusal]);

  const explains = !form?.hasField(id);
  const explanation = explains && draft?.explained ? refusal : undefined;
  const problemId = `${id}-problem`;
  const describedBy = [attributes['aria-describedby'], explanation && problemId].filter(Boolean).join(' ');

  return (
    <>
      <input
        autocomplete="off"
        step={native && notation.kind === 'number' ? 'any' : undefined}
        {...attributes}
        id={id}
        ref={element}
        // Preact's types pair each `type` with its roles, and so take no union.
        type={(native ? notation.kind : 'text') as 'text'}
        dir={direction}
        value={text}
        aria-invalid={explanation ? true : attributes['aria-invalid']}
        aria-describedby={describedBy || undefined}
      />
      {explains && (
        <span id={problemId} class="patois-problem" aria-live="polite">
          {explanation}
        </span>
      )}
    </>
  );
}
