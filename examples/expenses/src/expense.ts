import * as v from 'valibot';

export const CURRENCY = 'EUR';
export const CATEGORIES = ['travel', 'meals', 'office', 'software'] as const;

// A message here is a key in the resource of the field's label, Expense.json.
const filled = v.pipe(v.string(), v.trim(), v.nonEmpty());
const amount = v.pipe(
  v.number(),
  v.minValue(0.01, 'tooSmall'),
  v.check((value) => Number(value.toFixed(2)) === value, 'wholeCents'),
);

export const ExpenseSchema = v.object({
  vendor: v.object({ name: filled, email: v.optional(v.pipe(v.string(), v.email('badEmail'))) }),
  date: v.string(),
  category: v.picklist(CATEGORIES),
  items: v.pipe(v.array(v.object({ description: filled, amount })), v.minLength(1, 'noItems')),
  billable: v.boolean(),
});

export type Expense = v.InferOutput<typeof ExpenseSchema> & { id: string };

export const totalOf = (items: readonly { amount?: number }[]) =>
  items.reduce((sum, { amount = 0 }) => sum + amount, 0);

/** Today in the visitor's time zone, as `YYYY-MM-DD`. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
