import { attempt, type Platform } from '../platform.ts';

/**
 * Adds fields to the state of the current history entry, and may change its URL. The state is shared with the app,
 * and a browser refuses a page that writes too often, so nothing may count on this having worked.
 */
export function amendState(history: Platform['history'], fields: object, href?: string): void {
  const { state } = history;
  const takesFields = Object.prototype.toString.call(state ?? {}) === '[object Object]';
  attempt(() => history.replaceState(takesFields ? { ...state, ...fields } : state, '', href));
}
