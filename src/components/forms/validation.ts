import { type ReadonlySignal, signal } from '@preact/signals';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { isThenable } from '../../runtime/dispatcher/thenable.ts';

export type FormValues = Readonly<Record<string, unknown>>;

/** What the schema said, and about which values. */
export interface Answer {
  values: FormValues;
  result: StandardSchemaV1.Result<unknown>;
}

/** The name of the field that an issue is in, however deep. */
export function fieldNameOf({ path }: StandardSchemaV1.Issue): string | undefined {
  const [first] = path ?? [];
  return (typeof first === 'object' ? first.key : first)?.toString();
}

/** Runs a schema over `values`. Only the latest run counts, in whatever order async answers arrive. */
export function createValidation(
  owner: Owner,
  values: ReadonlySignal<FormValues>,
  schema: () => StandardSchemaV1,
) {
  const answer = signal<Answer | undefined>(undefined);
  let runs = 0;

  /** Resolves to `undefined` if the run was overtaken, or the schema threw. */
  async function run(): Promise<Answer | undefined> {
    const own = ++runs;
    const checked = values.peek();
    const current = () => own === runs && checked === values.peek() && !owner.ended;
    try {
      const outcome = schema()['~standard'].validate(checked);
      // A schema that answers at once does so within the same render as the edit.
      const result = (isThenable(outcome) ? await outcome : outcome) as Answer['result'];
      if (!current()) return undefined;
      answer.value = { values: checked, result };
      return answer.peek();
    } catch (error) {
      if (current()) owner.report(error);
      return undefined;
    }
  }

  function clear(): void {
    runs++;
    answer.value = undefined;
  }

  return { answer, run, clear };
}
