import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { HOST } from '../../runtime/host-context.ts';
import { useOwnText } from '../messages/use-own-text.ts';
import { useEntry } from '../use-owner.ts';
import { focusInput } from './focus-input.ts';
import type { AnyForm } from './form-types.ts';
import type { PlacedProblem } from './problem.ts';
import { ProblemEntry } from './problem-entry.tsx';

export interface FormSummaryProps {
  of: AnyForm;
  class?: string;
}

function Item(placed: PlacedProblem) {
  const { document } = useEntry(HOST).platform;
  const { id } = placed;
  const entry = <ProblemEntry {...placed} />;
  if (!id) return <li>{entry}</li>;

  // Following the link would add to the history, and in hash routing leave the page.
  const follow = (event: Event) => {
    event.preventDefault();
    focusInput(document, id);
  };
  return (
    <li>
      <a href={`#${id}`} onClick={follow}>
        {entry}
      </a>
    </li>
  );
}

/** Lists what the last submit found, with a link to each input. It takes the focus when a submit fails. */
export function FormSummary({ of: form, ...props }: FormSummaryProps) {
  const t = useOwnText();
  const headingId = useId();
  const element = useRef<HTMLElement>(null);
  const problems = form.summary.value;
  const wantsFocus = form.wantsFocus.value;

  useLayoutEffect(() => {
    form.hasSummary.value = true;
    return () => {
      form.hasSummary.value = false;
    };
  }, [form]);
  useLayoutEffect(() => {
    if (!wantsFocus) return;
    form.wantsFocus.value = false;
    element.current?.focus();
  });

  if (problems.length === 0) return null;
  const nothingToCorrect = problems.every(({ problem }) => problem.kind === 'failure');
  // It is no live region, since it changes with each key that mends a field.
  return (
    <section ref={element} class={props.class} tabIndex={-1} aria-labelledby={headingId}>
      <p id={headingId}>
        {nothingToCorrect ? t('error', 'Something went wrong.') : t('formProblems', 'Correct the following:')}
      </p>
      <ul>
        {problems.map((placed, index) => (
          <Item key={placed.id ?? index} {...placed} />
        ))}
      </ul>
    </section>
  );
}
