import { gzipSync } from 'node:zlib';
import { firstParts } from '../../../injected/load-parts.ts';
import { withLinked } from '../../../localization/resources/manifest.ts';
import type { RouteOutline } from '../app-routes.ts';
import type { Project } from '../project.ts';
import type { ModuleGroups } from './read-modules.ts';

type ReportedPage = Pick<RouteOutline, 'pattern' | 'resources' | 'chunks' | 'localized'>;

function sizeLines({ manifest, bundles }: Project, pages: readonly ReportedPage[]): string[] {
  const width = Math.max(...pages.map(({ pattern }) => pattern.length));
  return pages.map(({ pattern, resources, chunks }) => {
    const named = withLinked([...manifest.preload, ...resources], manifest, manifest.uses);
    const unsplit = named.filter((name) => Object.hasOwn(manifest.hashes, name));
    const texts = [...unsplit, ...firstParts(manifest, resources, chunks)].map(
      (name) => bundles.get(name)?.get(manifest.culture.default) ?? '',
    );
    const bytes = texts.reduce((sum, json) => sum + gzipSync(json).length, 0);
    return `  ${pattern.padEnd(width)}  ${(bytes / 1000).toFixed(2).padStart(7)} kB`;
  });
}

function wholeLines({ manifest }: Project, { main, chunks }: ModuleGroups): string[] {
  const isSplit = (resource: string) => Object.hasOwn(manifest.split?.whole ?? {}, resource);
  const lines = [main, ...chunks.values()].flat().flatMap(({ file, reaches }) =>
    reaches.flatMap(({ resource, key, reason, line }) => {
      const isWhole =
        reason && key === '' && (resource === undefined || withLinked([resource], manifest).some(isSplit));
      const taken = resource === undefined ? 'every resource' : `all of ${resource}`;
      return isWhole ? [`  ${file}:${line}  takes ${taken}, since ${reason}`] : [];
    }),
  );
  return [...new Set(lines)].sort();
}

/** What each page downloads as text, and the code that keeps a resource from being split. */
export function splitReport(project: Project, groups: ModuleGroups, pages: readonly ReportedPage[]): string {
  const heading = `Text of each page, gzipped, in ${project.manifest.culture.default}:`;
  // An app's own not-found page has the pattern of the built-in one, which comes after it.
  const reached = pages.filter(
    ({ pattern, localized }, index) =>
      !localized && pages.findIndex((page) => page.pattern === pattern) === index,
  );
  return [heading, ...sizeLines(project, reached), ...wholeLines(project, groups)].join('\n');
}
