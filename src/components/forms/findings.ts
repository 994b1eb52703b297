import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Message, untypedMessage } from '../../localization/messages/message.ts';
import type { Editor } from './draft.ts';
import { type FormNode, Leaf, List } from './form-tree.ts';
import type { PlacedProblem, Problem, Violation } from './problem.ts';
import type { Snapshot } from './snapshot.ts';
import type { Answer } from './validation.ts';

/** A problem from outside the schema, such as a server's, and the values that it is about. */
export interface Objection {
  node: FormNode;
  snapshot: Snapshot;
  problem: Violation;
}

interface Sources {
  root: FormNode;
  editors: ReadonlySignal<ReadonlyMap<string, Editor>>;
  answer: ReadonlySignal<Answer | undefined>;
  explain(issue: StandardSchemaV1.Issue): Message | undefined;
}

function isUnfilled(node: FormNode): boolean {
  if (!(node instanceof Leaf)) return false;
  const value = node.value.value;
  return node.isEmpty() || value === null || (typeof value === 'string' && value.trim() === '');
}

/** The rows that a node is in, from the inside out. */
function rowsAround(node: FormNode): PlacedProblem['rows'] {
  const { parent } = node;
  if (!parent) return [];
  const own = parent instanceof List ? [{ list: parent.label, number: Number(parent.keyOf(node)) + 1 }] : [];
  return [...own, ...rowsAround(parent)];
}

/** All that is wrong with a form, from its inputs, its schema and its server, and what of that is due to be shown. */
export function createFindings({ root, editors, answer, explain }: Sources) {
  /** The inputs that were edited and left. Problems are not pointed out sooner, short of a submit. */
  const visited = signal<ReadonlySet<string>>(new Set());
  /** The inputs at which the last submit found problems. `undefined` stands for the form as a whole. */
  const rejected = signal<ReadonlySet<string | undefined>>(new Set());
  const objections = signal<readonly Objection[]>([]);
  const draftAt = (id: string) => editors.value.get(id)?.draft.value;

  function violationOf(issue: StandardSchemaV1.Issue, node: FormNode): Violation {
    const labelled = [...node.all(), ...root.all()].find((candidate) => candidate.label);
    const resource = labelled?.label?.resource;
    return {
      issue,
      kind: isUnfilled(node) ? 'required' : 'invalid',
      // With `split`, a form comes with all of its labels' resources, so a problem needs no network to show.
      message: explain(issue) ?? (resource ? untypedMessage(resource, issue.message) : undefined),
    };
  }

  /** A refusal goes first: the schema sees only that the value is missing. */
  function problemsAt(node: FormNode): Problem[] {
    const refusal = draftAt(node.id)?.refusal;
    if (refusal) return [refusal];
    // What was said of a field says nothing once it has changed. What has no input stays until it is asked anew.
    const holds = ({ snapshot }: { snapshot: Snapshot }) => !node.label || !snapshot.hasChanged(node);
    const issues = answer.value?.issues.get(node) ?? [];
    const current = answer.value && issues.length > 0 && holds(answer.value) ? issues : [];
    const objected = objections.value.filter((objection) => objection.node === node && holds(objection));
    return [...current.map((issue) => violationOf(issue, node)), ...objected.map(({ problem }) => problem)];
  }

  function place(node: FormNode): PlacedProblem[] {
    const { label } = node;
    const problems = label ? problemsAt(node).slice(0, 1) : problemsAt(node);
    return problems.map((problem) => ({
      problem,
      label,
      id: label && node.id,
      hasOutlet: node.outlets.value > 0,
      rows: rowsAround(node),
    }));
  }

  const all = computed((): PlacedProblem[] => {
    const nodes = root.all();
    const inNodes = nodes.flatMap(place);
    const strays = [...editors.value.keys()].filter((id) => !nodes.some((node) => node.id === id));
    const inStrays = strays.flatMap((id) => {
      const problem = draftAt(id)?.refusal;
      return problem ? [{ id, problem, hasOutlet: true, rows: [] }] : [];
    });
    return [...inNodes.filter(({ id }) => id), ...inStrays, ...inNodes.filter(({ id }) => !id)];
  });

  return {
    objections,
    summary: computed(() => all.value.filter(({ id }) => rejected.value.has(id))),
    /** Whether a problem could be shown, if there were one. */
    isWatching: () => visited.peek().size > 0 || rejected.peek().size > 0,
    /** The problem to show beside a field or a list. */
    shownAt(node: FormNode): Problem | undefined {
      const draft = draftAt(node.id);
      const pointedOut = draft?.refusal ? draft.explained : visited.value.has(node.id);
      return pointedOut || rejected.value.has(node.id) ? problemsAt(node)[0] : undefined;
    },
    visit({ id }: FormNode): void {
      if (!visited.peek().has(id)) visited.value = new Set(visited.peek()).add(id);
    },
    /** Makes all that is wrong now due, and tells whether there is any. */
    showAll(): boolean {
      rejected.value = new Set(all.peek().map(({ id }) => id));
      return all.peek().length > 0;
    },
    clear(): void {
      visited.value = new Set();
      rejected.value = new Set();
      objections.value = [];
    },
  };
}
