import { joinTexts } from '../reading/pieces.ts';
import { isSlot, type Part, type Slot } from './protect-sentence.ts';

const textOf = (part: Part | undefined) => (typeof part === 'string' ? part : '');

/** Takes out the spaces that an engine has put around markers and at the ends, going by what was `sent`. */
export function tidySpaces(answer: readonly Part[], sent: readonly Part[]): Part[] {
  const hadSpaceAfter = (slot: Slot) => textOf(sent[sent.indexOf(slot) + 1]).startsWith(' ');
  const hadSpaceBefore = (slot: Slot) => textOf(sent[sent.indexOf(slot) - 1]).endsWith(' ');

  /** A space just inside a pair may be the only one between two words, so it moves out of the pair. */
  function keepWordsApart(part: Part, index: number): Part[] {
    if (!isSlot(part)) return [part];
    const [before, after] = [textOf(answer[index - 1]), textOf(answer[index + 1])];
    const opensLate = part.kind === 'open' && after.startsWith(' ') && !hadSpaceAfter(part);
    if (opensLate && /[\p{L}\p{N}]$/u.test(before)) return [' ', part];
    const closesLate = part.kind === 'close' && before.endsWith(' ') && !hadSpaceBefore(part);
    return closesLate && /^[\p{L}\p{N}]/u.test(after) ? [part, ' '] : [part];
  }

  function tidyStart(text: string, before: Part | undefined): string {
    if (!isSlot(before)) return text.trimStart();
    if (hadSpaceAfter(before)) return text;
    return text.replace(before.kind === 'open' || before.kind === 'break' ? /^ / : /^ (?=[.,)](?!\S))/, '');
  }

  function tidyEnd(text: string, after: Part | undefined): string {
    if (!isSlot(after)) return text.trimEnd();
    const isTight = (after.kind === 'close' || after.kind === 'break') && !hadSpaceBefore(after);
    return isTight ? text.replace(/ $/, '') : text;
  }

  return joinTexts(answer.flatMap(keepWordsApart)).map((part, index, parts) => {
    if (isSlot(part)) return part;
    // The source's own line breaks and runs of spaces are in slots.
    const folded = part.replace(/[ \t\r\n]+/g, ' ');
    return tidyEnd(tidyStart(folded, parts[index - 1]), parts[index + 1]);
  });
}
