import { canonicalTag } from '../../localization/cultures/culture-tag.ts';
import { negotiateCulture } from '../../localization/cultures/negotiate-culture.ts';
import type { CultureSettings } from '../../localization/cultures/resolve-culture.ts';
import type { PatoisOptions } from './options.ts';

const SOURCE_NAMES = ['url', 'storage', 'cookie', 'browser'];

export function checkedTag(tag: string): string {
  const canonical = canonicalTag(tag);
  if (!canonical)
    throw new Error(`"${tag}" in the \`culture\` option is not a culture. Use a tag such as de or pt-BR.`);
  return canonical;
}

function checkBundleName(bundleName: string): void {
  const path = bundleName.replace(/\?.*/, '');
  if (!bundleName.includes('{hash}')) throw new Error('The `bundleName` option needs {hash}.');
  // A static host ignores the query, so only the path can tell two bundles apart.
  const lacking = ['{name}', '{culture}'].find((field) => !path.includes(field));
  if (lacking) throw new Error(`The \`bundleName\` option needs ${lacking} before any query.`);
  if (/^\/|:|(^|\/)\.\.?\//.test(path))
    throw new Error('The `bundleName` option has to be a path inside the app, with no leading dot or slash.');
}

function checkCulture({ sources, fixed, supported }: CultureSettings): void {
  const unknown = sources.find((source) => typeof source === 'string' && !SOURCE_NAMES.includes(source));
  if (unknown)
    throw new Error(`There is no culture source "${unknown}". Use ${SOURCE_NAMES.join(', ')} or a function.`);
  if (fixed && !negotiateCulture([fixed], supported))
    throw new Error(`\`culture.fixed\` is ${fixed}, but the cultures are: ${supported.join(', ')}.`);
}

/** Refuses options that would build without a word and then misbehave in the browser. */
export function checkOptions(
  { bundleName, preload, embed, inherits, fallbackResource, syntax, dialect }: PatoisOptions,
  culture: CultureSettings,
  names: string[],
): void {
  if (bundleName !== undefined) checkBundleName(bundleName);
  checkCulture(culture);
  const readApart = [syntax, dialect].flatMap((option) =>
    typeof option === 'object' ? Object.keys(option) : [],
  );
  const named = [preload, embed, Object.values(inherits ?? {}).flat(), fallbackResource, readApart].flat();
  const unknown = named.find((name) => name !== undefined && !names.includes(name));
  if (unknown)
    throw new Error(
      `The options of patois() name the resource "${unknown}", but there are only: ${names.join(', ')}.`,
    );
}
