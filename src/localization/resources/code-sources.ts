import type { Owner } from '../../runtime/dispatcher/owner.ts';
import { cultureChain, sameLanguage } from '../cultures/culture-chain.ts';
import { canonicalTag } from '../cultures/culture-tag.ts';
import { negotiateCulture } from '../cultures/negotiate-culture.ts';
import { parseDefault } from '../messages/parse-default.ts';
import type { Syntaxes, SyntaxName } from '../messages/template.ts';
import type { Bundle } from './bundle.ts';
import type { ResourceSource } from './resource-store.ts';

/** Messages as in a JSON resource file: texts, groups of them, and arrays of lines. */
export interface Messages {
  readonly [key: string]: string | readonly string[] | Messages;
}

interface SourceOptions {
  syntax?: SyntaxName;
}

const TIMEOUT_MS = 10_000;

function flatten(messages: Messages, prefix = ''): [string, string][] {
  return Object.entries(messages).flatMap(([key, value]): [string, string][] => {
    if (value instanceof Object && !Array.isArray(value))
      return flatten(value as Messages, `${prefix}${key}.`);
    // An array is the lines of one message, and each of its items is a message too.
    const items = Array.isArray(value)
      ? flatten(Object.fromEntries(value.entries()), `${prefix}${key}.`)
      : [];
    if (Array.isArray(value) && value.some((item) => item instanceof Object)) return items;
    const text = [value].flat().join('\n');
    return text ? [[prefix + key, text], ...items] : [];
  });
}

const hasCompositeFormat = (text: string) =>
  parseDefault(text).some((part) => Object(part).composite !== undefined);

/** The build cannot see these messages, so what they need is fetched when they first show it. */
async function linkSyntaxes(bundle: Bundle, syntaxes: Syntaxes): Promise<void> {
  for (const { syntax, messages } of bundle) {
    if (syntax === 'icu') syntaxes.icu ??= (await import('../messages/parse-icu.ts')).parseIcu;
    if (syntax === 'dotnet') syntaxes.dotnet ??= (await import('../messages/parse-dotnet.ts')).parseDotnet;
    if (syntax === 'dotnet' || (syntax !== 'icu' && Object.values(messages).some(hasCompositeFormat)))
      syntaxes.composite ??= (await import('../dotnet/format-value.ts')).formatCompositeValue;
  }
}

async function toBundle(
  texts: [string, Messages | undefined][],
  { syntax }: SourceOptions,
  syntaxes: Syntaxes,
) {
  const bundle = texts.flatMap(([culture, messages]) =>
    messages ? { culture, syntax, messages: Object.fromEntries(flatten(messages)) } : [],
  );
  await linkSyntaxes(bundle, syntaxes);
  return bundle;
}

/** A resource that ships in the code, by culture. The first culture is the last resort. */
export function embeddedResource(
  byCulture: Readonly<Record<string, Messages>>,
  options: SourceOptions = {},
): ResourceSource {
  return {
    load(culture, { manifest, syntaxes }) {
      const texts = new Map(
        Object.entries(byCulture).map(([tag, messages]) => [canonicalTag(tag) ?? tag, messages]),
      );
      const tags = [...texts.keys()];
      const chainOf = (wanted: string) => {
        const alike = tags.filter((tag) => sameLanguage(tag, wanted));
        return [...cultureChain(wanted), ...cultureChain(negotiateCulture([wanted], alike) ?? wanted)];
      };
      const chain = new Set([...chainOf(culture), ...chainOf(manifest.culture.default), ...tags.slice(0, 1)]);
      return toBundle(
        [...chain].map((tag) => [tag, texts.get(tag)]),
        options,
        syntaxes,
      );
    },
  };
}

/**
 * A resource that `load` gets from an API or a database, and `refreshResource` asks for again. It is called
 * for the culture, for those of its parents that the app supports, and for the default culture. The owner is
 * the host, for `inject`.
 */
export function customResource(
  load: (culture: string, signal: AbortSignal, owner: Owner) => Promise<Messages | undefined>,
  options: SourceOptions = {},
): ResourceSource {
  return {
    async load(culture, { manifest, syntaxes, owner }) {
      const { supported, default: fallback } = manifest.culture;
      const chain = new Set([
        culture,
        ...cultureChain(culture).filter((tag) => supported.includes(tag)),
        fallback,
      ]);
      const timeout = new AbortController();
      const signal = AbortSignal.any([owner.signal, timeout.signal]);
      const cancel = owner.clock.setTimeout(
        () => timeout.abort(new Error(`A resource timed out in ${culture}.`)),
        TIMEOUT_MS,
      );
      const aborted = new Promise<never>((_, reject) =>
        signal.addEventListener('abort', () => reject(signal.reason)),
      );
      const texts = Promise.all(
        [...chain].map(
          async (tag): Promise<[string, Messages | undefined]> => [tag, await load(tag, signal, owner)],
        ),
      );
      return toBundle(await Promise.race([texts, aborted]).finally(cancel), options, syntaxes);
    },
  };
}
