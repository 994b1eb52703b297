/** A calendar day, held as its midnight in UTC. It is in no time zone, so no format shifts it. */
export class CalendarDay extends Date {
  override getTimezoneOffset(): number {
    return 0;
  }
}

/** A date whose UTC fields read as the local ones of `date`, so that one zone serves every format. */
export function wallClock(date: Date): Date {
  if (date instanceof CalendarDay) return date;
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return clock;
}
