import { withLinked } from '../../localization/resources/manifest.ts';
import type { Catalog } from '../catalog.ts';
import { quote } from '../catalog-error.ts';
import { sourceEntries } from '../checks/entries.ts';
import { type Finding, placeOf } from '../checks/finding.ts';
import { keysInDoubt } from '../checks/folder/keys-in-doubt.ts';
import { groupBy } from '../group-by.ts';
import { answeredKeys, callingKeys, spellingsOf } from './calling-keys.ts';
import { nestedUses } from './nested-uses.ts';
import { qualifiedReach } from './qualified-reach.ts';
import type { KeyReach as Reach, Surroundings, Usage } from './usage.ts';

function createMatcher(reaches: readonly Reach[]): (key: string) => boolean {
  const spellings = (kept: readonly Reach[]) => new Set(kept.flatMap(({ key }) => spellingsOf(key)));
  const keys = spellings(reaches);
  const contextual = spellings(reaches.filter(({ context }) => context));
  const prefixes = [...spellings(reaches.filter(({ kind }) => kind === 'prefix'))];
  // `tips.1` and `tips.${index}` reach into the array `tips`.
  const arrays = new Set([...keys].map((key) => key.replace(/\.\d*$/, '')));
  return (key) => {
    const { plain, withContext } = callingKeys(key);
    return (
      arrays.has(key) ||
      plain.some((name) => keys.has(name)) ||
      withContext.some((name) => contextual.has(name)) ||
      prefixes.some((prefix) => key.startsWith(prefix))
    );
  };
}

/** A group and a key in it may be written apart, as in `t.group('nav')` here and `label('home')` elsewhere. */
function isSpelledInPieces(
  key: string,
  isMentioned: (text: string) => boolean,
  isGroup: (text: string) => boolean,
): boolean {
  const dots = Array.from(key.matchAll(/\./g), ({ index }) => index);
  return dots.some((dot) => {
    const rest = key.slice(dot + 1);
    return isGroup(key.slice(0, dot)) && (isMentioned(rest) || isSpelledInPieces(rest, isMentioned, isGroup));
  });
}

/** Whether a string in the code, a comment or an option keeps a key, in whichever resource. */
function createMentionMatcher(mentions: readonly Reach[]): (key: string) => boolean {
  // `Cart:title` is how i18next's own `t` names a key.
  const qualified = mentions.filter(({ key, kind }) => kind !== 'prefix' && /^[^:]+:./.test(key));
  const bare = qualified.map((mention) => ({ ...mention, key: mention.key.replace(/^[^:]+:/, '') }));
  const isMentioned = createMatcher([...mentions, ...bare]);
  const strings = new Set(mentions.map(({ key }) => key));
  return (key) => isMentioned(key) || isSpelledInPieces(key, isMentioned, (group) => strings.has(group));
}

/** Whether a key overrides a library's, or is a form or context of one. The library's own code uses those. */
function createOverrideMatcher(libraries: readonly Catalog[], name: string): (key: string) => boolean {
  const resources = libraries.flatMap(({ resources }) => resources.get(name) ?? []);
  const keys = resources.flatMap((resource) => [...answeredKeys(resource)]);
  return createMatcher(keys.map((key) => ({ resource: name, key, kind: 'probe', context: true })));
}

/**
 * For each resource that the code names, whether a key may be used. One that it never names may override a
 * library's, whose code is not in sight, so nothing is known about it.
 */
export function usedKeys(catalog: Catalog, usage: Usage, surroundings: Surroundings) {
  const { uses, mentions } = usage;
  const { libraries = [] } = surroundings;
  const nested = nestedUses([catalog, ...libraries], usage);
  const named = new Set(
    uses.flatMap(({ resource }) => (resource ? withLinked([resource], surroundings) : [])),
  );
  const answered = new Map(
    Array.from(catalog.resources, ([name, resource]) => [name, answeredKeys(resource)]),
  );
  const reaches = groupBy(
    [...uses, ...nested].flatMap((use): Reach[] => {
      const order = use.resource ? withLinked([use.resource], surroundings) : [];
      // A key with no text here may be inherited in a way that nobody has told us of.
      const found = use.kind === 'prefix' || order.some((name) => answered.get(name)?.has(use.key));
      return found && use.resource
        ? order.map((resource) => ({ ...use, resource }))
        : [{ ...use, resource: undefined }];
    }),
    ({ resource }) => resource,
  );
  const anywhere = createMatcher(reaches.get(undefined) ?? []);
  const qualified = [...uses, ...mentions].flatMap(qualifiedReach);
  const inLinked = qualified.flatMap((reach) =>
    withLinked([`${reach.resource}`], surroundings).map((resource) => ({ ...reach, resource })),
  );
  const kept = groupBy([...mentions, ...inLinked], ({ resource }) => resource);
  const isMentioned = createMentionMatcher(kept.get(undefined) ?? []);
  return new Map(
    Array.from(named, (name) => {
      const here = createMatcher([...(reaches.get(name) ?? []), ...(kept.get(name) ?? [])]);
      const resource = catalog.resources.get(name);
      const isInDoubt = resource ? keysInDoubt(catalog, resource) : () => false;
      const tests = [here, anywhere, isMentioned, isInDoubt, createOverrideMatcher(libraries, name)];
      return [name, (key: string) => tests.some((test) => test(key))];
    }),
  );
}

/** The source language's messages that no code and no other message can reach. */
export function findUnused(catalog: Catalog, usage: Usage, surroundings: Surroundings = {}): Finding[] {
  const used = usedKeys(catalog, usage, surroundings);
  return [...catalog.resources.values()].flatMap((resource) => {
    const isUsed = used.get(resource.name);
    return [...sourceEntries(catalog, resource)].flatMap(([key, forms]): Finding[] => {
      const [first] = forms;
      if (!first || !isUsed || forms.some((form) => isUsed(form.key))) return [];
      return [
        {
          kind: 'unused',
          severity: 'warning',
          cause: `${quote(key)} is not used in the code`,
          fix: 'Remove it, or run patois extract --prune',
          resource: resource.name,
          culture: catalog.defaultCulture,
          key,
          ...placeOf(first.file, first.message),
        },
      ];
    });
  });
}
