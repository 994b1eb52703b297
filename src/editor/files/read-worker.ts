import type { Message, SourceFile } from '../../catalog/catalog.ts';
import { CatalogError, type Problem } from '../../catalog/catalog-error.ts';
import { readMessages } from '../../catalog/formats/read-messages.ts';

/** A file's messages come in parts, since the page has to copy each part in one go. */
export type WorkerAnswer = { messages: Message[]; isLast: boolean } | { problems: readonly Problem[] };

const PART = 5000;

let messages: Message[] = [];
let sent = 0;

/** A file starts a reading, and `null` asks for its next part. */
function answer(file: SourceFile | null): WorkerAnswer {
  try {
    if (file) [messages, sent] = [readMessages(file), 0];
  } catch (error) {
    if (error instanceof CatalogError) return { problems: error.problems };
    throw error;
  }
  const part = messages.slice(sent, sent + PART);
  sent += PART;
  return { messages: part, isLast: sent >= messages.length };
}

addEventListener('message', ({ data }: MessageEvent<SourceFile | null>) => postMessage(answer(data)));
