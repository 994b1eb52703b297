import { canonicalTag } from '../localization/cultures/culture-tag.ts';
import type { SyntaxName } from '../localization/messages/template.ts';
import type { CatalogOptions } from './catalog.ts';
import { CatalogError } from './catalog-error.ts';
import { DIALECT_NAMES } from './dialects/dialects.ts';

export const SYNTAX_NAMES: readonly SyntaxName[] = ['default', 'dotnet', 'icu'];

/** `a, b or c` */
export const choiceOf = (names: readonly string[]): string =>
  `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;

function assertKnown(what: string, option: string | Record<string, string>, names: readonly string[]): void {
  for (const name of typeof option === 'string' ? [option] : Object.values(option)) {
    if (names.includes(name)) continue;
    throw new CatalogError([{ cause: `There is no ${what} "${name}"`, fix: `Use ${choiceOf(names)}` }]);
  }
}

/** Refuses what no option can be, and gives the default culture's canonical tag. */
export function checkOptions({ defaultCulture = 'en', syntax = {}, dialect = {} }: CatalogOptions): string {
  assertKnown('syntax', syntax, SYNTAX_NAMES);
  assertKnown('dialect', dialect, DIALECT_NAMES);
  const culture = canonicalTag(defaultCulture);
  if (culture) return culture;
  throw new CatalogError([
    {
      cause: `The default culture "${defaultCulture}" is not a culture`,
      fix: 'Use a tag such as en or pt-BR',
    },
  ]);
}
