import { batch, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { type Notation, spell } from './notation.ts';
import type { Refusal } from './problem.ts';

/** Text that the visitor has typed. While there is one, it is shown in place of the formatted value. */
export interface Draft {
  text: string;
  /** The culture that it is read in. */
  culture: string;
  /** What it wrote to the signal. If the signal holds something else, the app has overruled it. */
  value: unknown;
  /** An IME is at work. Setting the element's text now would cancel that. */
  composing?: boolean;
  refusal?: Refusal | undefined;
  /** Nearly every text is refused when half typed, so a refusal is explained only once typing has ended. */
  explained?: boolean | undefined;
}

/** An input as its form sees it. */
export interface Editor {
  readonly draft: ReadonlySignal<Draft | undefined>;
  /** Ends the typing: the text is formatted, or its refusal explained. */
  finish(): void;
  /** Drops the draft and shows the value. */
  discard(): void;
}

export interface Binding<T> {
  element: HTMLInputElement;
  value: Signal<T | null | undefined>;
  notation: Notation<T>;
  culture: string;
  native: boolean | undefined;
}

export function formattedText<T>({ value, notation, culture, native }: Omit<Binding<T>, 'element'>): string {
  const current = value.value;
  if (current === undefined || current === null || Number.isNaN(current)) return '';
  if (native) return notation.spellInvariant?.(current) ?? `${current}`;
  return spell(notation, culture, current);
}

function refusalKind<T>(
  text: string,
  { notation, culture, native }: Omit<Binding<T>, 'element' | 'value'>,
): Refusal['kind'] {
  if (notation.hasTooManyDigits?.(text, native ? undefined : culture)) return 'digits';
  return native ? 'native' : notation.kind;
}

/** Keeps an input's text and its signal in step. `binding` gives the input as it was last rendered. */
export function createEditor<T>(binding: () => Binding<T>) {
  const draft = signal<Draft | undefined>(undefined);

  function read(culture = draft.peek()?.culture ?? binding().culture): void {
    const { element, value, notation, native } = binding();
    const text = element.value;
    const parsed = native ? notation.parseInvariant(text) : notation.parse(culture, text);
    // A native input hides a text that it cannot read, and writes its own in the browser's culture.
    const refused = parsed === undefined && (/[^\s\p{Cf}]/u.test(text) || element.validity.badInput);
    const refusal: Refusal | undefined = refused
      ? {
          kind: refusalKind(text, { notation, culture, native }),
          culture,
          example: spell(notation, culture, notation.example),
        }
      : undefined;
    batch(() => {
      draft.value = { text, culture, value: parsed, refusal, explained: refused && draft.peek()?.explained };
      value.value = parsed;
    });
  }

  function compose(): void {
    const { element, value, culture } = binding();
    draft.value = { culture, value: value.peek(), ...draft.peek(), text: element.value, composing: true };
  }

  const overruled = ({ composing, value }: Draft) => !composing && !Object.is(value, binding().value.peek());

  function discard(): void {
    draft.value = undefined;
    binding().element.value = formattedText(binding());
  }

  function finish(): void {
    const before = draft.peek();
    if (before && overruled(before)) discard();
    // A native date that is partly filled in has fired no event.
    else if (before || binding().element.validity.badInput) read();
    const after = draft.peek();
    draft.value = after?.refusal ? { ...after, explained: true } : undefined;
  }

  /** Follows the app's writes and a switch. */
  function reconcile(): void {
    const current = draft.peek();
    const { culture } = binding();
    if (!current || current.composing) return;
    if (overruled(current) || (current.culture !== culture && !current.refusal)) discard();
    // A refused text has no value to format. It stays, and may make sense in the new culture.
    else if (current.culture !== culture) read(culture);
  }

  return { draft, read, compose, finish, discard, reconcile };
}
