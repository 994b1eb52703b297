import type { Catalog, CatalogOptions } from '../../catalog/catalog.ts';
import { shownPathOf } from '../../catalog/place-files.ts';
import { readCatalog } from '../../catalog/read-catalog.ts';
import { isUnreadPath } from '../../catalog/resource-paths.ts';
import { listFiles } from './list-files.ts';
import { readFolder } from './read-folder.ts';

/** The catalog of a folder, which also knows of the translations there that are in other formats. */
export async function readFolderCatalog(dir: string, options: CatalogOptions): Promise<Catalog> {
  const catalog = readCatalog(await readFolder(dir), options);
  const unread: string[] = [];
  for await (const { path } of listFiles(dir, isUnreadPath, { skipBrokenLinks: true })) unread.push(path);
  const passedOver = unread.sort().map((path) => ({ shownPath: shownPathOf(path, options) }));
  return { ...catalog, passedOver: [...catalog.passedOver, ...passedOver] };
}
