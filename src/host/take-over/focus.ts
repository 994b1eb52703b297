import { attempt } from '../../runtime/platform.ts';
import { counterpartOf } from './counterpart.ts';

export interface Focus {
  /** The control that should have the focus, once it is there. */
  find(): HTMLElement | undefined;
  /** Puts the caret back, which has to come after the text. */
  placeCaret(control: HTMLElement): void;
}

function caretInField({ selectionStart, selectionEnd, selectionDirection }: HTMLInputElement) {
  return (control: HTMLElement) => {
    const field = control as HTMLInputElement;
    // Setting a caret, even to where it is, would end an IME's composition.
    if (field.selectionStart === selectionStart && field.selectionEnd === selectionEnd) return;
    field.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
  };
}

function caretInEditor(selection: Selection) {
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  return (control: HTMLElement) => {
    if (!anchorNode || !focusNode || !control.contains(anchorNode) || !control.contains(focusNode)) return;
    // The text of an editor that was not edited is the render's, and may be shorter than the build's.
    attempt(() => selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset));
  };
}

function readCaret(element: HTMLElement): Focus['placeCaret'] {
  const field = element as HTMLInputElement;
  if (typeof field.selectionStart === 'number') return caretInField(field);
  const selection = element.isContentEditable ? element.ownerDocument.getSelection() : null;
  return selection ? caretInEditor(selection) : () => {};
}

/** Where the visitor is in `container`, if anywhere. */
export function readFocus(container: Element): Focus | undefined {
  const element = container.ownerDocument.activeElement;
  if (!(element instanceof HTMLElement) || element === container || !container.contains(element))
    return undefined;
  return { find: counterpartOf(element, container), placeCaret: readCaret(element) };
}
