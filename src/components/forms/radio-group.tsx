import type { Signal } from '@preact/signals';
import type { ComponentChildren, HTMLAttributes } from 'preact';
import { useContext, useId } from 'preact/hooks';
import type { Choice, ChoiceValue } from './choice.ts';
import { FormContext } from './form-context.ts';
import { type Unbound, useInputElement } from './use-input-element.ts';

export interface RadioGroupProps<T> extends Unbound<HTMLAttributes<HTMLDivElement>> {
  value: Signal<T | undefined>;
  options: readonly Choice<NoInfer<T>, ComponentChildren>[];
  name?: string;
  disabled?: boolean;
}

/** Radio buttons, each in its `<label>`, bound to a signal that holds the value of an option, with its type. */
export function RadioGroup<T extends ChoiceValue>({
  value,
  options,
  name,
  disabled,
  ref,
  ...attributes
}: RadioGroupProps<T>) {
  const form = useContext(FormContext);
  const spareName = useId();
  const { id } = attributes;
  // A `<label>` cannot name a group, so the group points to that of its `<Field>`.
  const labelId = id && form?.hasField(id) ? `${id}-label` : undefined;

  const read = (_: HTMLDivElement, { target }: Event) => {
    const radio = target as HTMLInputElement;
    const chosen = options.find((option) => String(option.value) === radio.value);
    if (chosen && radio.type === 'radio') value.value = chosen.value;
  };
  const element = useInputElement(ref, { input: read, change: read });

  return (
    <div aria-labelledby={labelId} {...attributes} ref={element} role="radiogroup">
      {options.map((option) => (
        <label key={String(option.value)}>
          <input
            type="radio"
            name={name ?? spareName}
            value={String(option.value)}
            checked={option.value === value.value}
            disabled={disabled || option.disabled}
          />{' '}
          {/* Labels in the other direction would else run together, and end up beside the wrong buttons. */}
          <bdi>{option.label}</bdi>
        </label>
      ))}
    </div>
  );
}
