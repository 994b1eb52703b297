import type { Route } from '../../localization/routing/route.ts';
import { createRouteTable } from '../../localization/routing/route-table.ts';
import {
  decodedSegments,
  type Params,
  parametersOf,
  routePath,
} from '../../runtime/navigation/route-pattern.ts';

/** A page's path under a prefix or none, without that prefix. It is not encoded, and ends in a slash. */
export type StaticPath = (prefix: string | undefined) => string;

const BASE = 'http://prerender.invalid/';

/** As a URL has it. `encodeURI` leaves the marks that would end the path. */
export const encodePath = (path: string): string => encodeURI(path).replace(/[?#]/g, encodeURIComponent);

const segmentsFor = (pattern: string, params: Params) =>
  decodedSegments(routePath(pattern.replace(/^\/?/, '/'), params));

const pathFor = (pattern: string, params: Params) => `/${[...segmentsFor(pattern, params), ''].join('/')}`;

/** The path of a pattern that needs no parameters. */
export function parameterlessPath(pattern: string): string | undefined {
  const needsValue = parametersOf(pattern).some((parameter) => !parameter.endsWith('?}'));
  return needsValue ? undefined : pathFor(pattern, {});
}

async function listedValues({ pattern, prerender, checks }: Route): Promise<readonly Params[]> {
  if (prerender === undefined || typeof prerender === 'boolean') return [];
  if (checks.length)
    throw new Error(
      `Route ${pattern}: a page behind beforeEnter is never prerendered. Remove its \`prerender\` list.`,
    );
  let values: unknown;
  try {
    values = typeof prerender === 'function' ? await prerender() : prerender;
  } catch (cause) {
    throw new Error(
      `Route ${pattern}: its \`prerender\` function failed: ${Object(cause).message ?? cause}`,
      { cause },
    );
  }
  if (Array.isArray(values) && values.every((value) => typeof value === 'object' && value !== null))
    return values;
  throw new Error(`Route ${pattern}: \`prerender\` has to list parameters, such as [{ id: 1 }, { id: 2 }].`);
}

/** Why the values cannot be a folder's path, if they cannot. */
function faultOf(pattern: string, params: Params): string | undefined {
  for (const parameter of parametersOf(pattern)) {
    const name = /\w+/.exec(parameter)?.[0] ?? '';
    const mayBeEmpty = /^\{\*|\?\}$/.test(parameter);
    if (!mayBeEmpty && `${params[name] ?? ''}` === '') return `has no value for ${parameter}`;
  }
  const unfit = segmentsFor(pattern, params).find((segment) => /^\.\.?$|[/\\\p{Cc}]/u.test(segment));
  return unfit && `has ${JSON.stringify(unfit)}, which cannot be a folder's name`;
}

/** The pages that a route gets in the build: the one that needs no parameters, and those that it lists. */
export async function staticPathsOf(
  route: Route,
  routes: readonly Route[],
  prefixes: readonly string[],
): Promise<StaticPath[]> {
  const table = createRouteTable(routes, { base: BASE, prefixes });
  const staticPath =
    (params: Params): StaticPath =>
    (prefix) =>
      pathFor(route.patternFor(prefix), params);

  /** Where the router would show another route, that one's page must not be written in this one's name. */
  function takenAt(path: StaticPath): string | undefined {
    const urls = [path(undefined), ...prefixes.map((prefix) => `/${prefix}${path(prefix)}`)];
    return urls.find((url) => table.locate(BASE + encodePath(url.slice(1)))?.route !== route);
  }

  const listed = (await listedValues(route)).map((params) => {
    const taken = takenAt(staticPath(params));
    const fault = faultOf(route.pattern, params) ?? (taken && `gives ${taken}, which is not this route's`);
    if (fault)
      throw new Error(
        `Route ${route.pattern}: ${JSON.stringify(params)} ${fault}. Mend it, or leave it out of \`prerender\`.`,
      );
    return staticPath(params);
  });
  const hasOwnPage = parameterlessPath(route.pattern) && !takenAt(staticPath({}));
  return hasOwnPage ? [staticPath({}), ...listed] : listed;
}
