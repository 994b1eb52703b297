import type { KeyReach } from '../../../catalog/usage/usage.ts';
import type { Bundle } from '../../../localization/resources/bundle.ts';
import { withLinked } from '../../../localization/resources/manifest.ts';
import { contentHash } from '../content-hash.ts';
import type { Project } from '../project.ts';
import { packParts } from './pack-parts.ts';
import { createKeyFinder, type KeyFinder, type KeySets } from './reachable-keys.ts';
import type { ModuleGroups } from './read-modules.ts';
import type { SourceModule } from './source-module.ts';
import { writeParts } from './write-parts.ts';

type Bundles = Map<string, Map<string, Bundle>>;

const mapValues = <Key, From, To>(map: ReadonlyMap<Key, From>, change: (value: From, key: Key) => To) =>
  new Map([...map].map(([key, value]) => [key, change(value, key)]));

/** The app's own hosted resources. The code that uses a library's, or Patois's own, may be out of sight. */
function splitNames({ catalogs: [app, ...libraries], manifest }: Project): string[] {
  const isLibrarys = (name: string) => libraries.some(({ resources }) => resources.has(name));
  return [...app.resources.keys()].filter(
    (name) => !isLibrarys(name) && Object.hasOwn(manifest.hashes, name),
  );
}

function reachesOf({ reaches, texts }: SourceModule, finder: KeyFinder): KeyReach[] {
  const named = texts.flatMap(({ text, whole }): KeyReach[] => {
    const [, resource = '', key = ''] = /^([^:]+):(.*)/s.exec(text) ?? [];
    const isKey = finder.keysOf(resource).length > 0;
    // A string that ends at the colon is the start of a sum.
    return isKey ? [{ resource, key, kind: whole && key ? 'lookup' : 'prefix' }] : [];
  });
  return [...reaches, ...named, ...texts.flatMap(({ text }) => finder.nestedIn(text, undefined))];
}

/** Each culture has a hash of its own, so that a changed text renames only the files that hold it. */
function hashesOf(texts: Map<string, string>): string {
  // A string is UTF-16 already. Encoding it as UTF-8 takes longer than the hash.
  const short = (json: string) =>
    Number.parseInt(contentHash([Buffer.from(json, 'utf16le')]), 16)
      .toString(36)
      .padStart(6, '0')
      .slice(-6);
  return [...texts.values()].map(short).join(' ');
}

/** Replaces the bundles of the app's resources with parts. `routes` has the resources that each route names. */
export function splitProject(
  project: Project,
  groups: ModuleGroups,
  routes: readonly (readonly string[])[],
): Project {
  const { manifest } = project;
  const names = splitNames(project);
  const bundles: Bundles = mapValues(project.bundles, (texts) =>
    mapValues(texts, (json) => JSON.parse(json)),
  );
  const modules = [groups.main, ...groups.chunks.values()].flat();
  const finder = createKeyFinder(
    bundles,
    modules.some((module) => module.linksResources) ? undefined : manifest,
  );

  function reachable(group: SourceModule[], more: KeyReach[] = []): KeySets {
    const found = finder.reachable([...group.flatMap((module) => reachesOf(module, finder)), ...more]);
    return new Map(names.flatMap((name) => (found.has(name) ? [[name, found.get(name) ?? new Set()]] : [])));
  }

  // A resource that stays whole may nest the messages of one that does not.
  const ofOthers = [...bundles.keys()]
    .filter((resource) => !names.includes(resource))
    .flatMap((resource) =>
      finder.keysOf(resource).map((key): KeyReach => ({ resource, key, kind: 'lookup' })),
    );
  const { plan, parts } = packParts({
    all: new Map(names.map((name) => [name, new Set(finder.keysOf(name))])),
    main: reachable(groups.main, ofOthers),
    chunks: mapValues(groups.chunks, (group) => reachable(group)),
    routes: routes.map((named) => withLinked([...manifest.preload, ...named], manifest, manifest.uses)),
  });

  const acting = [...groups.chunks]
    .filter(([name, group]) => name in plan.chunks && group.some(({ actsOnLoad }) => actsOnLoad))
    .map(([name]) => name);

  const ordered = finder.reachable(
    modules.flatMap(({ reaches }) => reaches.filter(({ kind }) => kind === 'prefix')),
  );
  const partTexts = writeParts(parts, bundles, manifest.culture.supported, ordered);
  const unsplit = [...project.bundles].filter(
    ([name]) => Object.hasOwn(manifest.hashes, name) && !names.includes(name),
  );
  const hashes = Object.fromEntries(
    [...unsplit, ...partTexts].map(([name, texts]) => [name, hashesOf(texts)]),
  );
  return {
    ...project,
    bundles: new Map([...project.bundles, ...partTexts]),
    manifest: { ...manifest, hashes, split: { ...plan, ...(acting.length > 0 && { acting }) } },
  };
}
