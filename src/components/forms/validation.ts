import { signal } from '@preact/signals';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isAbort } from '../../runtime/dispatcher/cancellation.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { isThenable } from '../../runtime/dispatcher/thenable.ts';
import { Branch, type FormNode } from './form-tree.ts';
import { Snapshot } from './snapshot.ts';

type Result = StandardSchemaV1.Result<unknown>;

/** What the schema said, and about which values. */
export interface Answer {
  snapshot: Snapshot;
  result: Result;
  /** By the node that each is in, however deep. */
  issues: ReadonlyMap<FormNode, StandardSchemaV1.Issue[]>;
}

function pathOf({ path = [] }: StandardSchemaV1.Issue): string[] {
  return path.map((segment) => String(typeof segment === 'object' ? segment.key : segment));
}

function placeIssues(result: Result, snapshot: Snapshot): Answer['issues'] {
  const issues = new Map<FormNode, StandardSchemaV1.Issue[]>();
  for (const issue of result.issues ?? []) {
    const node = snapshot.at(pathOf(issue));
    issues.set(node, [...(issues.get(node) ?? []), issue]);
  }
  return issues;
}

/** Runs a schema over a form's values. Only the latest run counts, in whatever order async answers arrive. */
export function createValidation(owner: () => Owner, root: FormNode, schema: () => StandardSchemaV1) {
  const answer = signal<Answer | undefined>(undefined);
  let runs = 0;

  /**
   * Resolves to `undefined` if the run was overtaken, or the schema threw.
   *
   * An empty group or list is left out, in case it is optional. Those that the schema then misses are `required`,
   * and sent in a second run, so that it tells what is missing in them. An edit may make one optional again.
   */
  async function run(required: ReadonlySet<FormNode> = new Set()): Promise<Answer | undefined> {
    const isMissed = (node: FormNode) => node instanceof Branch && node.isAbsent() && !required.has(node);
    const own = ++runs;
    const values = root.value.peek();
    const snapshot = new Snapshot(root);
    const isCurrent = () => own === runs && values === root.value.peek() && !owner().ended;
    try {
      const outcome = schema()['~standard'].validate(root.read(required));
      // A schema that answers at once does so within the same render as the edit.
      const result = (isThenable(outcome) ? await outcome : outcome) as Result;
      if (!isCurrent()) return undefined;
      const issues = placeIssues(result, snapshot);
      const missed = [...issues.keys()].filter(isMissed);
      if (missed.length > 0) return run(new Set([...required, ...missed]));
      answer.value = { snapshot, result, issues };
      return answer.peek();
    } catch (error) {
      if (isCurrent()) owner().report(error);
      else if (!isAbort(error)) owner().trace(error);
      return undefined;
    }
  }

  function clear(): void {
    runs++;
    answer.value = undefined;
  }

  return { answer, run, clear };
}
