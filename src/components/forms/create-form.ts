import { batch, computed, signal, untracked } from '@preact/signals';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isCancellation } from '../../runtime/dispatcher/cancellation.ts';
import { contextOf, type Owner } from '../../runtime/dispatcher/owner.ts';
import { HOST } from '../../runtime/host-context.ts';
import type { Editor } from './draft.ts';
import { fieldsOf } from './fields.ts';
import { createFindings, type Objection } from './findings.ts';
import type { FormLink } from './form-context.ts';
import { createRoot, Leaf } from './form-tree.ts';
import type { FormOptions, FormProblem } from './form-types.ts';
import type { Labels } from './label-tree.ts';
import { Snapshot } from './snapshot.ts';
import { createValidation } from './validation.ts';

/** The options without their types, and the component's owner, as last rendered. */
export interface FormSettings extends Omit<FormOptions<StandardSchemaV1>, 'labels' | 'initial'> {
  labels: Labels;
  initial?: unknown;
  owner: Owner;
}

/** A submit in progress. Until its values are `sent` to `onSubmit`, an edit calls it off. */
interface Attempt {
  sent?: Snapshot;
}

/** A form's state. The shape of its fields is fixed by the first settings. */
export function createForm(id: string, settings: () => FormSettings) {
  const root = createRoot(id, () => settings().labels);
  root.start(settings().initial);
  const editors = signal<ReadonlyMap<string, Editor>>(new Map());
  const attempt = signal<Attempt | undefined>(undefined);
  /** The values that the form began with, and those that nothing would be lost of. */
  let began = new Snapshot(root);
  const saved = signal(began);
  /** While `onSubmit` runs, what was saved before it. */
  const savedBefore = signal<Snapshot | undefined>(undefined);
  const wantsFocus = signal(false);
  const validation = createValidation(
    () => settings().owner,
    root,
    () => settings().schema,
  );
  const findings = createFindings({
    root,
    editors,
    answer: validation.answer,
    explain: (issue) => settings().explain?.(issue),
  });

  function callOff(): void {
    if (!attempt.peek()?.sent) attempt.value = undefined;
  }

  // The subscription is to the form's own signals, so it goes when the form does.
  root.value.subscribe(() => {
    callOff();
    // Until a problem could be shown there is no need to ask, and an async schema may cost a request.
    if (findings.isWatching()) validation.run();
  });

  function leave(leaf: Leaf): void {
    const untouched = began.has(leaf) ? !began.hasChanged(leaf) : leaf.isEmpty();
    if (untouched) return;
    const wasWatching = findings.isWatching();
    findings.visit(leaf);
    // A run of its own would overtake that of a submit.
    if (!wasWatching && !attempt.peek()) validation.run();
  }

  function showAll(): boolean {
    const found = findings.showAll();
    wantsFocus.value = found;
    return found;
  }

  function object(objections: Objection[]): void {
    batch(() => {
      findings.objections.value = objections;
      if (objections.length > 0) showAll();
    });
  }

  function showProblems(problems: readonly FormProblem[]): void {
    // A server speaks of the rows as they were sent.
    const snapshot = attempt.peek()?.sent ?? new Snapshot(root);
    object(
      problems.map(({ path, message }) => ({
        snapshot,
        node: snapshot.at(path?.split('.') ?? []),
        problem: { kind: 'invalid', message },
      })),
    );
  }

  function fail(error: unknown, snapshot: Snapshot): void {
    const { showFailure, owner } = settings();
    const message = typeof showFailure === 'function' ? showFailure(error) : undefined;
    const shown = showFailure === true || message !== undefined;
    if (!shown || owner.ended || isCancellation(error)) {
      owner.report(error);
      return;
    }
    contextOf(owner, HOST).record(error);
    object([{ snapshot, node: root, problem: { kind: 'failure', message } }]);
  }

  async function send(value: unknown, sent: Snapshot): Promise<boolean> {
    const before = saved.peek();
    // The values count as saved from here, so that `onSubmit` can navigate with no question asked.
    saved.value = sent;
    savedBefore.value = before;
    let succeeded = false;
    try {
      await settings().onSubmit(value, settings().owner);
      succeeded = findings.objections.peek().length === 0;
    } catch (error) {
      fail(error, sent);
    } finally {
      const wasReset = saved.peek() !== sent;
      if (!succeeded && !wasReset) saved.value = before;
      savedBefore.value = undefined;
    }
    return succeeded;
  }

  async function submit(): Promise<boolean> {
    if (attempt.peek()) return false;
    for (const editor of editors.peek().values()) editor.finish();
    const own: Attempt = {};
    attempt.value = own;
    findings.objections.value = [];
    try {
      const answer = await validation.run();
      if (!answer || attempt.peek() !== own) return false;
      const rejected = batch(showAll);
      if (rejected || answer.result.issues) return false;
      own.sent = answer.snapshot;
      return await send(answer.result.value, answer.snapshot);
    } catch (error) {
      settings().owner.report(error);
      return false;
    } finally {
      if (attempt.peek() === own) attempt.value = undefined;
    }
  }

  function reset(): void {
    callOff();
    findings.clear();
    validation.clear();
    root.start(settings().initial);
    began = new Snapshot(root);
    saved.value = began;
    savedBefore.value = undefined;
    for (const editor of editors.peek().values()) editor.discard();
  }

  const leaves = computed(() => root.all().filter((node) => node instanceof Leaf));
  const link: FormLink = {
    attach(inputId, editor) {
      editors.value = new Map(editors.peek()).set(inputId, editor);
      return () => {
        editors.value = new Map([...editors.peek()].filter(([, other]) => other !== editor));
      };
    },
    hasField: (inputId) => leaves.peek().some((leaf) => leaf.id === inputId),
    leafOf: (value) => leaves.peek().find((leaf) => leaf.entered === value),
  };

  /** A text that was refused is in no value, and would be lost all the same. */
  const hasRefusal = () => [...editors.value.values()].some((editor) => editor.draft.value?.refusal);

  /** A visitor who leaves during a save would cut it off, and never hear that it had failed. */
  function hasUnsaved(): boolean {
    const before = savedBefore.value;
    const isAtRisk = before && contextOf(settings().owner, HOST).exit.visitorsMoves.value > 0;
    return (isAtRisk && before.hasChanged()) || saved.value.hasChanged();
  }

  return {
    fields: fieldsOf(root, { problemAt: findings.shownAt, leave }),
    values: root.value,
    dirty: computed(() => hasUnsaved() || hasRefusal()),
    submitting: computed(() => !!attempt.value),
    submit,
    reset: () => untracked(() => batch(reset)),
    showProblems,
    link,
    summary: findings.summary,
    wantsFocus,
    hasSummary: signal(false),
  };
}
