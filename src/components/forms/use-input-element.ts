import type { InputHTMLAttributes, Ref } from 'preact';
import { useImperativeHandle, useLayoutEffect, useRef } from 'preact/hooks';
import { useLatest } from '../use-latest.ts';

/** The attributes of an element that are left to the app when its value is bound to a signal. */
export type Unbound<Attributes> = Omit<
  Attributes,
  'value' | 'defaultValue' | 'type' | 'role' | 'list' | 'children' | 'id' | 'aria-describedby'
> & {
  id?: string;
  'aria-describedby'?: string | undefined;
};

export type InputAttributes = Unbound<InputHTMLAttributes<HTMLInputElement>>;

/**
 * The ref for a bound control. `listeners` run in the capture phase, so the signal is up to date when the app's
 * own handlers run.
 */
export function useInputElement<Control extends HTMLElement = HTMLInputElement>(
  forwarded: Ref<Control> | undefined,
  listeners: Readonly<Record<string, (element: Control, event: Event) => void>>,
) {
  const ref = useRef<Control>(null);
  const latest = useLatest(listeners);
  useImperativeHandle(forwarded ?? null, () => ref.current as Control, []);

  useLayoutEffect(() => {
    const element = ref.current as Control;
    const types = Object.keys(listeners);
    const deliver = (event: Event) => latest.current[event.type]?.(element, event);
    for (const type of types) element.addEventListener(type, deliver, true);
    return () => {
      for (const type of types) element.removeEventListener(type, deliver, true);
    };
  }, []);

  return ref;
}
