import type { InputHTMLAttributes, Ref } from 'preact';
import { useImperativeHandle, useLayoutEffect, useRef } from 'preact/hooks';
import { useLatest } from '../use-latest.ts';

export interface InputAttributes
  extends Omit<
    InputHTMLAttributes<HTMLInputElement>,
    'value' | 'defaultValue' | 'type' | 'role' | 'list' | 'children' | 'id' | 'aria-describedby'
  > {
  id?: string;
  'aria-describedby'?: string | undefined;
}

type Listeners = Readonly<Record<string, (element: HTMLInputElement, event: Event) => void>>;

/**
 * The ref for a bound `<input>`. `listeners` run in the capture phase, so the signal is up to
 * date when the app's own handlers run.
 */
export function useInputElement(forwarded: Ref<HTMLInputElement> | undefined, listeners: Listeners) {
  const ref = useRef<HTMLInputElement>(null);
  const latest = useLatest(listeners);
  useImperativeHandle(forwarded ?? null, () => ref.current as HTMLInputElement, []);

  useLayoutEffect(() => {
    const element = ref.current as HTMLInputElement;
    const types = Object.keys(listeners);
    const deliver = (event: Event) => latest.current[event.type]?.(element, event);
    for (const type of types) element.addEventListener(type, deliver, true);
    return () => {
      for (const type of types) element.removeEventListener(type, deliver, true);
    };
  }, []);

  return ref;
}
