import { computed } from '@preact/signals';
import type { Message } from '../../localization/messages/message.ts';
import { type FormNode, Group, Leaf, List } from './form-tree.ts';
import type { FormField, FormList, FormPart, FormRow } from './form-types.ts';
import type { Problem } from './problem.ts';

interface Form {
  problemAt(node: FormNode): Problem | undefined;
  leave(leaf: Leaf): void;
}

type Row = FormRow<unknown, Message>;

function partOf(node: FormNode, form: Form): FormPart {
  const name = computed(() => node.path().join('.'));
  return {
    id: node.id,
    get name() {
      return name.value;
    },
    get label() {
      return node.label as Message;
    },
    problem: computed(() => form.problemAt(node)),
    attachOutlet() {
      node.outlets.value++;
      return () => {
        node.outlets.value--;
      };
    },
  };
}

function fieldOf(leaf: Leaf, form: Form): FormField {
  return Object.assign(partOf(leaf, form), { value: leaf.entered, leave: () => form.leave(leaf) });
}

function listOf(list: List, form: Form): FormList<unknown, Message> {
  const made = new WeakMap<FormNode, Row>();
  function rowOf(node: FormNode): Row {
    const row = made.get(node) ?? { id: node.id, fields: fieldsOf(node, form) as FormField };
    made.set(node, row);
    return row;
  }
  return Object.assign(partOf(list, form), {
    rows: computed(() => list.rows.value.map(rowOf)),
    add: (initial?: unknown, index?: number) => list.add(initial, index),
    remove: (index: number) => list.remove(index),
    move: (from: number, to: number) => list.move(from, to),
  });
}

/** What an app sees of a node: a field, a list, or an object of those. `FieldsOf` is its type. */
export function fieldsOf(node: FormNode, form: Form): unknown {
  if (node instanceof Leaf) return fieldOf(node, form);
  if (node instanceof List) return listOf(node, form);
  const members = node instanceof Group ? [...node.members] : [];
  return Object.fromEntries(members.map(([member, name]) => [name, fieldsOf(member, form)]));
}
