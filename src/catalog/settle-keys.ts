import type { Message, ResourceFile } from './catalog.ts';
import { type Problem, quote } from './catalog-error.ts';

/** A file, and its messages as they were read. */
export type UnsettledFile = [file: ResourceFile, messages: readonly Message[]];

/** For each key that two nestings spell in one file, or that it repeats, the flattest of them. */
function contestedKeys(files: readonly UnsettledFile[]): Map<string, readonly string[]> {
  const flattest = new Map<string, readonly string[]>();
  for (const [file, messages] of files) {
    for (const message of messages) {
      const twin = file.messages.get(message.key);
      file.messages.set(message.key, message);
      if (!twin) continue;
      const paths = [flattest.get(message.key) ?? twin.path, twin.path, message.path];
      flattest.set(
        message.key,
        paths.reduce((best, path) => (path.length < best.length ? path : best)),
      );
    }
  }
  return flattest;
}

/**
 * Fills in the `messages` of one resource's files. Where a literal `a.b` meets a nested one, the nested one
 * becomes `a:b` in every culture, so that a key means the same message in all of them.
 */
export function settleKeys(files: readonly UnsettledFile[]): Problem[] {
  const contested = contestedKeys(files);
  if (contested.size === 0) return [];
  const problems: Problem[] = [];
  for (const [file, messages] of files) {
    file.messages.clear();
    for (const message of messages) {
      const owner = contested.get(message.key);
      const key = owner && owner.join(':') !== message.path.join(':') ? message.path.join(':') : message.key;
      const twin = file.messages.get(key);
      if (!twin) file.messages.set(key, { ...message, key });
      else if (twin.text === message.text) {
        file.messages.set(key, {
          ...twin,
          comment: twin.comment ?? message.comment,
          repeatedOn: message.line,
        });
      } else {
        problems.push({
          file: file.shownPath,
          line: message.line,
          column: message.column,
          cause: `Duplicate key ${quote(key)}, first used on line ${twin.line} with another text`,
          fix: 'Remove or rename one',
        });
      }
    }
  }
  return problems;
}
