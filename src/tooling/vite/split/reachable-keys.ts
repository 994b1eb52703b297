import { groupBy } from '../../../catalog/group-by.ts';
import { nestedTarget, outlineMessage } from '../../../catalog/messages/outline-message.ts';
import { splitPluralKey } from '../../../catalog/messages/plural-keys.ts';
import type { KeyReach } from '../../../catalog/usage/usage.ts';
import type { SyntaxName } from '../../../localization/messages/template.ts';
import type { Bundle } from '../../../localization/resources/bundle.ts';
import { type ResourceLinks, withLinked } from '../../../localization/resources/manifest.ts';

/** By resource. */
export type KeySets = Map<string, Set<string>>;

/** A lookup, and the resource of the first message that led to it, where a nested key is looked for last. */
interface Step extends KeyReach {
  origin: string | undefined;
}

/** A resource's keys, over all its cultures. */
interface KeyIndex {
  keys: string[];
  /** For `a`: `a` itself, and every variant such as `a_one` and `a_female_one`. */
  variants: Map<string, { key: string }[]>;
  /** The texts that nest others, by key. */
  nesting: Map<string, { text: string; syntax: SyntaxName }[]>;
}

export interface KeyFinder {
  keysOf(resource: string): string[];
  /** What a text's `$t(…)` asks for, when a localizer of `resource` shows it. */
  nestedIn(text: string, resource: string | undefined, syntax?: SyntaxName): KeyReach[];
  /** The messages that these lookups can show, with their variants, and those that they nest or inherit. */
  reachable(reaches: Iterable<KeyReach>): KeySets;
}

function indexKeys(bundles: Iterable<Bundle>): KeyIndex {
  const keys = new Set<string>();
  const nesting: { key: string; text: string; syntax: SyntaxName }[] = [];
  for (const { messages, syntax = 'default' } of [...bundles].flat()) {
    for (const key in messages) {
      const text = messages[key] as string;
      keys.add(key);
      if (text.includes('$t(')) nesting.push({ key, text, syntax });
    }
  }
  const stems = [...keys].flatMap((key) => {
    const cuts = Array.from(key.matchAll(/_/g), ({ index }) => key.slice(0, index));
    return [key, ...cuts].map((stem) => ({ stem, key }));
  });
  return {
    keys: [...keys],
    variants: groupBy(stems, ({ stem }) => stem),
    nesting: groupBy(nesting, ({ key }) => key),
  };
}

function matches({ keys, variants }: KeyIndex, { key, kind }: KeyReach): string[] {
  // A lookup reads `a:b` as `a.b` too.
  const spellings = [key, key.replaceAll(':', '.')];
  if (kind === 'prefix') return keys.filter((other) => spellings.some((start) => other.startsWith(start)));
  const stems = spellings.map((spelling) => splitPluralKey(spelling)?.base ?? spelling);
  return stems.flatMap((stem) => variants.get(stem) ?? []).map((variant) => variant.key);
}

/** `links` is `undefined` where any resource may inherit from any other. */
export function createKeyFinder(
  bundles: ReadonlyMap<string, ReadonlyMap<string, Bundle>>,
  links: ResourceLinks | undefined,
): KeyFinder {
  const indexes = new Map([...bundles].map(([name, byCulture]) => [name, indexKeys(byCulture.values())]));
  const isResource = (name: string) => indexes.has(name);

  function nestedIn(text: string, resource: string | undefined, syntax: SyntaxName = 'default'): KeyReach[] {
    if (!text.includes('$t(')) return [];
    return outlineMessage(text, syntax).nested.flatMap((part) => {
      const [target, key] = nestedTarget(part, resource ?? '', isResource);
      const [start = ''] = key.split('{');
      // A value may name the resource too, in the key or in `ns`.
      const anywhere = start === '' || /["']ns["']\s*:\s*["']?[^"',]*\{\{/.test(part.options ?? '');
      const isOwn = target === (resource ?? '');
      const reach: KeyReach = {
        resource: anywhere && isOwn ? undefined : target || undefined,
        key: start,
        kind: start === key ? 'lookup' : 'prefix',
      };
      // An option's text, such as a default, may nest in its turn.
      return [reach, ...nestedIn(part.options ?? '', resource)];
    });
  }

  /** The other lookups that one stands for. */
  function impliedBy(reach: KeyReach): KeyReach[] {
    const { resource, key } = reach;
    const implied: KeyReach[] = [];
    const [, named = '', rest = ''] = /^([^:]+):(.*)/s.exec(key) ?? [];
    if (isResource(named)) implied.push({ ...reach, resource: named, key: rest });
    // The build cannot read a resource that has no files, and its texts may nest any key that it inherits.
    if (resource !== undefined && !isResource(resource)) implied.push({ resource, key: '', kind: 'prefix' });
    return implied;
  }

  function reachable(reaches: Iterable<KeyReach>): KeySets {
    const found: KeySets = new Map();
    const seen = new Set<string>();
    const queue = [...reaches].map((reach): Step => ({ ...reach, origin: reach.resource }));
    for (const reach of queue) {
      const { resource, key, kind, origin } = reach;
      const id = JSON.stringify([resource, origin, key, kind === 'prefix']);
      if (seen.has(id)) continue;
      seen.add(id);
      queue.push(...impliedBy(reach).map((implied) => ({ ...implied, origin })));
      const searched = resource !== undefined && links ? withLinked([resource], links) : indexes.keys();
      for (const name of searched) {
        const index = indexes.get(name);
        const keys = found.get(name) ?? new Set();
        for (const match of index ? matches(index, reach) : []) {
          found.set(name, keys.add(match));
          const nested = (index?.nesting.get(match) ?? []).flatMap(({ text, syntax }) =>
            nestedIn(text, resource, syntax),
          );
          for (const inner of nested)
            queue.push({ ...inner, origin }, { ...inner, resource: origin, origin });
        }
      }
    }
    return found;
  }

  return { keysOf: (resource) => indexes.get(resource)?.keys ?? [], nestedIn, reachable };
}
