import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Message } from '../../localization/messages/message.ts';

/** A text that an input could not read. */
export interface Refusal {
  kind: 'number' | 'date' | 'time' | 'digits' | 'native';
  culture: string;
  example: string;
}

/** Something that the schema or a server found, or a save that failed. */
export interface Violation {
  kind: 'required' | 'invalid' | 'failure';
  issue?: StandardSchemaV1.Issue;
  /** Shown if its resource has that key. Otherwise `kind` picks one of Patois's own texts. */
  message: Message | undefined;
}

/** What is wrong, as data. It becomes text where it is shown, so it follows a switch. */
export type Problem = Refusal | Violation;

/** A problem, and the input that it belongs to. One that concerns the whole form has neither `id` nor `label`. */
export interface PlacedProblem {
  problem: Problem;
  id?: string | undefined;
  label?: Message | undefined;
  /** Whether it shows beside its input. A field may be on another step of the form, or a list have no `<FieldSet>`. */
  hasOutlet: boolean;
  /** The rows that it is in, from the inside out, each counted from 1. */
  rows: readonly { list: Message | undefined; number: number }[];
}
