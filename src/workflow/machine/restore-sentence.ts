import { quote } from '../../catalog/catalog-error.ts';
import { groupBy } from '../../catalog/group-by.ts';
import type { Mark } from '../engines/markers.ts';
import { joinTexts } from '../reading/pieces.ts';
import { isCode, type Piece } from '../reading/reading.ts';
import { findNumber } from './find-number.ts';
import { hasWords, type ProtectedSentence, type Sample, type Slot } from './protect-sentence.ts';

type Part = string | Slot;

/** Its message says what the engine did to the sentence: `lost {{name}}`. */
export class BadAnswer extends Error {}

const isSlot = (part: Part | undefined): part is Slot => typeof part === 'object';
const shown = ({ piece }: Slot) => (isCode(piece) ? piece.raw : quote(piece));

function findSlots(sent: readonly Part[], answer: readonly (string | Mark)[]): Part[] {
  const slots = sent.filter(isSlot);
  return joinTexts(answer).map((part) => {
    if (typeof part === 'string') return part;
    const closes = part.kind === 'close';
    const slot = slots.find(({ id, kind }) => id === part.id && (kind === 'close') === closes);
    if (!slot) throw new BadAnswer('has a marker that was not sent');
    return slot;
  });
}

/** The opening slots that have something between them and their closing ones. It refuses pairs that overlap. */
function filledPairs(parts: readonly Part[]): Set<Slot> {
  const filled = new Set<Slot>();
  const open: Slot[] = [];
  for (const part of parts) {
    if (isSlot(part) && part.kind === 'open') open.push(part);
    else if (isSlot(part) && part.kind === 'close') {
      if (open.pop()?.id !== part.id) throw new BadAnswer(`misplaced ${shown(part)}`);
    } else if (isSlot(part) || part.trim()) for (const slot of open) filled.add(slot);
  }
  if (open[0]) throw new BadAnswer(`never closes ${shown(open[0])}`);
  return filled;
}

function checkSlots(sent: readonly Part[], parts: readonly Part[]): void {
  for (const slot of sent.filter(isSlot)) {
    const count = parts.filter((part) => part === slot).length;
    if (count === 0) throw new BadAnswer(`lost ${shown(slot)}`);
    // The words of a pair may end up apart, each with a pair of its own.
    if (count > 1 && (slot.kind === 'value' || slot.kind === 'break'))
      throw new BadAnswer(`repeats ${shown(slot)}`);
  }
  const filled = filledPairs(parts);
  const emptied = [...filledPairs(sent)].find((slot) => !filled.has(slot));
  if (emptied) throw new BadAnswer(`has nothing inside ${shown(emptied)}`);
}

/** Takes out the spaces that engines put around markers, where the source shows that none belongs. */
function tidy(
  text: string,
  before: Part | undefined,
  after: Part | undefined,
  sent: readonly Part[],
): string {
  const sentBeside = (slot: Slot, step: number) => {
    const neighbour = sent[sent.indexOf(slot) + step];
    return typeof neighbour === 'string' ? neighbour : '';
  };
  const hugs = (slot: Slot, inner: Slot['kind']) => slot.kind === inner || slot.kind === 'break';
  let tidied = text.replace(/[ \t\r\n]+/g, ' ');
  if (!isSlot(before)) tidied = tidied.trimStart();
  else if (!sentBeside(before, 1).startsWith(' ')) {
    tidied = tidied.replace(hugs(before, 'open') ? /^ / : /^ (?=[.,)](?!\S))/, '');
  }
  if (!isSlot(after)) return tidied.trimEnd();
  return hugs(after, 'close') && !sentBeside(after, -1).endsWith(' ') ? tidied.replace(/ $/, '') : tidied;
}

/** A space just inside a pair may be the only one between two words, so it moves out of the pair. */
function spacesOutward(parts: readonly Part[]): Part[] {
  return joinTexts(
    parts.flatMap((part, index): Part[] => {
      if (!isSlot(part)) return [part];
      const [before, after] = [parts[index - 1], parts[index + 1]];
      const endsInWord = typeof before === 'string' && /[\p{L}\p{N}]$/u.test(before);
      const startsWord = typeof after === 'string' && /^[\p{L}\p{N}]/u.test(after);
      if (part.kind === 'open' && endsInWord && typeof after === 'string' && after.startsWith(' '))
        return [' ', part];
      if (part.kind === 'close' && startsWord && typeof before === 'string' && before.endsWith(' '))
        return [part, ' '];
      return [part];
    }),
  );
}

/** Puts a count's code back wherever its number stands. */
function restoreSample(parts: readonly Part[], samples: readonly Sample[]): Part[] {
  const { code, number, maySpell } = samples[0] as Sample;
  let found = 0;
  const restored = parts.flatMap((part): Part[] => {
    if (isSlot(part)) return [part];
    const spans = findNumber(part, number);
    found += spans.length;
    const slot: Slot = { kind: 'value', id: -1, piece: code };
    const heads = spans.flatMap(({ start }, index) => [part.slice(spans[index - 1]?.end ?? 0, start), slot]);
    return [...heads, part.slice(spans.at(-1)?.end ?? 0)];
  });
  if (found === samples.length || (found < samples.length && maySpell)) return restored;
  throw new BadAnswer(
    `${found < samples.length ? 'lost' : 'repeats'} the ${number} that stood for ${code.raw}`,
  );
}

/** The pieces of an engine's answer. It throws a `BadAnswer` unless all that was protected came back. */
export function restoreSentence(sentence: ProtectedSentence, answer: readonly (string | Mark)[]): Piece[] {
  const { parts: sent, samples, lead, trail } = sentence;
  let parts = findSlots(sent, answer);
  if (hasWords(sent) && !parts.some((part) => !isSlot(part) && part.trim()))
    throw new BadAnswer('has no words');
  checkSlots(sent, parts);
  parts = spacesOutward(parts).map((part, index, all) =>
    isSlot(part) ? part : tidy(part, all[index - 1], all[index + 1], sent),
  );
  for (const alike of groupBy(samples, ({ number }) => number).values()) parts = restoreSample(parts, alike);
  return joinTexts([lead, ...parts.map((part) => (isSlot(part) ? part.piece : part)), trail]);
}
