import type { Catalog, Resource } from '../../catalog.ts';
import { stemOf } from '../../dialects/i18next-v3.ts';
import { filesInLanguage, sourceFiles } from '../../fallback-files.ts';
import { suspectedDialect } from './check-dialect.ts';

/**
 * Tells the keys that would be others if a resource were read in the dialect that it looks like. With `culture`,
 * only its files and the source's count.
 */
export function keysInDoubt(
  catalog: Catalog,
  resource: Resource,
  culture?: string,
): (key: string) => boolean {
  const sign = suspectedDialect(catalog, resource);
  const files = culture
    ? [...sourceFiles(catalog, resource), ...filesInLanguage(catalog, resource, culture)]
    : [...resource.files.values()];
  if (!sign || !files.some((file) => sign.files.includes(file))) return () => false;
  if (sign.dialect !== 'i18next-v3') return () => true;
  const suffixed = files.flatMap(({ messages }) => [...messages.keys()]).filter((key) => stemOf(key) !== key);
  const stems = new Set(suffixed.map(stemOf));
  return (key) => stems.has(stemOf(key));
}
