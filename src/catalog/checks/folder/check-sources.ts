import { sameLanguage } from '../../../localization/cultures/culture-chain.ts';
import { OWN_RESOURCE } from '../../../localization/resources/manifest.ts';
import type { Catalog, Resource } from '../../catalog.ts';
import { sourceFiles } from '../../fallback-files.ts';
import { type Notice, noticeIn } from './notice.ts';

/** Keys such as `Add to cart` are their own source text. */
function hasSentenceKeys({ files }: Resource): boolean {
  return [...files.values()].some(({ messages }) => [...messages.keys()].some((key) => /\S \S/.test(key)));
}

/** Resources that have translations and nothing in the default culture, whose visitors would see keys. */
export function checkSources(catalog: Catalog, libraries: readonly Catalog[]): Notice[] {
  const { defaultCulture } = catalog;
  const isOverride = (name: string) =>
    name.startsWith(OWN_RESOURCE) || libraries.some(({ resources }) => resources.has(name));
  const hasSource = (resource: Resource) =>
    sourceFiles(catalog, resource).some(({ messages }) => messages.size > 0);
  const resources = [...catalog.resources.values()].filter(({ name }) => !isOverride(name));
  const folderHasSource = resources.some(hasSource);

  return resources.flatMap((resource) => {
    if (hasSource(resource) || (folderHasSource && hasSentenceKeys(resource))) return [];
    const translation = [...resource.files.values()].find(
      ({ culture, messages }) => messages.size > 0 && !sameLanguage(culture, defaultCulture),
    );
    if (!translation) return [];
    const cause = `No file of this resource is in the default culture ${defaultCulture}, so it falls back to its keys or the code's default texts`;
    const fix =
      'Set the option culture.default (--default-culture) to the language that you write in, or make the file with patois extract';
    const notice = noticeIn(resource, translation, { kind: 'source', cause, fix });
    return [{ ...notice, culture: defaultCulture }];
  });
}
