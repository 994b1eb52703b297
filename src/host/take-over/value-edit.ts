import { type Edit, fire } from './edit.ts';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** In these `change` comes when the focus leaves, where in the others it comes with each `input`. */
const TYPED = new Set(['email', 'number', 'password', 'search', 'tel', 'text', 'textarea', 'url']);
/** In these `value` is the attribute, and nothing that a visitor can enter. */
const FIXED = new Set(['button', 'checkbox', 'hidden', 'image', 'radio', 'reset', 'submit']);

/** A browser amends some defaults: a slider with none stands in the middle, and a colour is black. */
function untouchedValue(field: Field): string {
  if (field.localName === 'textarea' || field.value === field.defaultValue) return field.defaultValue;
  const twin = field.ownerDocument.createElement('input');
  for (const name of ['min', 'max', 'step', 'multiple', 'value', 'type']) {
    const value = field.getAttribute(name);
    if (value !== null) twin.setAttribute(name, value);
  }
  return twin.value;
}

function giveFiles(input: HTMLInputElement, files: File[]): void {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** A browser fires `change` only for text that was typed into this very node. */
function changeOnLeaving(field: Field): void {
  const settled = new AbortController();
  const { signal } = settled;
  field.addEventListener('change', () => settled.abort(), { signal });
  field.addEventListener('blur', () => fire(field, 'change'), { signal });
}

/**
 * An untouched slider or colour has a value that nobody gave it. Firefox would keep that if the render made a
 * checkbox of the node, so it goes into the render as a plain input.
 */
function withoutOwnValue(field: Field): Edit<Field> | undefined {
  if (field.type !== 'range' && field.type !== 'color') return undefined;
  return { beforeRender: () => field.removeAttribute('type'), replay: () => true };
}

/** The text, or the files, in an `<input>` or a `<textarea>`, if they are the visitor's. */
export function readValueEdit(field: Field): Edit<Field> | undefined {
  const { value, type } = field;
  if (FIXED.has(type)) return undefined;
  if (value === untouchedValue(field)) return withoutOwnValue(field);
  const files = 'files' in field ? [...(field.files ?? [])] : [];
  let rendered: string | undefined;
  // A custom element may have no default.
  const defaultValue = () => field.defaultValue ?? '';
  const uncover = () => Reflect.deleteProperty(field, 'value');

  return {
    // Writing to the real value would end an IME's composition, and the history of undo.
    beforeRender() {
      Object.defineProperty(field, 'value', {
        configurable: true,
        get: () => rendered ?? defaultValue(),
        set(next) {
          rendered = `${next}`;
        },
      });
    },
    beforeReplay: uncover,
    afterRender(stays) {
      if (stays) return;
      uncover();
      // An input that turns into a button or a checkbox moves its text to the attribute.
      if (FIXED.has(field.type) && rendered === undefined) field.removeAttribute('value');
      else field.value = rendered ?? defaultValue();
    },
    replay(control) {
      if (control.disabled || control.readOnly) return false;
      if (control.value !== value) {
        if ('files' in control && type === 'file') giveFiles(control, files);
        else control.value = value;
      }
      const stillTyping = TYPED.has(type) && control.ownerDocument.activeElement === control;
      fire(control, 'input');
      if (stillTyping) changeOnLeaving(control);
      else fire(control, 'change');
      return true;
    },
  };
}
