import { type Catalog, NEUTRAL, type Resource } from '../../catalog/catalog.ts';
import { entriesOf, type Form, sourceEntries } from '../../catalog/checks/entries.ts';
import { filesInLanguage, sourceFiles } from '../../catalog/fallback-files.ts';
import { cultureChain } from '../../localization/cultures/culture-chain.ts';
import { checkTranslation } from '../reading/check-translation.ts';
import type { KeyedText } from '../reading/reading.ts';
import { isWaived, recordOf, statusOf } from '../state/judge.ts';
import { isEngine, type State } from '../state/state.ts';

/** An entry for an engine to translate. */
export interface Task {
  resource: string;
  /** Without a plural suffix. */
  key: string;
  /** The forms that stay as they are. */
  kept?: readonly KeyedText[];
  /** The keys of the engine's texts that are to be replaced. */
  renewed?: readonly string[];
}

/** The cultures that have a file, even an empty one. */
export function culturesWithFiles({ resources, defaultCulture }: Catalog): string[] {
  const cultures = new Set([...resources.values()].flatMap(({ files }) => [...files.keys()]));
  return [...cultures].filter((culture) => culture !== NEUTRAL && culture !== defaultCulture).sort();
}

/** `nb` and `no` each fall back on the other, so the first of the two is the one to fill. */
function awaitsParent(culture: string, targets: readonly string[]): boolean {
  const parents = cultureChain(culture).filter((tag) => tag !== culture && targets.includes(tag));
  return parents.some((parent) => !cultureChain(parent).includes(culture) || parent < culture);
}

function planEntry(
  catalog: Catalog,
  state: State,
  resource: Resource,
  culture: string,
  key: string,
  forms: Form[],
): Task[] {
  const own = forms.filter(({ file }) => file.culture === culture);
  if (own.length === 0) return [];
  const place = { resource: resource.name, culture, key };
  const byEngine = statusOf(catalog, state, place).outdated
    ? own
        .map((form) => form.key)
        .filter((each) => isEngine(recordOf(catalog, state, { ...place, key: each })?.engine))
    : [];
  // The forms of a plural are renewed together, so that they keep to one wording.
  const isStale = byEngine.some((each) => statusOf(catalog, state, { ...place, key: each }).outdated);
  const renewed = isStale ? byEngine : [];
  const lacksForms = () =>
    forms.some((form) => form.key !== key) &&
    checkTranslation(catalog, resource.name, culture, forms).some(
      ({ kind, severity }) => kind === 'plural' && severity === 'error',
    ) &&
    !isWaived(catalog, state, place);
  if (!isStale && !lacksForms()) return [];
  return [
    { resource: resource.name, key, renewed, kept: forms.filter((form) => !renewed.includes(form.key)) },
  ];
}

/**
 * What an engine may do for `culture`: the messages and plural forms that are missing, and its own outdated
 * texts. What a parent culture serves is left alone, as is what a parent among `targets` is about to serve.
 */
export function planCulture(
  catalog: Catalog,
  state: State,
  culture: string,
  targets: readonly string[] = [],
): Task[] {
  const fills = !awaitsParent(culture, targets);
  return [...catalog.resources.values()].flatMap((resource) => {
    const file = resource.files.get(culture);
    if (file && sourceFiles(catalog, resource).includes(file)) return [];
    const available = entriesOf(resource, filesInLanguage(catalog, resource, culture));
    return [...sourceEntries(catalog, resource)].flatMap(([key, sources]): Task[] => {
      if (!sources.some(({ text }) => text)) return [];
      const forms = available.get(key)?.filter(({ text }) => text) ?? [];
      if (forms.length > 0) return planEntry(catalog, state, resource, culture, key, forms);
      return fills ? [{ resource: resource.name, key }] : [];
    });
  });
}
