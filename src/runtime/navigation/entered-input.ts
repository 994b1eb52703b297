/** What the visitor has entered on the page, whether or not the app has told of it. */
export interface EnteredInput {
  exists(): boolean;
  /** The control whose event is being handled holds nothing to lose: it is a culture selector, say. */
  ignoreCurrentControl(): void;
  /** For when another page has been rendered: what was entered on the last one went with it. */
  forgetRemoved(): void;
}

const isTextControl = (control: Element): control is HTMLInputElement | HTMLTextAreaElement =>
  control.matches('textarea, input:not([type=checkbox], [type=radio], [type=range], [type=color])');

/** Whether a control of prerendered markup was changed before any listener could know. */
function differsFromMarkup(control: Element): boolean {
  if (isTextControl(control)) return control.value !== control.defaultValue;
  if (control instanceof HTMLInputElement) return control.checked !== control.defaultChecked;
  const options = [...(control as HTMLSelectElement).options];
  return options.some((option, index) => index > 0 && option.selected !== option.defaultSelected);
}

export function watchEnteredInput(document: Document | undefined, signal: AbortSignal): EnteredInput {
  const early = document?.querySelectorAll('input, textarea, select:not([name=culture])') ?? [];
  const controls = new Set([...early].filter(differsFromMarkup));
  /** An earlier step of a form is off the screen, but the page still holds its answers. */
  let heldOffScreen = false;
  /** It has a current target only while it is being handled. */
  let latest: Event | undefined;

  const isEmptied = (control: Element) => isTextControl(control) && control.value === '';

  function dropRemoved(): void {
    for (const control of controls) {
      if (control.isConnected) continue;
      controls.delete(control);
      if (!isEmptied(control)) heldOffScreen = true;
    }
  }

  function onInput(event: Event): void {
    const [control] = event.composedPath();
    if (!(control instanceof Element)) return;
    latest = event;
    dropRemoved();
    if (!control.matches('select[name=culture]')) controls.add(control);
  }

  for (const type of ['input', 'change'])
    document?.addEventListener(type, onInput, { capture: true, signal });

  return {
    exists: () => heldOffScreen || [...controls].some((control) => !isEmptied(control)),
    ignoreCurrentControl() {
      if (latest?.currentTarget) controls.delete(latest.composedPath()[0] as Element);
    },
    forgetRemoved() {
      dropRemoved();
      heldOffScreen = false;
      latest = undefined;
    },
  };
}
