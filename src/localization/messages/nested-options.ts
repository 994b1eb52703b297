import { attempt } from '../../runtime/platform.ts';

/** A JSON string, or a placeholder outside one, as in `{"count": {{n}}}`. */
const STRING_OR_PLACEHOLDER = /"(?:[^"\\]|\\.)*"|(\{\{.+?\}\})/g;

/**
 * The options of `$t(key, {…})`, or `undefined` if they are not JSON. `fill` is given each text in them.
 * They are read before any value goes in, so that no value can add an option.
 */
export function readNestedOptions(
  written: string,
  fill: (text: string, name: string) => unknown = (text) => text,
): Record<string, unknown> | undefined {
  const doubleQuoted = written.includes('"') ? written : written.replaceAll("'", '"');
  const json = doubleQuoted.replace(STRING_OR_PLACEHOLDER, (token, bare) => (bare ? `"${bare}"` : token));
  const revive = (name: string, value: unknown) => (typeof value === 'string' ? fill(value, name) : value);
  return attempt(() => JSON.parse(json, revive));
}
