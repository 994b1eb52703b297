import { decodedSegments, parametersOf } from '../../runtime/navigation/route-pattern.ts';
import { canonicalTag } from '../cultures/culture-tag.ts';
import type { Route } from './route.ts';

/** Equal for two patterns that match the same paths. */
const shapeOf = (pattern: string) =>
  decodedSegments(pattern.replace(/(\{\*?)\w+/g, '$1'))
    .join('/')
    .toLowerCase();

const parameterList = (pattern: string) => parametersOf(pattern).sort().join(', ');

/** Throws on a localized path that could not work. */
export function checkPaths(routes: readonly Route[], culturePrefix: boolean | undefined): void {
  for (const route of routes) {
    for (const [culture, pattern] of Object.entries(route.paths ?? {})) {
      const fail = (problem: string) => new Error(`Route ${route.pattern}, paths.${culture}: ${problem}`);
      if (!culturePrefix)
        throw fail('a localized path needs a prefix. Set `culturePrefix: true` in defineRoutes.');
      if (canonicalTag(culture) !== culture) throw fail('write the culture as a tag, such as de or pt-BR.');
      if (parameterList(pattern) !== parameterList(route.pattern))
        throw fail(`${pattern} has other parameters. Give it ${parameterList(route.pattern) || 'none'}.`);
      const rival = routes.find(
        (other) => other !== route && shapeOf(other.patternFor(culture)) === shapeOf(pattern),
      );
      if (rival) throw fail(`${pattern} is also the path of ${rival.pattern}. Change one of them.`);
    }
  }
}
