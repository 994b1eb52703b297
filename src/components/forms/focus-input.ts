/** Moves the focus to an input, or to the one that stands for a group of radio buttons. */
export function focusInput(document: Document | undefined, id: string): void {
  const element = document?.getElementById(id);
  const radio = element?.matches('[role=radiogroup]')
    ? (element.querySelector<HTMLElement>('input:checked') ?? element.querySelector('input:not([disabled])'))
    : undefined;
  (radio ?? element)?.focus();
}
