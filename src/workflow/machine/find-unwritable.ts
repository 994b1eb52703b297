import type { Catalog } from '../../catalog/catalog.ts';
import { CatalogError } from '../../catalog/catalog-error.ts';
import { editMessages, ownFile } from '../../catalog/editing/edit-messages.ts';
import { groupBy } from '../../catalog/group-by.ts';
import type { Task } from './plan-culture.ts';

/**
 * The tasks whose key the culture's file cannot take, as when it has a group of that name, each with the
 * reason. Found only on saving, one of them would cost all the texts that were paid for.
 */
export function findUnwritable(catalog: Catalog, culture: string, tasks: readonly Task[]): Map<Task, string> {
  const reasons = new Map<Task, string>();

  function search(resource: string, group: readonly Task[]): void {
    try {
      editMessages(
        catalog,
        resource,
        culture,
        group.map(({ key }) => ({ key, text: key })),
      );
    } catch (error) {
      if (!(error instanceof CatalogError)) throw error;
      const half = group.length >> 1;
      if (half === 0) reasons.set(group[0] as Task, error.message);
      else for (const part of [group.slice(0, half), group.slice(half)]) search(resource, part);
    }
  }

  for (const [resource, group] of groupBy(tasks, (task) => task.resource)) {
    if (ownFile(catalog, resource, culture)) search(resource, group);
  }
  return reasons;
}
