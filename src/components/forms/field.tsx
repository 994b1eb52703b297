import type { Signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useMessage } from '../messages/localized.tsx';
import type { FormField } from './form-types.ts';
import { useProblemText } from './use-problem-text.ts';

/** The props for a field's input. */
export interface FieldInput<T> {
  id: string;
  name: string;
  value: Signal<T | undefined>;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
}

export interface FieldProps<T> {
  of: FormField<T>;
  /** Help that is always shown, and read out with the input. */
  hint?: ComponentChildren;
  class?: string;
  children(input: FieldInput<T>): ComponentChildren;
}

/** A field's label, its input and what is wrong with it. */
export function Field<T>({ of: field, hint, children, ...props }: FieldProps<T>) {
  const { id, name, value } = field;
  const label = useMessage(field.label);
  const problem = useProblemText(field.problem.value, label);
  const describedBy = [hint && `${id}-hint`, problem && `${id}-problem`].filter(Boolean).join(' ');
  useLayoutEffect(field.attachOutlet, [field]);

  return (
    <div class={props.class} onFocusOut={field.leave}>
      <label id={`${id}-label`} for={id}>
        {label}
      </label>
      {children({
        id,
        name,
        value,
        'aria-invalid': problem ? true : undefined,
        'aria-describedby': describedBy || undefined,
      })}
      {hint && (
        <span id={`${id}-hint`} class="patois-hint">
          {hint}
        </span>
      )}
      <span id={`${id}-problem`} class="patois-problem" aria-live="polite">
        {problem}
      </span>
    </div>
  );
}
