import { buildBundle, settleLayers } from '../../../catalog/build-bundle.ts';
import type { Catalog } from '../../../catalog/catalog.ts';
import { PSEUDO_CULTURES, pseudoBundle } from '../../../catalog/pseudo.ts';
import { negotiateCulture } from '../../../localization/cultures/negotiate-culture.ts';
import { type Command, EXIT } from '../command.ts';
import { CATALOG_OPTIONS, cultureArgument, loadCatalog } from '../load-catalog.ts';
import { printNotices } from '../print-notices.ts';

/** As they stand in their files, whatever dialect those are in. */
function writtenTexts(catalog: Catalog, name: string, culture: string): [string, string][] {
  const messages = settleLayers([catalog], name, culture).flatMap((layer) => layer.messages);
  return messages.map(({ key, text, written }) => [key, written ?? text]);
}

function pseudoTexts(catalog: Catalog, name: string, culture: string): [string, string][] {
  const layers = pseudoBundle(buildBundle([catalog], name, catalog.defaultCulture), culture);
  return layers.flatMap(({ messages }) => Object.entries(messages));
}

export const show: Command = {
  summary: "Print a culture's messages as JSON, after fallback",
  usage: '[DIR] [--culture CULTURE]',
  options: {
    culture: { value: 'CULTURE', help: 'The culture to show (default: the default culture)' },
    ...CATALOG_OPTIONS,
  },

  async run(args, terminal) {
    const [asked] = args.values('culture').slice(-1).map(cultureArgument);
    const loaded = await loadCatalog(args, terminal);
    const { catalog } = loaded;
    printNotices(loaded, terminal);
    const wanted = asked ?? catalog.defaultCulture;
    const pseudo = PSEUDO_CULTURES.includes(wanted);
    // What a visitor who asks for this culture would get.
    const served = pseudo ? catalog.defaultCulture : negotiateCulture([wanted], catalog.cultures);
    if (!served) terminal.err(`No file has text in ${wanted}, so this is ${catalog.defaultCulture}.\n`);

    const resources = Array.from(catalog.resources.keys(), (name) => {
      const texts = pseudo
        ? pseudoTexts(catalog, name, wanted)
        : writtenTexts(catalog, name, served ?? catalog.defaultCulture);
      return [name, Object.fromEntries(texts)];
    });
    terminal.out(`${JSON.stringify(Object.fromEntries(resources), undefined, 2)}\n`);
    return EXIT.ok;
  },
};
