import { groupBy } from '../../catalog/group-by.ts';
import type { SyntaxName } from '../../localization/messages/template.ts';
import { withLinked } from '../../localization/resources/manifest.ts';
import type { ResourceStore } from '../../localization/resources/resource-store.ts';
import type { Spot } from './gestures.ts';
import { matchMessage, wordingsOf } from './match-message.ts';
import { type ShownText, textsAt } from './texts-at.ts';
import { type Lookup, traceLookups } from './trace-lookups.ts';

export interface PageMessage {
  resource: string;
  key: string;
  text: string;
  syntax?: SyntaxName | undefined;
  /** Of the text, which may be a fallback. */
  language?: string;
  /** What it was asked for with. */
  count?: unknown;
}

export interface Findings {
  /** Those that may have made a text at the spot, likeliest first. */
  here: PageMessage[];
  /** All that the page asks for, in that order. */
  onPage: PageMessage[];
}

function loadedMessages({ bundles }: ResourceStore, culture: string): PageMessage[] {
  return [...bundles].flatMap(([resource, byCulture]) =>
    (byCulture.get(culture) ?? []).flatMap(({ messages, syntax, culture: language }) =>
      Object.entries(messages).map(([key, text]) => ({ resource, key, text, syntax, language })),
    ),
  );
}

/** The keys that lead to a message: its own, and the same without a context or a plural form. */
const keysLeadingTo = (key: string) => [
  key,
  ...Array.from(key.matchAll(/_/g), ({ index }) => key.slice(0, index)),
];

/** Gives the place of the first of `lookups` that leads to a message. */
function createRanking({ manifest }: ResourceStore, lookups: readonly Lookup[]) {
  const byKey = groupBy(lookups.entries(), ([, { key }]) => key);
  return ({ resource, key }: PageMessage): number => {
    const places = keysLeadingTo(key)
      .flatMap((each) => byKey.get(each) ?? [])
      .filter(([, lookup]) => withLinked([lookup.resource], manifest).includes(resource));
    return places.reduce((first, [place]) => Math.min(first, place), Infinity);
  };
}

function writtenInCode(lookups: readonly Lookup[], loaded: readonly PageMessage[]): PageMessage[] {
  const known = new Set(loaded.flatMap(({ key }) => keysLeadingTo(key)));
  return lookups.flatMap(({ resource, key, defaultText }) =>
    defaultText && !known.has(key) ? { resource, key, text: defaultText } : [],
  );
}

/** Lists of numbers, as a dictionary orders words. */
function compareRanks(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((number, index) => number !== b[index]);
  return at < 0 ? 0 : Math.sign((a[at] as number) - (b[at] as number));
}

/** The best rank that a message has for any of the texts. Lower is likelier. */
function rankOf(message: PageMessage, texts: readonly ShownText[], isAsked: boolean, nearness: number) {
  const wordings = wordingsOf(message.text, message.syntax);
  const ranks = texts.flatMap(({ text, kind }, index) => {
    const match = matchMessage(wordings, text);
    if (!match || (!match.whole && kind === 'around')) return [];
    // A text that the app keeps in its state is not asked for again, and has to speak for itself.
    if (!isAsked && !(match.whole && match.explained * 2 >= text.trim().length)) return [];
    // A message of nothing but placeholders would fit anything.
    if (match.explained === 0 && nearness === Infinity) return [];
    const isLabel = Number(kind === 'label');
    return [[isLabel, Number(!match.whole), index, Number(!isAsked), -match.explained, nearness]];
  });
  return ranks.sort(compareRanks)[0];
}

/** Works out which messages are at a spot, from the text that is there and the messages that are loaded. */
export async function findMessages(store: ResourceStore, culture: string, spot: Spot): Promise<Findings> {
  const texts = textsAt(spot);
  const { all, near } = await traceLookups(store, texts[0]);
  const loaded = loadedMessages(store, culture);
  const [placeOnPage, placeNearSpot] = [createRanking(store, all), createRanking(store, near)];
  const messages = [...loaded, ...writtenInCode(all, loaded)].map((message) => {
    const [place, nearness] = [placeOnPage(message), placeNearSpot(message)];
    const count = (near[nearness] ?? all[place])?.count;
    const rank = rankOf(message, texts, place < Infinity, nearness) ?? [];
    return { message: { ...message, count }, place, rank };
  });
  const here = messages.filter(({ rank }) => rank.length > 0).sort((a, b) => compareRanks(a.rank, b.rank));
  const onPage = messages.filter(({ place }) => place < Infinity).sort((a, b) => a.place - b.place);
  return { here: here.map(({ message }) => message), onPage: onPage.map(({ message }) => message) };
}
