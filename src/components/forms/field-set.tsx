import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useMessage } from '../messages/localized.tsx';
import type { FormPart } from './form-types.ts';
import { useProblemText } from './use-problem-text.ts';

export interface FieldSetProps {
  of: FormPart & { rows: { readonly value: readonly unknown[] } };
  class?: string;
  children?: ComponentChildren;
}

/** A list's label, its rows, and what is wrong with it as a whole. */
export function FieldSet({ of: list, children, ...props }: FieldSetProps) {
  const { id } = list;
  const label = useMessage(list.label);
  const problem = useProblemText(list.problem.value, label);
  const element = useRef<HTMLFieldSetElement>(null);
  const focused = element.current?.ownerDocument.activeElement;
  const heldFocus = !!focused && !!element.current?.contains(focused);
  useLayoutEffect(list.attachOutlet, [list]);

  // A row that is moved or removed takes the focus with it, which would send a keyboard back to the top.
  useLayoutEffect(() => {
    if (!heldFocus || element.current?.contains(focused.ownerDocument.activeElement)) return;
    const next = focused.isConnected ? (focused as HTMLElement) : element.current;
    next?.focus();
  }, [list.rows.value]);

  return (
    <fieldset
      id={id}
      ref={element}
      class={props.class}
      tabIndex={-1}
      aria-describedby={problem && `${id}-problem`}
    >
      <legend>{label}</legend>
      {children}
      <span id={`${id}-problem`} class="patois-problem" aria-live="polite">
        {problem}
      </span>
    </fieldset>
  );
}
