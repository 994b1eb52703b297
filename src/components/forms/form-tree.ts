import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Message } from '../../localization/messages/message.ts';
import { isSame } from './is-same.ts';
import {
  checkLabels,
  type GroupLabels,
  isList,
  isOneLabel,
  type Labels,
  type ListLabels,
} from './label-tree.ts';

/** A part of a form's values. The tree has the shape of `labels`, with a branch for each row. */
export abstract class FormNode {
  readonly id: string;
  readonly parent: Branch | undefined;
  /** Its part of them, as last rendered. */
  protected readonly labels: () => Labels;
  /** What it holds. It is a new object only if something in it has changed. */
  abstract readonly value: ReadonlySignal<unknown>;
  /** Whether it was `undefined` or `null` to begin with, and so is again when it is empty. */
  protected readonly startedAbsent = signal(false);
  /** Which of the two. */
  protected readonly absence: Signal<unknown> = signal(undefined);
  /** How many `<Field>`s or `<FieldSet>`s are on screen to show its problem. */
  readonly outlets = signal(0);

  constructor(parent: Branch | undefined, id: string, labels: () => Labels) {
    this.parent = parent;
    this.id = id;
    this.labels = labels;
  }

  /** A group has none, and nor has a value with no input. */
  get label(): Message | undefined {
    const labels = this.labels();
    if (isList(labels)) return labels[0];
    return labels && isOneLabel(labels) ? labels : undefined;
  }

  /** Starts over with these values. */
  abstract start(initial: unknown): void;
  abstract isEmpty(): boolean;
  /** What the visitor can change of this very node. */
  abstract state(): unknown;
  /** What the schema gets. The branches in `present` are there even if they are empty. */
  abstract read(present: ReadonlySet<FormNode>): unknown;

  isAsIn(earlier: unknown): boolean {
    return this.state() === earlier;
  }

  /** Itself and all below it, in the order of the form. */
  all(): FormNode[] {
    return [this];
  }

  path(): string[] {
    return this.parent ? [...this.parent.path(), this.parent.keyOf(this)] : [];
  }
}

const NONE: ReadonlySet<FormNode> = new Set();

/** One value, which one input edits. */
export class Leaf extends FormNode {
  readonly entered: Signal<unknown> = signal(undefined);
  /** What no value means for its input: `false` for a checkbox. */
  readonly blank: Signal<unknown> = signal(undefined);
  readonly value = computed(() => {
    const entered = this.entered.value;
    const absent = entered === undefined || (entered === '' && this.startedAbsent.value);
    return absent ? this.nothing() : entered;
  });

  private nothing(): unknown {
    return this.blank.value ?? this.absence.value;
  }

  /** What its input writes when its text is gone. */
  emptyText(): '' | undefined {
    return this.startedAbsent.peek() ? undefined : '';
  }

  start(initial: unknown): void {
    this.startedAbsent.value = initial === undefined || initial === null;
    this.absence.value = initial === null ? null : undefined;
    this.entered.value = initial;
  }

  isEmpty(): boolean {
    return this.value.value === this.nothing();
  }

  state(): unknown {
    return this.value.value;
  }

  /** Its checkbox may have mounted since, which changes what it holds and is no edit. */
  override isAsIn(earlier: unknown): boolean {
    return isSame(this.state(), earlier === undefined ? this.blank.value : earlier);
  }

  read(): unknown {
    return this.value.value;
  }
}

export abstract class Branch extends FormNode {
  readonly value = computed(() => this.read(NONE));

  protected abstract children(): readonly FormNode[];
  protected abstract gather(values: unknown[]): unknown;
  protected abstract startChildren(initial: unknown): void;
  abstract keyOf(child: FormNode): string;

  start(initial: unknown): void {
    // A form is always there, and so is a row.
    const optional = this.parent instanceof Group;
    this.startedAbsent.value = optional && (initial === undefined || initial === null);
    this.absence.value = initial;
    this.startChildren(initial);
  }

  isAbsent(): boolean {
    return this.startedAbsent.value && this.isEmpty();
  }

  read(present: ReadonlySet<FormNode>): unknown {
    if (this.isAbsent() && !present.has(this)) return this.absence.value;
    return this.gather(this.children().map((child) => child.read(present)));
  }

  override all(): FormNode[] {
    return [this, ...this.children().flatMap((child) => child.all())];
  }
}

/** An object with a label for each of its keys. */
export class Group extends Branch {
  readonly members: ReadonlyMap<FormNode, string>;

  constructor(parent: Branch | undefined, id: string, labels: () => Labels) {
    super(parent, id, labels);
    const members = new Map<FormNode, string>();
    for (const [index, name] of Object.keys(labels() as GroupLabels).entries()) {
      const member = createNode(this, `${id}-${index}`, () => (labels() as GroupLabels)[name] ?? null);
      members.set(member, name);
    }
    this.members = members;
  }

  protected children(): FormNode[] {
    return [...this.members.keys()];
  }

  protected gather(values: unknown[]): unknown {
    return Object.fromEntries([...this.members.values()].map((name, index) => [name, values[index]]));
  }

  protected startChildren(initial: unknown): void {
    const values = initial as Readonly<Record<string, unknown>> | null | undefined;
    for (const [child, name] of this.members) child.start(values?.[name]);
  }

  keyOf(child: FormNode): string {
    return this.members.get(child) ?? '';
  }

  isEmpty(): boolean {
    return this.children().every((child) => child.isEmpty());
  }

  state(): undefined {
    return undefined;
  }
}

/** Rows that have the same labels. */
export class List extends Branch {
  readonly rows = signal<readonly FormNode[]>([]);
  /** No id is used twice, so that nothing of a row that is gone can show in a new one. */
  private rowsMade = 0;

  private createRow(initial: unknown): FormNode {
    const id = `${this.id}-${this.rowsMade++}`;
    const row = createNode(this, id, () => (this.labels() as ListLabels)[1]);
    row.start(initial);
    return row;
  }

  add(initial: unknown, index = this.rows.peek().length): void {
    const rows = [...this.rows.peek()];
    rows.splice(index, 0, this.createRow(initial));
    this.rows.value = rows;
  }

  remove(index: number): void {
    this.rows.value = this.rows.peek().filter((_, other) => other !== index);
  }

  move(from: number, to: number): void {
    const rows = [...this.rows.peek()];
    if (!(from in rows && to in rows)) return;
    const moved = rows.splice(from, 1);
    rows.splice(to, 0, ...moved);
    this.rows.value = rows;
  }

  protected children(): readonly FormNode[] {
    return this.rows.value;
  }

  protected gather(values: unknown[]): unknown {
    return values;
  }

  protected startChildren(initial: unknown): void {
    this.rows.value = Array.isArray(initial) ? initial.map((item) => this.createRow(item)) : [];
  }

  keyOf(row: FormNode): string {
    return String(this.rows.value.indexOf(row));
  }

  isEmpty(): boolean {
    return this.rows.value.length === 0;
  }

  state(): string {
    return this.rows.value.map((row) => row.id).join();
  }
}

/** The whole of a form. */
export function createRoot(id: string, labels: () => Labels): Group {
  checkLabels(labels(), ['labels']);
  return new Group(undefined, id, labels);
}

function createNode(parent: Branch, id: string, labels: () => Labels): FormNode {
  const shape = labels();
  if (isList(shape)) return new List(parent, id, labels);
  if (shape === null || isOneLabel(shape)) return new Leaf(parent, id, labels);
  return new Group(parent, id, labels);
}
