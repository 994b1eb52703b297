import type { Bundle, Layer } from '../resources/bundle.ts';
import { withLinked } from '../resources/manifest.ts';
import type { ResourceStore } from '../resources/resource-store.ts';
import type { SyntaxName } from './template.ts';

/** Which of a key's messages is wanted. */
export interface Variant {
  count: number | undefined;
  context: string | undefined;
  ordinal: boolean | undefined;
}

/** A message as it is written, and where it was found. */
export interface Template {
  text: string;
  resource: string;
  /** With its context and plural form. */
  key: string;
  language: string;
  syntax: SyntaxName;
}

/** Finds the messages of one resource in one culture, inherited and fallback ones too. */
export interface TemplateSelector {
  /** Every language that a message may be in. */
  languages: string[];
  select(key: string, variant: Variant): Template | undefined;
}

/** A resource that is searched, and the order of its languages. */
interface Source {
  resource: string;
  bundle: Bundle;
  languages: string[];
}

/** Tried in turn when the form that a count calls for is missing. */
const SPARE_FORMS = ['other', 'many', 'few', 'two', 'one', 'zero'];

function spareKeys(path: string, context: string | undefined): string[] {
  const stems = [path, `${path}_ordinal`];
  if (context) stems.unshift(`${path}_${context}`, `${path}_${context}_ordinal`);
  return stems.flatMap((stem) => SPARE_FORMS.map((form) => `${stem}_${form}`));
}

function layerWith(bundle: Bundle, language: string, key: string): Layer | undefined {
  return bundle.find(({ culture, messages }) => culture === language && Object.hasOwn(messages, key));
}

function templateIn({ resource, bundle }: Source, language: string, key: string, text: string): Template {
  // Text that the app gave to i18next itself is in no layer.
  const layer = layerWith(bundle, language, key);
  return { text, resource, key, language, syntax: layer?.syntax ?? 'default' };
}

export function createTemplateSelector(store: ResourceStore, name: string, ui: string): TemplateSelector {
  const { i18next } = store;
  const sources = withLinked([name], store.manifest).map((resource): Source => {
    const bundle = store.bundles.get(resource)?.get(ui) ?? [];
    return { resource, bundle, languages: [...new Set([ui, ...bundle.map((layer) => layer.culture)])] };
  });

  /**
   * All cultures share i18next's store. It may hold a fallback's plural form that came with another culture's
   * bundle, and that this culture's own translation hides.
   */
  function isHidden({ resource, bundle }: Source, language: string, key: string): boolean {
    if (layerWith(bundle, language, key)) return false;
    const others = [...(store.bundles.get(resource)?.values() ?? [])];
    return others.some((other) => layerWith(other, language, key));
  }

  /** Reading i18next's store costs a fraction of its `t`. */
  function readDirectly(language: string, key: string): Template | undefined {
    const [own] = sources;
    const text: unknown = own && i18next.getDataByLanguage(language)?.[own.resource]?.[key];
    if (!own || !text || typeof text !== 'string' || isHidden(own, language, key)) return undefined;
    return templateIn(own, language, key, text);
  }

  /** The message that i18next would try first, if it exists. That settles most lookups. */
  function firstChoice(key: string, { count, context, ordinal }: Variant): Template | undefined {
    const hasPlugins = i18next.options.postProcess || i18next.modules.i18nFormat;
    if (hasPlugins || context || ordinal) return undefined;
    const zero = count === 0 ? readDirectly(ui, `${key}_zero`) : undefined;
    if (zero) return zero;
    if (count !== undefined)
      return readDirectly(ui, key + i18next.services.pluralResolver.getSuffix(ui, count));
    for (const language of sources[0]?.languages ?? []) {
      const found = readDirectly(language, key);
      if (found) return found;
    }
    return undefined;
  }

  function askSource(source: Source, keys: string[], variant: Variant): Template | undefined {
    const { res, usedLng, exactUsedKey } = i18next.t(keys, {
      ...variant,
      ns: source.resource,
      lng: ui,
      lngs: source.languages,
      skipInterpolation: true,
      returnDetails: true,
    });
    // For a missing message, i18next answers with the key.
    if (!i18next.getResource(usedLng, source.resource, exactUsedKey)) return undefined;
    if (!isHidden(source, usedLng, exactUsedKey)) return templateIn(source, usedLng, exactUsedKey, `${res}`);

    // i18next cannot be told to pass over a message, so it is taken out for one more question.
    const messages = i18next.getDataByLanguage(usedLng)?.[source.resource] as Record<string, unknown>;
    const hidden = messages[exactUsedKey];
    messages[exactUsedKey] = undefined;
    try {
      return askSource(source, keys, variant);
    } finally {
      messages[exactUsedKey] = hidden;
    }
  }

  function ask(keys: string[], variant: Variant): Template | undefined {
    for (const source of sources) {
      const found = askSource(source, keys, variant);
      if (found) return found;
    }
    return undefined;
  }

  function select(key: string, variant: Variant): Template | undefined {
    const direct = firstChoice(key, variant);
    if (direct) return direct;
    const paths = key.includes(':') ? [key, key.replaceAll(':', '.')] : [key];
    const exact = ask(paths, variant);
    if (exact) return exact;
    const spares = paths.flatMap((path) => spareKeys(path, variant.context));
    return ask(spares, variant);
  }

  return { languages: [...new Set(sources.flatMap(({ languages }) => languages))], select };
}
