import { withLinked } from '../../localization/resources/manifest.ts';
import type { Catalog } from '../catalog.ts';
import { quote } from '../catalog-error.ts';
import type { Finding } from '../checks/finding.ts';
import { answeredKeys, spellingsOf } from './calling-keys.ts';
import { qualifiedReach } from './qualified-reach.ts';
import type { KeyReach, Surroundings, Usage } from './usage.ts';

/** Tells whether one of `catalogs` has the key of a use, or a resource in code may have it. */
export function createDefinedTest(catalogs: readonly Catalog[], usage: Usage, links: Surroundings) {
  const resources = catalogs.flatMap((catalog) => [...catalog.resources.values()]);
  const known = resources.map((resource) => ({
    name: resource.name,
    keys: answeredKeys(resource, { orEmpty: true }),
  }));
  const everyName = [...known.map(({ name }) => name), ...usage.codeResources];

  return ({ resource, key }: KeyReach): boolean => {
    const names = resource === undefined ? everyName : withLinked([resource], links);
    if (names.some((name) => usage.codeResources.includes(name))) return true;
    const spellings = spellingsOf(key);
    return known.some(
      ({ name, keys }) => names.includes(name) && spellings.some((spelling) => keys.has(spelling)),
    );
  };
}

/** The calls that would show a visitor their key: they give no default text, and no file has it. */
export function findUndefined(catalog: Catalog, usage: Usage, surroundings: Surroundings = {}): Finding[] {
  const isDefined = createDefinedTest([catalog, ...(surroundings.libraries ?? [])], usage, surroundings);
  const bare = usage.uses.filter(({ kind, defaultText }) => kind === 'lookup' && defaultText === undefined);
  // A `t` from another file may be no localizer at all.
  const faulty = bare.filter(
    (use) => use.resource !== undefined && ![use, ...qualifiedReach(use)].some(isDefined),
  );
  return faulty.map(({ resource = '', key, file, line, column }) => ({
    kind: 'undefined',
    severity: 'warning',
    cause: `${quote(key)} has no default text, and is in no file of ${resource}`,
    fix: 'Correct the key, or run patois extract and write its text',
    resource,
    culture: catalog.defaultCulture,
    key,
    file,
    line,
    column,
  }));
}
