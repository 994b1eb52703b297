/** What a visitor did to one control before the app was there. */
export interface Edit<Control extends HTMLElement = HTMLElement> {
  /** Makes the element look untouched to the render. */
  beforeRender?(): void;
  /** Unless the element `stays` the same control, it must be left in the state that the render meant for it. */
  afterRender?(stays: boolean): void;
  /** Its turn has come, after the edits before it and the renders that they caused. */
  beforeReplay?(): void;
  /** Does it again, with the events that the visitor would cause. It is false if `control` cannot take it yet. */
  replay(control: Control): boolean;
}

export function fire(control: Element, ...types: ('input' | 'change')[]): void {
  for (const type of types) control.dispatchEvent(new Event(type, { bubbles: true }));
}
