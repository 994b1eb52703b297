import { attempt } from '../platform.ts';

interface ConstraintTypes {
  int: number;
  number: number;
  bool: boolean;
  /** `YYYY-MM-DD` */
  date: string;
  guid: string;
}

type Typed<Text extends string> = Text extends `${infer Name}:${infer Type extends keyof ConstraintTypes}`
  ? { [N in Name]: ConstraintTypes[Type] }
  : { [N in Text]: string };

type Param<Text extends string> = Text extends `*${infer Name}`
  ? { [N in Name]: string }
  : Text extends `${infer Rest}?`
    ? Partial<Typed<Rest>>
    : Typed<Text>;

/** The parameters of a pattern such as `/users/{id:int}/{tab?}` or `/files/{*path}`. */
export type RouteParams<Pattern extends string> = Pattern extends `${string}{${infer Text}}${infer Rest}`
  ? Param<Text> & RouteParams<Rest>
  : unknown;

export type Params = Record<string, string | number | boolean | undefined>;

/** Each gives `undefined` for a segment that does not fit. */
const CONSTRAINTS: Record<string, (text: string) => Params[string]> = {
  int: (text) => (/^-?\d{1,15}$/.test(text) ? Number(text) : undefined),
  number: (text) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined),
  bool: (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined),
  date: (text) => (new Date(text).toJSON()?.slice(0, 10) === text ? text : undefined),
  guid: (text) => (/^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/i.test(text) ? text : undefined),
};

const PARAMETER = /^\{(\*)?(\w+)(?::(\w+))?(\?)?\}$/;

const segmentsOf = (path: string) => path.split('/').filter(Boolean);

/** A segment that is no valid percent-encoding stays as it is. */
export const decodedSegments = (path: string): string[] =>
  segmentsOf(path).map((segment) => attempt(() => decodeURIComponent(segment)) ?? segment);

/** The parameters, if the path fits. Letter case and a trailing slash make no difference. */
export function matchPattern(pattern: string, path: string): Params | undefined {
  const segments = decodedSegments(path);
  const params: Params = {};
  for (const expected of segmentsOf(pattern)) {
    const [, catchAll, name, type, optional] = PARAMETER.exec(expected) ?? [];
    const text = catchAll ? segments.splice(0).join('/') : segments.shift();
    if (text === undefined) {
      if (!optional) return undefined;
    } else if (name) {
      params[name] = type ? CONSTRAINTS[type]?.(text) : text;
      if (params[name] === undefined) return undefined;
    } else if (text.toLowerCase() !== expected.toLowerCase()) {
      return undefined;
    }
  }
  return segments.length ? undefined : params;
}

function rankOfSegment(segment: string, pattern: string): number {
  const [, catchAll, name, type, optional] = PARAMETER.exec(segment) ?? [];
  const isMistyped = name ? type && !CONSTRAINTS[type] : /[{}]/.test(segment);
  if (isMistyped) {
    const types = Object.keys(CONSTRAINTS).join('|');
    throw new Error(`Route ${pattern}: write ${segment} as {name}, {name?}, {*name} or {name:${types}}.`);
  }
  if (!name) return 0;
  if (catchAll) return 4;
  if (optional) return 3;
  return type ? 1 : 2;
}

/** Sorts the more specific pattern first: literal, constrained, plain, optional, catch-all. It throws on a typo. */
export function rankOf(pattern: string): string {
  return segmentsOf(pattern)
    .map((segment) => rankOfSegment(segment, pattern))
    .join('');
}

/** Most specific first. Equals keep their order. */
export function bySpecificity<T extends { pattern: string }>(entries: readonly T[]): T[] {
  return entries
    .map((entry) => ({ entry, rank: rankOf(entry.pattern) }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
    .map(({ entry }) => entry);
}

/** The parameters as they are written, such as `{id:int}`. */
export const parametersOf = (pattern: string): string[] =>
  segmentsOf(pattern).filter((segment) => PARAMETER.test(segment));

export const catchesAll = (pattern: string): boolean => /^\/?\{\*/.test(pattern);

/** Whether the path looks like a file's, and the pattern takes its name only because it would take any. */
export function mayBeFile(pattern: string, path: string): boolean {
  if (!/\.\w+$/.test(path)) return false;
  const expected = segmentsOf(pattern);
  const last = expected[segmentsOf(path).length - 1] ?? expected.at(-1) ?? '';
  const [, , name, type] = PARAMETER.exec(last) ?? [];
  return !!name && !type;
}

/** The path for a pattern and its parameters, encoded. */
export function routePath<Pattern extends string>(pattern: Pattern, params: RouteParams<Pattern>): string {
  function fill(_: string, catchAll: string | undefined, name: string): string {
    const text = encodeURIComponent((params as Params)[name] ?? '');
    if (!text) return '';
    return `/${catchAll ? text.replaceAll('%2F', '/') : text}`;
  }
  return pattern.replace(/\/\{(\*)?(\w+)[^}]*\}/g, fill) || '/';
}

/** A path of one pattern, as another with the same parameters has it. Their text is kept: `007` stays `007`. */
export function translatePath(path: string, from: string, to: string): string {
  const texts = matchPattern(from.replace(/:\w+(?=\??\})/g, ''), path);
  const translated = routePath(to.replace(/^\/?/, '/'), texts);
  // The last slash is the path's own, as it is where nothing is translated.
  const ending = path.endsWith('/') ? '/' : '';
  // Encoded as the address bar will have it.
  return new URL(translated.replace(/\/?$/, ending), 'http://app.invalid').pathname;
}
