import { sameLanguage } from '../localization/cultures/culture-chain.ts';
import type { SyntaxName } from '../localization/messages/template.ts';
import type { Bundle } from '../localization/resources/bundle.ts';
import type { Catalog, Message } from './catalog.ts';
import { fallbackFiles } from './fallback-files.ts';
import { keyedTexts } from './messages/keyed-texts.ts';
import { type PluralKey, pluralKeys } from './messages/plural-keys.ts';
import { requireCulture } from './require-culture.ts';

export interface SettledLayer {
  culture: string;
  syntax: SyntaxName;
  messages: Message[];
}

/**
 * One resource in one culture, with fallback settled per key. `catalogs` is the app's, then its libraries'.
 *
 * A translated key hides all of its plural forms in later layers. It does not hide `key_context`, which
 * cannot be told from an unrelated `save_as`: a lookup exhausts one layer before it tries the next, so the
 * translated key still wins.
 */
export function settleLayers(
  catalogs: readonly Catalog[],
  resource: string,
  culture: string,
  messagesOf = (messages: Map<string, Message>): Iterable<Message> => messages.values(),
): SettledLayer[] {
  const wanted = requireCulture(culture);
  const plurals = catalogs.flatMap(({ resources }) => resources.get(resource) ?? []).map(pluralKeys);
  const layers: SettledLayer[] = [];
  const takenKeys = new Set<string>();
  const pluralLanguages = new Map<string, string>();

  function pluralOf(key: string): PluralKey | undefined {
    for (const keys of plurals) if (keys.has(key)) return keys.get(key);
    return undefined;
  }

  function isHidden({ base, stem }: PluralKey, language: string): boolean {
    // Files of one language share plural rules, so an override of one form keeps the others.
    const owner = pluralLanguages.get(stem);
    return owner ? !sameLanguage(owner, language) : takenKeys.has(base);
  }

  for (const [{ syntax, messages }, language] of fallbackFiles(catalogs, resource, wanted)) {
    const taken: Message[] = [];
    for (const message of messagesOf(messages)) {
      const { key, text } = message;
      if (!text || takenKeys.has(key)) continue;
      const plural = pluralOf(key);
      if (plural && isHidden(plural, language)) continue;
      if (plural) pluralLanguages.set(plural.stem, language);
      taken.push(message);
    }
    for (const { key } of taken) takenKeys.add(key);
    const previous = layers.at(-1);
    if (previous?.culture === language && previous.syntax === syntax) {
      previous.messages = previous.messages.concat(taken);
    } else if (taken.length > 0) layers.push({ culture: language, syntax, messages: taken });
  }
  return layers;
}

/** What the browser loads for one resource and culture. */
export function buildBundle(catalogs: readonly Catalog[], resource: string, culture: string): Bundle {
  return settleLayers(catalogs, resource, culture, keyedTexts).map(({ culture, syntax, messages }) => {
    const aliases = messages.flatMap(({ aliases = [], text }) => aliases.map((alias) => [alias, text]));
    return {
      culture,
      ...(syntax !== 'default' && { syntax }),
      messages: Object.fromEntries([...aliases, ...messages.map(({ key, text }) => [key, text])]),
    };
  });
}
