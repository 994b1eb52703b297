import { buildBundle } from '../../catalog/build-bundle.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import { sameLanguage } from '../../localization/cultures/culture-chain.ts';
import type { Bundle, Layer } from '../../localization/resources/bundle.ts';

const keeping = (layer: Layer, keep: (key: string, text: string) => boolean): Layer => ({
  ...layer,
  messages: Object.fromEntries(Object.entries(layer.messages).filter(([key, text]) => keep(key, text))),
});

/**
 * A resource as the draft has it. The editor sees only the app's files, so whatever else is in the `built`
 * bundle came from a library, and keeps its rank: below the app's translation, above its fallback.
 */
export function draftBundle(
  base: Catalog,
  draft: Catalog,
  name: string,
  culture: string,
  built: Bundle,
): Bundle {
  // A bundle also has keys that no file lists: an array's items, and a key's other spellings.
  const fromApp = built.flatMap((layer) => buildBundle([base], name, layer.culture));
  const isForeign = (key: string, text: string) => !fromApp.some(({ messages }) => messages[key] === text);
  const [own, foreign] = [
    buildBundle([draft], name, culture),
    built.map((layer) => keeping(layer, isForeign)),
  ];
  const isTranslated = (layer: Layer) => sameLanguage(layer.culture, culture);
  const all = [...own, ...foreign];
  const taken = new Set<string>();
  return [...all.filter(isTranslated), ...all.filter((layer) => !isTranslated(layer))].map((layer) =>
    keeping(layer, (key) => !taken.has(key) && !!taken.add(key)),
  );
}
