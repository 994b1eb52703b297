import type { Catalog } from '../../catalog/catalog.ts';
import type { Engine, Query } from '../engines/engine.ts';
import { readMessage } from '../reading/read-message.ts';
import type { Reading } from '../reading/reading.ts';
import type { Task } from './plan-culture.ts';
import { createKeeper, hasWords, type ProtectedSentence, protectSentence } from './protect-sentence.ts';

export interface Line {
  sent: ProtectedSentence;
  /** There is none for a sentence with no word to translate. */
  query: Query | undefined;
}

/** A task, ready to be sent. */
export interface Job {
  task: Task;
  /** With only the sentences that the task needs. */
  reading: Reading;
  /** One for each sentence. */
  lines: Line[];
}

export interface Setup {
  catalog: Catalog;
  engine: Engine;
  glossary?: readonly string[] | undefined;
}

/** Lays tasks out as queries. Equal texts share one, unless the engine would get different comments with them. */
export function prepareJobs({ catalog, engine, glossary }: Setup, culture: string, tasks: readonly Task[]) {
  const markers = engine.markers({ from: catalog.defaultCulture, to: culture });
  const keeper = createKeeper(glossary);
  const queries = new Map<string, Query>();

  function queryFor({ parts }: ProtectedSentence, reading: Reading): Query | undefined {
    if (!hasWords(parts)) return undefined;
    const text = markers.write(parts);
    const comment = engine.comments === 'none' ? undefined : reading.comment;
    const id = JSON.stringify([text, comment]);
    const query = queries.get(id) ?? { text, comment };
    queries.set(id, query);
    return query;
  }

  const jobs = tasks.flatMap((task): Job[] => {
    const { kept = [] } = task;
    const whole = readMessage(catalog, task.resource, task.key, culture);
    if (!whole) return [];
    const sentences = whole.sentences.filter(({ key }) => !kept.some((form) => form.key === key));
    const reading = kept.length > 0 ? { ...whole, sentences } : whole;
    const lines = (whole.problem ? [] : sentences).map((sentence) => {
      const sent = protectSentence(sentence, culture, keeper);
      return { sent, query: queryFor(sent, reading) };
    });
    return [{ task, reading, lines }];
  });
  return { jobs, queries: [...queries.values()], markers };
}
