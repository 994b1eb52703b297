import type { FormHTMLAttributes } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { HOST } from '../../runtime/host-context.ts';
import { useEntry } from '../use-owner.ts';
import { focusInput } from './focus-input.ts';
import { FormContext } from './form-context.ts';
import type { AnyForm } from './form-types.ts';
import { ProblemEntry } from './problem-entry.tsx';

export interface FormProps
  extends Omit<FormHTMLAttributes<HTMLFormElement>, 'onSubmit' | 'onReset' | 'action' | 'method'> {
  of: AnyForm;
}

/** Does a summary's job in a form that has none: moves the focus, and shows the problems that have no other place. */
function SummaryStandIn({ form }: { form: AnyForm }) {
  const { document } = useEntry(HOST).platform;
  const problems = form.hasSummary.value ? [] : form.summary.value;
  const wantsFocus = form.wantsFocus.value && !form.hasSummary.value;

  useLayoutEffect(() => {
    if (!wantsFocus) return;
    form.wantsFocus.value = false;
    const first = (problems.find(({ hasOutlet }) => hasOutlet) ?? problems[0])?.id;
    if (first) focusInput(document, first);
  });

  const homeless = problems.filter(({ hasOutlet }) => !hasOutlet);
  return homeless.map((placed, index) => (
    <p key={index} role="alert" class="patois-problem">
      <ProblemEntry {...placed} />
    </p>
  ));
}

/** A `<form>` that submits and resets through `useForm`'s state. */
export function Form({ of: form, children, ...attributes }: FormProps) {
  const instead = (action: () => unknown) => (event: Event) => {
    event.preventDefault();
    action();
  };

  return (
    <form
      {...attributes}
      // Outside a `<dialog>` this method does nothing, so a prerendered form cannot put its values in the URL.
      method="dialog"
      // The browser's own messages are in the browser's language.
      noValidate
      onSubmit={instead(form.submit)}
      onReset={instead(form.reset)}
    >
      <FormContext.Provider value={form.link}>{children}</FormContext.Provider>
      <SummaryStandIn form={form} />
    </form>
  );
}
