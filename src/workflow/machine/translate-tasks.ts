import type { Catalog } from '../../catalog/catalog.ts';
import { groupBy } from '../../catalog/group-by.ts';
import { EngineError, type Query } from '../engines/engine.ts';
import type { Markers } from '../engines/markers.ts';
import { sendBatches } from '../engines/send-batches.ts';
import { checkTranslation } from '../reading/check-translation.ts';
import type { KeyedText, Piece } from '../reading/reading.ts';
import { writeMessage } from '../reading/write-message.ts';
import type { Task } from './plan-culture.ts';
import { type Job, type Line, prepareJobs, type Setup } from './prepare-jobs.ts';
import { BadAnswer, restoreSentence } from './restore-sentence.ts';

/** What became of a task. */
export interface Outcome {
  resource: string;
  key: string;
  /** None after a failure. A form that the source no longer calls for has an empty text. */
  texts: KeyedText[];
  /** Why there is no translation, as a sentence. */
  failure?: string;
}

type Answers = ReadonlyMap<Query, string | EngineError>;

/** No resource file can hold these: most controls, and half of a surrogate pair. */
const UNWRITABLE = /[^\P{Cc}\t\r\n]|[\p{Cs}\ufffe\uffff]/u;

function piecesOf(line: Line, query: Query, answers: Answers, markers: Markers): Piece[] {
  const answer = answers.get(query) ?? '';
  if (answer instanceof EngineError) throw answer;
  const parts = markers.read(answer);
  if (parts.some((part) => typeof part === 'string' && UNWRITABLE.test(part))) {
    throw new BadAnswer('holds a character that is not text');
  }
  return restoreSentence(line.sent, parts);
}

function textsOf({ reading, lines }: Job, answers: Answers, markers: Markers): KeyedText[] {
  const translated = reading.sentences.map((sentence, index) => {
    const line = lines[index] as Line;
    if (!line.query) return sentence.pieces;
    try {
      return piecesOf(line, line.query, answers, markers);
    } catch (error) {
      // An engine may well say "a million", and the message is complete without that form.
      const isRare = sentence.optional && line.sent.samples.some(({ number }) => number >= 1_000_000);
      if (error instanceof BadAnswer && isRare) return undefined;
      throw error;
    }
  });
  return writeMessage(reading, translated);
}

function finish(catalog: Catalog, job: Job, answers: Answers, markers: Markers): Outcome {
  const { resource, key, kept = [], renewed = [] } = job.task;
  const failed = (failure: string) => ({ resource, key, texts: [], failure });
  if (job.reading.problem) return failed(`The source cannot be taken apart, since ${job.reading.problem}.`);
  try {
    const texts = textsOf(job, answers, markers);
    const faults = checkTranslation(catalog, resource, job.reading.culture, [...texts, ...kept]);
    const fault = faults.find(
      (each) => each.severity === 'error' && !kept.some(({ key }) => key === each.key),
    );
    if (fault) return failed(`The answer fails the checks: ${fault.cause}.`);
    const dropped = renewed.filter((old) => !texts.some((text) => text.key === old));
    return { resource, key, texts: [...texts, ...dropped.map((old) => ({ key: old, text: '' }))] };
  } catch (error) {
    if (error instanceof BadAnswer) return failed(`The answer ${error.message}.`);
    if (error instanceof EngineError) return failed(error.message);
    throw error;
  }
}

/**
 * Has the engine translate tasks, and hands each outcome to `receive` as soon as all its sentences are back.
 * It writes nothing. It throws an `EngineError` if the engine cannot go on, or the signal's reason.
 */
export async function translateTasks(
  setup: Setup,
  culture: string,
  tasks: readonly Task[],
  signal: AbortSignal,
  receive: (outcomes: Outcome[]) => void | Promise<void>,
): Promise<void> {
  const { catalog, engine } = setup;
  const { jobs, queries, markers } = prepareJobs(setup, culture, tasks);
  const needs = jobs.flatMap((job) => job.lines.flatMap(({ query }) => (query ? { job, query } : [])));
  const waiting = groupBy(needs, ({ query }) => query);
  const answers = new Map<Query, string | EngineError>();

  async function deliver(candidates: Iterable<Job>): Promise<void> {
    const ready = [...candidates].filter(({ lines }) =>
      lines.every(({ query }) => !query || answers.has(query)),
    );
    if (ready.length > 0) await receive(ready.map((job) => finish(catalog, job, answers, markers)));
  }

  // These wait for the first answer, so that a wrong key or culture does not start a file with only them in it.
  const wordless = jobs.filter(({ lines }) => lines.every(({ query }) => !query));
  await sendBatches(engine, queries, { from: catalog.defaultCulture, to: culture }, signal, (batch) => {
    for (const [query, answer] of batch) answers.set(query, answer);
    const answered = [...batch.keys()].flatMap((query) => waiting.get(query)?.map(({ job }) => job) ?? []);
    return deliver(new Set([...wordless.splice(0), ...answered]));
  });
  await deliver(wordless);
}
