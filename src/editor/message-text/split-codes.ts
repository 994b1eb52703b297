import { TYPE } from '@formatjs/icu-messageformat-parser';
import { icuElements } from '../../catalog/messages/parse-icu.ts';
import { parsePieces } from '../../catalog/messages/parse-pieces.ts';
import { TAG } from '../../localization/messages/tags.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';
import { attempt } from '../../runtime/platform.ts';

/** A stretch of a message as it is written. A code is a placeholder, a tag, or a part of ICU's structure. */
export interface Run {
  text: string;
  isCode: boolean;
}

type Range = [start: number, end: number];

function flatCodes(text: string, syntax: Exclude<SyntaxName, 'icu'>): Range[] {
  const codes: Range[] = [];
  let at = 0;
  for (const piece of parsePieces(text, syntax)) {
    if (typeof piece === 'string') {
      at += piece.length;
      continue;
    }
    // Escapes make the text before it longer than it reads.
    const start = text.indexOf(piece.raw, at);
    at = start + piece.raw.length;
    codes.push([start, at]);
  }
  return codes;
}

/** Whatever is not literal text, cut at each brace of a case so that right-to-left text keeps them in order. */
function icuCodes(text: string): Range[] {
  const cuts = new Set([0, text.length]);
  const literalStarts = new Set<number>();
  for (const element of icuElements(text)) {
    const { start, end } = element.location ?? {};
    if (!start || !end) continue;
    cuts.add(start.offset).add(end.offset);
    if (element.type === TYPE.literal) literalStarts.add(start.offset);
    if (!('options' in element)) continue;
    for (const { location } of Object.values(element.options)) {
      if (location) cuts.add(location.start.offset + 1).add(location.end.offset);
    }
  }
  const sorted = [...cuts].sort((a, b) => a - b);
  const ranges = sorted.slice(1).map((end, index): Range => [sorted[index] as number, end]);
  return ranges.filter(([start]) => !literalStarts.has(start));
}

function runsOf(text: string, codes: readonly Range[]): Run[] {
  const runs: Run[] = [];
  let at = 0;
  for (const [start, end] of codes) {
    runs.push({ text: text.slice(at, start), isCode: false }, { text: text.slice(start, end), isCode: true });
    at = end;
  }
  runs.push({ text: text.slice(at), isCode: false });
  return runs.filter((run) => run.text);
}

const tagsIn = (text: string): Range[] =>
  Array.from(text.matchAll(TAG), (tag) => [tag.index, tag.index + tag[0].length]);

/** The runs always add up to `text`. An ICU message that is half typed is read as the default syntax. */
export function splitCodes(text: string, syntax: SyntaxName): Run[] {
  const codes =
    syntax === 'icu'
      ? (attempt(() => icuCodes(text)) ?? flatCodes(text, 'default'))
      : flatCodes(text, syntax);
  return runsOf(text, codes).flatMap((run) => (run.isCode ? run : runsOf(run.text, tagsIn(run.text))));
}
