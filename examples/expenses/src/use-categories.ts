import { useFormats, useLocalizer } from 'patois';
import { CATEGORIES } from './expense.ts';

/** The categories as options, in the alphabetical order of the visitor's language. */
export function useCategories() {
  const t = useLocalizer('App');
  const { compare } = useFormats();
  const options = CATEGORIES.map((value) => ({ value, label: t.dynamic(`category.${value}`) }));
  return options.sort((a, b) => compare(a.label, b.label));
}
