import type { CatalogOptions, DialectName, FileFormat } from '../catalog.ts';
import { chrome } from './chrome.ts';
import type { Dialect } from './dialect.ts';
import { formatjs } from './formatjs.ts';
import { i18nextV3 } from './i18next-v3.ts';
import { wrapped } from './wrapped.ts';

/** In the order in which a file is tested for their signs. `plain` is the absence of one. */
export const DIALECTS: ReadonlyMap<DialectName, Dialect> = new Map([
  ['wrapped', wrapped],
  ['formatjs', formatjs],
  ['chrome', chrome],
  ['i18next-v3', i18nextV3],
]);

export const DIALECT_NAMES: readonly DialectName[] = ['plain', 'i18next-v3', 'chrome', 'formatjs', 'wrapped'];

/** What an option that is either one value, or one for each resource, says of a resource. */
export function optionFor<T extends string>(
  option: T | Record<string, T> | undefined,
  resource: string,
): T | undefined {
  if (typeof option !== 'object') return option;
  return Object.hasOwn(option, resource) ? option[resource] : undefined;
}

export function dialectFor(
  options: CatalogOptions,
  resource: string,
  format: FileFormat,
): Dialect | undefined {
  return format === 'json' ? DIALECTS.get(optionFor(options.dialect, resource) ?? 'plain') : undefined;
}
