import type { Signal } from '@preact/signals';
import { useContext, useLayoutEffect } from 'preact/hooks';
import { FormContext } from './form-context.ts';
import { type InputAttributes, useInputElement } from './use-input-element.ts';

export interface CheckboxProps<Empty = undefined>
  extends Omit<InputAttributes, 'checked' | 'defaultChecked'> {
  value: Signal<boolean | Empty | undefined>;
}

/** A checkbox bound to a signal. In a form, one that was never ticked gives `false`. */
export function Checkbox({ value, ref, ...attributes }: CheckboxProps<null>) {
  const form = useContext(FormContext);
  const read = ({ checked }: HTMLInputElement) => {
    value.value = checked;
  };
  const element = useInputElement(ref, { input: read, change: read });

  useLayoutEffect(() => {
    const leaf = form?.leafOf(value);
    if (leaf) leaf.blank.value = false;
  }, [form, value]);

  return <input {...attributes} ref={element} type="checkbox" checked={!!value.value} />;
}
