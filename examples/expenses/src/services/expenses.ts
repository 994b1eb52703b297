import { computed } from '@preact/signals';
import { createStore, del, get, set, values } from 'idb-keyval';
import { createToken, inject, type Owner } from 'patois';
import type { Expense } from '../expense.ts';
import { Session } from './session.ts';

/** Each user's expenses, in an IndexedDB database of their own. */
export function createExpenses(owner: Owner) {
  const { user } = inject(owner, Session);
  const store = computed(() => createStore(`tally:${user.value}`, 'expenses'));
  return {
    list: () => values<Expense>(store.value),
    find: (id: string) => get<Expense>(id, store.value),
    save: (expense: Expense) => set(expense.id, expense, store.value),
    remove: (id: string) => del(id, store.value),
  };
}

export const Expenses = createToken<ReturnType<typeof createExpenses>>('Expenses');
