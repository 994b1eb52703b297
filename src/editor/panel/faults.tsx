import type { Fault } from '../../catalog/checks/finding.ts';
import { useText } from '../texts/editor-text.ts';

/** There even when empty, since a live region is heard only if it was there before its content. */
export function Faults({ id, faults }: { id?: string; faults: readonly Fault[] }) {
  const t = useText();
  return (
    <div id={id} class="pt-faults" aria-live="polite">
      {faults.map(({ kind, severity, cause, fix }) => (
        <p key={cause} data-severity={severity}>
          <b>{t(kind === 'undefined' ? 'fault.missing' : `fault.${kind}`)}</b>{' '}
          <span lang="en" dir="ltr">
            {cause}. {fix}.
          </span>
        </p>
      ))}
    </div>
  );
}
