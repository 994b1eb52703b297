const reported = new Set<string>();

/** For a culture that the browser has no data for: the one value that `readings` agree on, if there is one. */
export function readWithoutData<T>(culture: string, readings: (T | undefined)[]): T | undefined {
  if (!reported.has(culture)) {
    reported.add(culture);
    console.warn(
      `Patois: this browser has no data for "${culture}", so numbers and dates that could be read in two ways are refused. The build ships data for each culture in culture.supported, and it is loaded when that culture is in use.`,
    );
  }
  const [value, ...others] = new Set(readings.filter((reading) => reading !== undefined));
  return others.length === 0 ? value : undefined;
}
