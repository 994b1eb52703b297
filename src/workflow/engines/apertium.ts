import { sameLanguage } from '../../localization/cultures/culture-chain.ts';
import { canonicalTag } from '../../localization/cultures/culture-tag.ts';
import { type Direction, type Engine, EngineError, inCharacters, requireAnswers } from './engine.ts';
import { HTML_MARKERS, type Mark, type Markers, splitAt } from './markers.ts';

/** Runs the `apertium` program, with `input` as its file, and gives what it prints. */
export type RunApertium = (args: string[], input: string | undefined, signal: AbortSignal) => Promise<string>;

const DIGITS = 'abcdefghij';

/** To Apertium an element is no word, which turns the verb after it into a noun. A made-up name is one. */
const madeUpName = (id: number) => `Zxq${[...`${id}`].map((digit) => DIGITS[Number(digit)]).join('')}x`;

function readName([, letters = '']: RegExpMatchArray): Mark {
  const digits = [...letters.toLowerCase()].map((letter) => DIGITS.indexOf(letter));
  return { kind: 'value', id: Number(digits.join('')) };
}

const MARKERS: Markers = {
  write: (parts) =>
    HTML_MARKERS.write(
      parts.map((part) => (typeof part !== 'string' && part.kind === 'value' ? madeUpName(part.id) : part)),
    ),
  read: (answer) =>
    HTML_MARKERS.read(answer).flatMap((part) =>
      typeof part === 'string' ? splitAt(part, /zxq([a-j]+)x/gi, readName) : part,
    ),
};

/** How well one side of a pair, such as `spa`, `en` or `por_BR`, suits a culture. It is 0 if it does not. */
function suitability(side: string, culture: string): number {
  const [code = '', variant] = side.split('_');
  const { language, region } = new Intl.Locale(culture);
  const tag =
    code === 'hbs' && ['bs', 'hr', 'sr'].includes(language) ? `${language}-Latn` : canonicalTag(code);
  if (!tag || !sameLanguage(tag, culture)) return 0;
  if (!variant) return 2;
  return variant === region || variant === language.toUpperCase() ? 3 : 1;
}

function choosePair(listing: string, { from, to }: Direction): string {
  const pairs = listing.split(/\s+/).filter((name) => /^[a-z]{2,3}(_\w+)?-[a-z]{2,3}(_\w+)?$/.test(name));
  function score(pair: string): number {
    const [source = '', target = ''] = pair.split('-');
    return suitability(source, from) * suitability(target, to);
  }
  const [best] = pairs.filter(score).sort((a, b) => score(b) - score(a));
  if (best) return best;
  const installed = pairs.join(', ') || 'none';
  throw new EngineError(
    'culture',
    `Apertium has no pair from ${from} to ${to} (installed: ${installed}). Install one.`,
  );
}

export function apertium(run: RunApertium): Engine {
  let listing: string | undefined;
  return {
    name: 'apertium',
    // Starting the program takes as long as some hundred messages do.
    limits: { texts: 500, size: 100_000, sizeOf: inCharacters },
    parallel: 1,
    comments: 'none',
    markers: () => MARKERS,
    async translate(queries, direction, signal) {
      listing ??= await run(['-l'], undefined, signal);
      const input = queries.map(({ text }) => `<p>${text}</p>\n`).join('');
      const output = await run(['-u', '-f', 'html-noent', choosePair(listing, direction)], input, signal);
      const answers = Array.from(output.matchAll(/<p>(.*?)<\/p>/gs), ([, text]) => text);
      return requireAnswers('Apertium', answers, queries, output.trim() ? 'batch' : 'run');
    },
  };
}
