import type { ReadonlySignal, Signal } from '@preact/signals';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Message, SuppliedMessage } from '../../localization/messages/message.ts';
import type { Owner } from '../../runtime/dispatcher/owner.ts';
import type { FormLink } from './form-context.ts';
import type { FlatLabels, FormPath, OnlyKnown, Unfinished } from './form-shape.ts';
import type { PlacedProblem, Problem } from './problem.ts';

type InputOf<Schema extends StandardSchemaV1> = StandardSchemaV1.InferInput<Schema>;

/** A message about a field. The form gives it `{{field}}`, the localized label. */
export type FieldMessage = SuppliedMessage<'field'>;

export interface FormOptions<Schema extends StandardSchemaV1, Labels = FlatLabels<InputOf<Schema>>> {
  /** Of an object. An issue's message is taken as a key in the resource of its field's label. */
  schema: Schema;
  /**
   * The name of each field, in the order of the summary. An object of labels makes a group of fields,
   * `[label, labelsOfARow]` makes a list, and `null` carries a value that has no input.
   */
  labels: Labels & NoInfer<OnlyKnown<Labels, InputOf<Schema>>>;
  /** A field that is left out starts as `undefined`, and a list with no rows. */
  initial?: NoInfer<Unfinished<InputOf<Schema>, Labels>> | undefined;
  /** Picks the message for an issue. With `undefined`, the issue's own message is the key. */
  explain?(issue: StandardSchemaV1.Issue): FieldMessage | undefined;
  /** Gets the schema's output. `owner` ends when the form's component unmounts. */
  onSubmit(value: StandardSchemaV1.InferOutput<Schema>, owner: Owner): unknown;
  /**
   * Shows a failure of `onSubmit` in the form, which keeps its input. A function picks the message, or leaves
   * the error to the boundary with `undefined`.
   */
  showFailure?: boolean | ((error: unknown) => Message | undefined);
}

/** What a field and a list have in common. */
export interface FormPart {
  /** Its path, such as `items.0.amount`. */
  readonly name: string;
  /** The `id` of its input, which stays with it when its row moves. */
  readonly id: string;
  readonly label: Message;
  /** @internal The problem to show now. */
  readonly problem: ReadonlySignal<Problem | undefined>;
  /** @internal Says that its problem has a place on screen, until the returned function is called. */
  attachOutlet(): () => void;
}

export interface FormField<T = unknown> extends FormPart {
  readonly value: Signal<T | undefined>;
  /** @internal Called when focus leaves it. */
  leave(): void;
}

export interface FormRow<Item = unknown, Labels = FlatLabels<Item>> {
  /** Stays with the row, for its `key`. */
  readonly id: string;
  /** As a form's. In a list of plain values, this is the one field itself. */
  readonly fields: FieldsOf<Item, Labels>;
}

export interface FormList<Item = unknown, Labels = FlatLabels<Item>> extends FormPart {
  readonly rows: ReadonlySignal<readonly FormRow<Item, Labels>[]>;
  /** At the end, unless `index` is given. */
  add(initial?: Unfinished<Item, Labels>, index?: number): void;
  remove(index: number): void;
  /** A row that would move past either end stays where it is. */
  move(from: number, to: number): void;
}

/** The labels decide how far a value is taken apart. */
export type FieldsOf<T, Labels> = Labels extends Message
  ? FormField<T>
  : Labels extends null
    ? Pick<FormField<T>, 'value'>
    : Labels extends readonly [Message, infer Row]
      ? FormList<NonNullable<T> extends readonly (infer Item)[] ? Item : never, Row>
      : {
          readonly [Name in keyof NonNullable<T> & keyof Labels]: FieldsOf<
            NonNullable<T>[Name],
            Labels[Name]
          >;
        };

/** A problem that the schema cannot know of. With no path, it concerns the form as a whole. */
export interface FormProblem<Path extends string = string> {
  path?: Path | undefined;
  message: FieldMessage;
}

/** What the components need of a form, whatever its values. */
export interface AnyForm {
  /** Whether there is input that has not been handed to `onSubmit`, or that it failed to save. */
  readonly dirty: ReadonlySignal<boolean>;
  /** From a submit until the schema has refused it or `onSubmit` has finished. */
  readonly submitting: ReadonlySignal<boolean>;
  /** Resolves to whether `onSubmit` ran to its end and showed no problem. */
  submit(): Promise<boolean>;
  /** Goes back to the initial values, with no messages. */
  reset(): void;
  /** @internal */
  readonly link: FormLink;
  /** @internal What the last submit found, as far as it is still wrong. */
  readonly summary: ReadonlySignal<PlacedProblem[]>;
  /** @internal Set when problems are found, and cleared by whoever moves the focus to them. */
  readonly wantsFocus: Signal<boolean>;
  /** @internal Whether a `<FormSummary>` is on screen. */
  readonly hasSummary: Signal<boolean>;
}

export interface FormState<Values = unknown, Labels = FlatLabels<Values>> extends AnyForm {
  readonly fields: FieldsOf<Values, Labels>;
  /** All that has been entered, unchecked. */
  readonly values: ReadonlySignal<Unfinished<Values, Labels>>;
  /** Each lasts until its field changes, or until the next submit. A path that is only a `string` is not checked. */
  showProblems<Path extends string = never>(
    problems: readonly FormProblem<string extends Path ? Path : Path & FormPath<Labels>>[],
  ): void;
}
