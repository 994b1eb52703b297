import type { Message } from '../catalog.ts';

/** The messages, each followed by its items if it is an array. Code reaches those by keys such as `tips.1`. */
export function* keyedTexts(messages: ReadonlyMap<string, Message>): Generator<Message> {
  for (const message of messages.values()) {
    yield message;
    const { comment, line, column } = message;
    for (const [index, text] of message.items?.entries() ?? []) {
      const key = `${message.key}.${index}`;
      const path = [...message.path, `${index}`];
      if (!messages.has(key)) yield { key, path, text, comment, line, column };
    }
  }
}
