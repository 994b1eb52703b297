import { useCultureLabel } from '../texts/culture-label.ts';

export function useCultureOptions(cultures: readonly string[]): [culture: string, label: string][] {
  const labelOf = useCultureLabel();
  return cultures.map((culture) => [culture, labelOf(culture)]);
}
