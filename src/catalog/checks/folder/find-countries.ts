import type { Catalog } from '../../catalog.ts';
import { quote } from '../../catalog-error.ts';
import { cultureName } from '../../layout/culture-name.ts';
import { type Notice, noticeIn } from './notice.ts';

/** Kanuri's code, and far more often meant as Korea's. A file in Kanuri can be named `kr-NG`. */
const KOREA = 'kr';

/** The culture that a name such as `jp` is likely meant for, if it is a country's code and no language's. */
function meantCulture(name: string): string | undefined {
  if (name.length !== 2 || (cultureName(name)?.known && name !== KOREA)) return undefined;
  const region = name.toUpperCase();
  if (!new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(region)) return undefined;
  return `${new Intl.Locale(`und-${region}`).maximize().language}-${region}`;
}

/** Files that are named after a country. No browser asks for such a culture, and `Intl` has no rules for it. */
export function findCountries({ cultures, resources }: Catalog): Notice[] {
  return cultures.flatMap((culture) => {
    const meant = meantCulture(culture);
    if (!meant) return [];
    const cause = `${quote(culture)} is a country's code, so no visitor's language matches it`;
    const fix = `Name the file after its language, such as ${meant}`;
    return [...resources.values()].flatMap((resource) => {
      const file = resource.files.get(culture);
      return file ? [noticeIn(resource, file, { kind: 'culture', cause, fix })] : [];
    });
  });
}
