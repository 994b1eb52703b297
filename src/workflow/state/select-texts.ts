import type { Catalog } from '../../catalog/catalog.ts';
import { entriesOf } from '../../catalog/checks/entries.ts';
import { sourceFiles } from '../../catalog/fallback-files.ts';
import type { TextPlace } from './judge.ts';

/** An empty list stands for all. */
export interface Selection {
  cultures: readonly string[];
  resources: readonly string[];
  /** Each is a key, a plural's stem, or one of its forms. */
  keys: readonly string[];
}

const admits = (list: readonly string[], name: string) => list.length === 0 || list.includes(name);

/** The translated texts that a selection names. */
export function selectTexts(catalog: Catalog, { cultures, resources, keys }: Selection): TextPlace[] {
  return [...catalog.resources.values()]
    .filter(({ name }) => admits(resources, name))
    .flatMap((resource) => {
      const sources = sourceFiles(catalog, resource);
      const files = [...resource.files.values()].filter(
        (file) => !sources.includes(file) && admits(cultures, file.culture),
      );
      return files.flatMap((file) =>
        [...entriesOf(resource, [file])].flatMap(([entry, forms]) => {
          const written = forms.filter(({ text }) => text).map(({ key }) => key);
          const named =
            admits(keys, entry) && written.length > 0 ? [entry] : written.filter((key) => keys.includes(key));
          return named.map((key) => ({ resource: resource.name, culture: file.culture, key }));
        }),
      );
    });
}
