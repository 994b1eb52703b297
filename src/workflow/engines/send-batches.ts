import { groupBy } from '../../catalog/group-by.ts';
import { type BatchLimits, type Direction, type Engine, EngineError, type Query } from './engine.ts';

/** Gets each batch's answers. A text that the engine cannot take has its error in place of one. */
export type Receiver = (answers: ReadonlyMap<Query, string | EngineError>) => void | Promise<void>;

/** Takes as many queries from the start of `queue` as fit in one request, and always one. */
function takeBatch(queue: Query[], { texts, size, sizeOf }: BatchLimits, { comments }: Engine): Query[] {
  let [count, total] = [0, 0];
  for (const { text, comment } of queue) {
    total += sizeOf(text) + (comments === 'text' && comment ? sizeOf(comment) : 0);
    const otherContext = comments === 'request' && comment !== queue[0]?.comment;
    if (count > 0 && (count === texts || total > size || otherContext)) break;
    count++;
  }
  return queue.splice(0, count);
}

/** A function of the user's may take no notice of the signal. */
function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    signal.addEventListener('abort', abort, { once: true });
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/**
 * Sends the queries in batches within the engine's limits, and halves a batch that it finds too large. After
 * any other failure it sends no more, lets the requests under way arrive, and throws.
 */
export async function sendBatches(
  engine: Engine,
  queries: readonly Query[],
  direction: Direction,
  signal: AbortSignal,
  receive: Receiver,
): Promise<void> {
  const byContext = groupBy(queries, ({ comment }) => engine.comments === 'request' && comment);
  const queue = [...byContext.values()].flat();
  const limits = { ...engine.limits };
  const errors: unknown[] = [];

  async function send(batch: Query[]): Promise<void> {
    signal.throwIfAborted();
    const outcome = await untilAborted(engine.translate(batch, direction, signal), signal).catch((error) => {
      if (error instanceof EngineError && error.reach === 'batch') return error;
      throw error;
    });
    if (!(outcome instanceof EngineError)) {
      await receive(new Map(batch.map((query, index) => [query, outcome[index] as string])));
    } else if (batch.length > 1) {
      limits.texts = Math.ceil(batch.length / 2);
      queue.unshift(...batch);
    } else {
      // The fault was this text's, so the batches need not stay small.
      limits.texts = engine.limits.texts;
      await receive(new Map(batch.map((query) => [query, outcome])));
    }
  }

  async function work(): Promise<void> {
    while (queue.length > 0 && errors.length === 0) {
      await send(takeBatch(queue, limits, engine)).catch((error) => errors.push(error));
    }
  }

  await Promise.all(Array.from({ length: engine.parallel }, work));
  if (errors.length > 0) throw errors[0];
}
