import type { Boot, BootPlatform } from '../localization/boot.ts';
import { type CultureSource, openingCulture } from '../localization/cultures/resolve-culture.ts';
import { createHostedBundles, type HostedBundles } from '../localization/resources/hosted-bundles.ts';
import { type Manifest, withLinked } from '../localization/resources/manifest.ts';
import { systemTimeout } from '../runtime/clock.ts';
import { watchForFailure } from './failure-notice.ts';
import type { Located } from './locate-page.ts';
import type { PageData } from './page-data.ts';
import { servedBase } from './served-base.ts';

export interface Page extends Located {
  boot: Boot;
  data: PageData;
  ui: string;
}

/** The plugin writes the data just before the script. */
function readPageData(): PageData {
  const element = document.currentScript?.previousElementSibling;
  return JSON.parse(element?.textContent ?? '');
}

/** The one page of an app with no routes. */
function onlyPage({ routes }: PageData): Located {
  const [, resources] = routes[0] ?? [];
  return { path: '/', resources };
}

function startLoading(hosted: HostedBundles, manifest: Manifest, culture: string): void {
  for (const name of withLinked(manifest.preload, manifest, manifest.uses)) {
    // The host asks for the same bundles, and it is the one to deal with a failure.
    hosted.load(name, culture).catch(() => {});
  }
}

/** The head script: picks the culture, marks the document with it, and starts loading the page's text. */
export function startBoot(locate: (data: PageData) => Located = onlyPage, sources?: CultureSource[]): Page {
  const data = readPageData();
  const { manifest } = data;
  manifest.base = servedBase(manifest.base);
  if (sources) manifest.culture.sources = sources;

  const hosted = createHostedBundles(manifest.base, manifest, window, systemTimeout);
  const located = locate(data);
  const ui = openingCulture(manifest.culture, window, located.prefix);
  document.documentElement.lang = ui;
  document.documentElement.dir = data.rtl.includes(ui) ? 'rtl' : 'ltr';

  manifest.preload = manifest.preload.concat(located.resources ?? []);
  startLoading(hosted, manifest, ui);

  const boot: Boot = {
    manifest,
    hosted,
    onStart: [hosted.prune],
    ...watchForFailure(data, [ui, manifest.culture.default]),
  };
  (window as BootPlatform).__patois = boot;
  return { ...located, boot, data, ui };
}
