import type { Markers } from './markers.ts';

/** One sentence, with its protected pieces written as the engine's markers. */
export interface Query {
  text: string;
  /** The source's comment for translators. */
  comment: string | undefined;
}

export interface Direction {
  from: string;
  to: string;
}

export interface BatchLimits {
  texts: number;
  /** In the unit of `sizeOf`. A larger text travels alone, and the service says whether it is too large. */
  size: number;
  sizeOf(text: string): number;
}

export interface Engine {
  /** As the state records it. */
  name: string;
  limits: BatchLimits;
  /** How many requests may be under way at once. */
  parallel: number;
  /** Whether it takes a comment with each text, one for a whole request, or none. */
  comments: 'text' | 'request' | 'none';
  markers(direction: Direction): Markers;
  /** Gives an answer for each query, in order. It throws an `EngineError` for what is not Patois's fault. */
  translate(queries: readonly Query[], direction: Direction, signal: AbortSignal): Promise<string[]>;
}

/**
 * How much a failure spoils. A `batch` may pass in smaller parts, another `culture` may pass, and after `run`
 * nothing will.
 */
export type Reach = 'batch' | 'culture' | 'run';

/** Its message says what happened and what to do, and never holds a key. */
export class EngineError extends Error {
  override name = 'EngineError';
  readonly reach: Reach;

  constructor(reach: Reach, message: string) {
    super(message);
    this.reach = reach;
  }
}

const encoder = new TextEncoder();

export const inCharacters = (text: string): number => text.length;

/** What a text adds to a JSON body. */
export const inJsonBytes = (text: string): number => encoder.encode(JSON.stringify(text)).length + 1;

/** Answers are matched to queries by position, so one too few would put texts under the wrong keys. */
export function requireAnswers(
  name: string,
  answers: unknown,
  queries: readonly Query[],
  reach: Reach = 'run',
): string[] {
  const fits = Array.isArray(answers) && answers.length === queries.length;
  if (fits && Array.from(answers).every((answer) => typeof answer === 'string')) return answers;
  throw new EngineError(
    reach,
    `${name} did not answer with one text for each of the ${queries.length} sent.`,
  );
}
