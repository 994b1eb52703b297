import type { Signal } from '@preact/signals';
import type { Ref, TextareaHTMLAttributes } from 'preact';
import { useContext } from 'preact/hooks';
import { FormContext } from './form-context.ts';
import { type InputAttributes, type Unbound, useInputElement } from './use-input-element.ts';

export interface TextInputProps<Empty = undefined> extends InputAttributes {
  value: Signal<string | Empty | undefined>;
  type?: 'text' | 'email' | 'password' | 'search' | 'tel' | 'url';
}

export interface TextAreaProps<Empty = undefined>
  extends Unbound<TextareaHTMLAttributes<HTMLTextAreaElement>> {
  value: Signal<string | Empty | undefined>;
}

function useTextElement<Control extends HTMLInputElement | HTMLTextAreaElement>(
  value: Signal<string | null | undefined>,
  forwarded: Ref<Control> | undefined,
) {
  const form = useContext(FormContext);
  return useInputElement(forwarded, {
    input({ value: text }) {
      const emptiedField = text === '' ? form?.leafOf(value) : undefined;
      value.value = emptiedField ? emptiedField.emptyText() : text;
    },
  });
}

/** An `<input>` bound to a signal that holds its text. */
export function TextInput({ value, type = 'text', ref, ...attributes }: TextInputProps<null>) {
  const element = useTextElement(value, ref);
  // Preact's types pair each `type` with its roles, and so take no union.
  return <input {...attributes} ref={element} type={type as 'text'} value={value.value ?? ''} />;
}

/** A `<textarea>` bound to a signal that holds its text. */
export function TextArea({ value, ref, ...attributes }: TextAreaProps<null>) {
  const element = useTextElement(value, ref);
  return <textarea {...attributes} ref={element} value={value.value ?? ''} />;
}
