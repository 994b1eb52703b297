import type { PageData } from '../../injected/page-data.ts';
import { directionOf } from '../../localization/cultures/culture-tag.ts';
import type { Bundle } from '../../localization/resources/bundle.ts';
import { OWN_RESOURCE } from '../../localization/resources/manifest.ts';
import type { AppRoutes, RouteOutline } from './app-routes.ts';
import { nonceAttribute } from './html.ts';
import { bundleScript, importOwn } from './own-modules.ts';
import type { Project } from './project.ts';

/** The same for every page and every deploy, so its hash in a security policy changes only with the features in use. */
export function headScript(
  { manifest }: Project,
  uses: { routes: boolean; markup: boolean },
): Promise<string> {
  const { sources } = manifest.culture;
  const listed = sources.map((source) => (typeof source === 'string' ? JSON.stringify(source) : `${source}`));
  // Only functions cannot travel in the page's JSON.
  const custom = sources.some((source) => typeof source !== 'string') ? `[${listed}]` : '';

  return bundleScript(
    [
      importOwn('startBoot', 'injected/start-boot'),
      importOwn('locatePage', 'injected/locate-page'),
      importOwn('showMarkup', 'injected/show-markup'),
      importOwn('loadIndex', 'injected/load-index'),
      importOwn('loadParts', 'injected/load-parts'),
      `const page = startBoot(${uses.routes ? 'locatePage' : 'undefined'}, ${custom});`,
      manifest.index ? 'loadIndex(page);' : '',
      manifest.split ? 'loadParts(page);' : '',
      uses.markup ? 'showMarkup(page);' : '',
    ].join('\n'),
  );
}

function failureTexts({ bundles, manifest }: Project): PageData['failureTexts'] {
  const texts = manifest.culture.supported.flatMap((culture) => {
    const bundle: Bundle = JSON.parse(bundles.get(OWN_RESOURCE)?.get(culture) ?? '[]');
    const layerOf = (key: string) => bundle.find(({ messages }) => messages[key]);
    const layer = layerOf('pageFailed');
    return layer ? [[layer.culture, [layer.messages.pageFailed, layerOf('reload')?.messages.reload]]] : [];
  });
  return Object.fromEntries(texts);
}

export const routeData = ({ paths, resources, chunks }: RouteOutline): PageData['routes'][number] =>
  chunks?.length ? [paths, resources, chunks] : [paths, resources];

/** What the head script is told on any page of the app. */
export function pageData(project: Project, app: AppRoutes | undefined): PageData {
  const [{ resources }, ...libraries] = project.catalogs;
  const own = [...resources.keys()].filter(
    (name) => !libraries.some((library) => library.resources.has(name)),
  );
  return {
    manifest: project.manifest,
    rtl: project.manifest.culture.supported.filter((culture) => directionOf(culture) === 'rtl'),
    hash: app?.hash,
    culturePrefix: app?.culturePrefix,
    routes: app?.routes.map(routeData) ?? [['', own.length === 1 ? own : []]],
    failureTexts: failureTexts(project),
  };
}

/** `<` is escaped, so no text in the data can end its element. */
export const headTags = (data: PageData, script: string, nonce?: string): string =>
  `<script type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script><script${nonceAttribute(nonce)}>${script}</script>`;
