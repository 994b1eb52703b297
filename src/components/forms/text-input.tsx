import type { Signal } from '@preact/signals';
import { type InputAttributes, useInputElement } from './use-input-element.ts';

export interface TextInputProps extends InputAttributes {
  value: Signal<string | undefined>;
  type?: 'text' | 'email' | 'password' | 'search' | 'tel' | 'url';
}

/** An `<input>` bound to a signal that holds its text. */
export function TextInput({ value, type = 'text', ref, ...attributes }: TextInputProps) {
  const text = value.value ?? '';
  const element = useInputElement(ref, {
    input(input) {
      value.value = input.value;
    },
  });
  // Preact's types pair each `type` with its roles, and so take no union.
  return <input {...attributes} ref={element} type={type as 'text'} value={text} />;
}
