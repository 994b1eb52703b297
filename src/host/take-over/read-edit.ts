import { type Edit, fire } from './edit.ts';
import { readValueEdit } from './value-edit.ts';

function readTick(input: HTMLInputElement): Edit<HTMLInputElement> | undefined {
  const { checked } = input;
  // A radio button that lost its tick lost it to another, and that one has the edit.
  if (checked === input.defaultChecked || (input.type === 'radio' && !checked)) return undefined;
  return {
    beforeRender() {
      input.checked = false;
    },
    replay(control) {
      if (control.disabled) return false;
      // An app may listen for `click` as well as for `change`, and may toggle its state on either.
      if (control.checked !== checked) control.click();
      return true;
    },
  };
}

function untouchedOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  const options = [...select.options];
  const marked = options.filter((option) => option.hasAttribute('selected'));
  if (select.multiple) return marked;
  const first = select.size > 1 ? undefined : options.find((option) => !option.matches(':disabled'));
  const shown = marked.at(-1) ?? first;
  return shown ? [shown] : [];
}

function readChoice(select: HTMLSelectElement): Edit<HTMLSelectElement> | undefined {
  const untouched = untouchedOptions(select);
  if ([...select.options].every((option) => option.selected === untouched.includes(option))) return undefined;
  const values = [...select.selectedOptions].map((option) => option.value);
  return {
    beforeRender() {
      for (const option of select.options) option.selected = false;
    },
    replay(control) {
      const options = [...control.options];
      const chosen = options.filter((option) => values.includes(option.value));
      if (control.disabled || (chosen.length === 0 && values.length > 0)) return false;
      for (const option of options) option.selected = chosen.includes(option);
      fire(control, 'input', 'change');
      return true;
    },
  };
}

function readDisclosure({ open }: HTMLDetailsElement): Edit<HTMLDetailsElement> {
  return {
    replay(control) {
      control.open = open;
      return true;
    },
  };
}

/** Markup can open a dialog with no script, by a button's `command`. */
function readModal(dialog: HTMLDialogElement): Edit<HTMLDialogElement> | undefined {
  if (!dialog.matches(':modal')) return undefined;
  return {
    // The render takes `open` off, and a dialog that loses it that way leaves the page inert.
    afterRender(stays) {
      dialog.open = true;
      if (!stays) dialog.close();
    },
    replay(control) {
      if (!control.open) control.showModal();
      return true;
    },
  };
}

/** A custom element that stands for a text field. One that keeps `value` as its own field cannot be covered. */
function isCustomField(element: HTMLElement): element is HTMLInputElement {
  const hasText = typeof Reflect.get(element, 'value') === 'string' && !('checked' in element);
  return hasText && !Object.hasOwn(element, 'value');
}

function readContent(editor: HTMLElement): Edit {
  const nodes = [...editor.childNodes];
  return {
    beforeRender: () => editor.replaceChildren(),
    replay(control) {
      control.replaceChildren(...nodes);
      fire(control, 'input');
      return true;
    },
  };
}

/**
 * What the visitor has done to an element, if anything. A form control knows its own default. Any other has
 * nothing to compare with, so someone has to have seen that it was `touched`.
 */
export function readEdit(element: HTMLElement, touched: boolean): Edit | undefined {
  if (element instanceof HTMLInputElement) {
    const ticks = element.type === 'checkbox' || element.type === 'radio';
    return ticks ? readTick(element) : readValueEdit(element);
  }
  if (element instanceof HTMLTextAreaElement) return readValueEdit(element);
  if (element instanceof HTMLSelectElement) return readChoice(element);
  if (element instanceof HTMLDialogElement) return readModal(element);
  if (!touched) return undefined;
  if (element instanceof HTMLDetailsElement) return readDisclosure(element);
  if (element.isContentEditable) return readContent(element);
  return isCustomField(element) ? readValueEdit(element) : undefined;
}
