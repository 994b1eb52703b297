import type { Suggester } from './suggester.ts';

export const BROWSER_ENGINE = 'browser';

interface Languages {
  sourceLanguage: string;
  targetLanguage: string;
}

interface Translator {
  translate(text: string, options: { signal: AbortSignal }): Promise<string>;
  destroy?(): void;
}

/** The browser's Translator API, which TypeScript does not describe yet. */
interface TranslatorFactory {
  availability(languages: Languages): Promise<string>;
  create(options: Languages & { signal: AbortSignal }): Promise<Translator>;
}

async function openTranslator(factory: TranslatorFactory, languages: Languages, signal: AbortSignal) {
  if ((await factory.availability(languages)) !== 'unavailable')
    return factory.create({ ...languages, signal });
  throw new Error(
    `This browser cannot translate from ${languages.sourceLanguage} to ${languages.targetLanguage}.`,
  );
}

/** Translates on the translator's own machine, where the browser can. */
export function browserSuggester(): Suggester | undefined {
  const factory = (globalThis as { Translator?: TranslatorFactory }).Translator;
  if (!factory) return undefined;
  return {
    engine: BROWSER_ENGINE,
    async suggest(workspace, culture, entries, signal) {
      const catalog = workspace.catalog.peek();
      // First, since a browser downloads a language only straight after a click.
      const languages = { sourceLanguage: catalog.defaultCulture, targetLanguage: culture };
      const translator = await openTranslator(factory, languages, signal);
      try {
        const [{ suggest }, { functionEngine }] = await Promise.all([
          import('../../workflow/machine/suggest.ts'),
          import('../../workflow/engines/function-engine.ts'),
        ]);
        const translate = (texts: string[]) =>
          Promise.all(texts.map((text) => translator.translate(text, { signal })));
        return await suggest(
          { catalog, engine: functionEngine(translate, BROWSER_ENGINE) },
          culture,
          entries,
          signal,
        );
      } finally {
        translator.destroy?.();
      }
    },
  };
}
