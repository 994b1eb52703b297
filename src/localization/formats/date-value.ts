/** An instant (a `Date`, epoch milliseconds or an ISO timestamp), or a calendar day as `YYYY-MM-DD`. */
export type DateValue = Date | number | string;

export const isCalendarDay = (value: DateValue): boolean => /^\d{4}-\d\d-\d\d$/.test(value as string);

/** The date that a calendar day or an ISO timestamp names. A calendar day gives its midnight in UTC. */
export function readIsoDate(text: string): Date | undefined {
  const [, day] = /^(\d{4}-\d\d-\d\d)(?:$|T\d\d:\d\d)/.exec(text) ?? [];
  // `Date` takes 30 February for a day in March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  const date = new Date(text);
  return Number.isNaN(+date) ? undefined : date;
}

/** What to give `Intl.DateTimeFormat` for a value, and the option that keeps a calendar day from shifting. */
export function dateArgument(value: unknown): [argument: unknown, zone?: { timeZone: string }] {
  const date = typeof value === 'string' ? readIsoDate(value) : undefined;
  if (!date) return [value];
  return isCalendarDay(value as string) ? [date, { timeZone: 'UTC' }] : [date];
}
