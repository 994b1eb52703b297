import type { ReadonlySignal } from '@preact/signals';
import { createContext } from 'preact';
import type { Editor } from './draft.ts';
import type { Leaf } from './form-tree.ts';

/** What a `<Form>` offers to the inputs in it. */
export interface FormLink {
  /** Lets an input's refusal block the form, until the returned function is called. */
  attach(id: string, editor: Editor): () => void;
  /** Whether the input is a `<Field>`'s, which then labels it and explains its refusal. */
  hasField(id: string): boolean;
  /** The field whose signal this is. */
  leafOf(value: ReadonlySignal<unknown>): Leaf | undefined;
}

export const FormContext = /* @__PURE__ */ createContext<FormLink | undefined>(undefined);
