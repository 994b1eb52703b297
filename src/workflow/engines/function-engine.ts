import { type Engine, EngineError, inCharacters, requireAnswers } from './engine.ts';
import { TEXT_MARKERS } from './markers.ts';

export interface TranslateRequest {
  /** The source culture. */
  from: string;
  to: string;
  /** For each text, the source's comment for translators. */
  comments: (string | undefined)[];
  /** Aborts when the run is stopped. */
  signal: AbortSignal;
}

/** Gives a translation for each plain text, in order. Markers such as `{0}` must come back as they are. */
export type TranslateFunction = (
  texts: string[],
  request: TranslateRequest,
) => readonly string[] | Promise<readonly string[]>;

export const functionEngine = (translate: TranslateFunction, name = 'custom'): Engine => ({
  name,
  limits: { texts: 50, size: 10_000, sizeOf: inCharacters },
  parallel: 1,
  comments: 'text',
  markers: () => TEXT_MARKERS,
  async translate(queries, direction, signal) {
    const texts = queries.map(({ text }) => text);
    const comments = queries.map(({ comment }) => comment);
    let answers: unknown;
    try {
      answers = await translate(texts, { ...direction, comments, signal });
    } catch (error) {
      signal.throwIfAborted();
      throw new EngineError(
        'run',
        `The ${name} engine failed: ${error instanceof Error ? error.message : error}`,
      );
    }
    return requireAnswers(`The ${name} engine`, answers, queries);
  },
});
