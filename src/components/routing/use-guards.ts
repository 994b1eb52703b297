import { type ReadonlySignal, Signal } from '@preact/signals';
import { HOST } from '../../runtime/host-context.ts';
import type { Guard } from '../../runtime/navigation/exit.ts';
import { useLatest } from '../use-latest.ts';
import { useOnce } from '../use-once.ts';
import { useEntry } from '../use-owner.ts';

/** Asks the latest `guard` before each navigation, by link, code or Back, while the component is mounted. */
export function useNavigationGuard(guard: Guard): void {
  const { exit } = useEntry(HOST);
  const latest = useLatest(guard);
  useOnce((owner) => exit.addGuard(owner, (attempt) => latest.current(attempt)));
}

/** While `unsaved`, the visitor is asked before leaving the page, the app or the tab. */
export function useUnsavedWork(unsaved: boolean | ReadonlySignal<boolean>, question?: string): void {
  const { exit } = useEntry(HOST);
  const latest = useLatest({ unsaved, question });

  function exists(): boolean {
    const { unsaved } = latest.current;
    return unsaved instanceof Signal ? unsaved.peek() : !!unsaved;
  }

  useOnce((owner) => exit.addUnsavedWork(owner, { exists, question: () => latest.current.question }));
}
