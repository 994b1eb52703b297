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

function enteredEarly(document: Document | undefined, touched: Iterable<EventTarget>): Element[] {
  const controls = document?.querySelectorAll('input, textarea, select:not([name=culture])') ?? [];
  const used = ([...touched] as Element[]).filter((element) => !element.matches('details, select'));
  return [...[...controls].filter(differsFromMarkup), ...used];
}

/** `touched` has what the visitor has used in prerendered markup. An editor or a slider does not show that. */
export function watchEnteredInput(
  document: Document | undefined,
  signal: AbortSignal,
  touched: Iterable<EventTarget> = [],
): EnteredInput {
  const controls = new Set(enteredEarly(document, touched));
  /** An earlier step of a form is off the screen, but the page still holds its answers. */
  let heldOffScreen = false;
  /** It has a current target only while it is being handled. */
  let latest: Event | undefined;
  /** One use of a control fires `click`, `input` and `change`, and the app may act on the first. */
  let ignored: EventTarget | undefined;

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
    if (control !== ignored && !control.matches('select[name=culture]')) controls.add(control);
  }

  function onClick(event: Event): void {
    latest = event;
    ignored = undefined;
  }

  for (const type of ['input', 'change'])
    document?.addEventListener(type, onInput, { capture: true, signal });
  document?.addEventListener('click', onClick, { capture: true, signal });

  return {
    exists: () => heldOffScreen || [...controls].some((control) => !isEmptied(control)),
    ignoreCurrentControl() {
      if (!latest?.currentTarget) return;
      [ignored] = latest.composedPath();
      controls.delete(ignored as Element);
    },
    forgetRemoved() {
      dropRemoved();
      heldOffScreen = false;
      latest = undefined;
      ignored = undefined;
    },
  };
}
