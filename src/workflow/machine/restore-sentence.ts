import { quote } from '../../catalog/catalog-error.ts';
import { groupBy } from '../../catalog/group-by.ts';
import type { Mark } from '../engines/markers.ts';
import { joinTexts } from '../reading/pieces.ts';
import { isCode, type Piece } from '../reading/reading.ts';
import { findNumber } from './find-number.ts';
import {
  hasWords,
  isSlot,
  type Part,
  type ProtectedSentence,
  type Sample,
  type Slot,
} from './protect-sentence.ts';
import { tidySpaces } from './tidy-spaces.ts';

/** Its message says what the engine did to the sentence: `lost {{name}}`. */
export class BadAnswer extends Error {}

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
  parts = tidySpaces(parts, sent);
  for (const alike of groupBy(samples, ({ number }) => number).values()) parts = restoreSample(parts, alike);
  return joinTexts([lead, ...parts.map((part) => (isSlot(part) ? part.piece : part)), trail]);
}
