import type { Owner } from '../runtime/dispatcher/owner.ts';
import type { Platform } from '../runtime/platform.ts';
import type { LocaleDataLoader } from './locale-data/locale-data.ts';
import type { Syntaxes } from './messages/template.ts';
import type { HostedBundles } from './resources/hosted-bundles.ts';
import type { Manifest } from './resources/manifest.ts';
import type { ResourceSource } from './resources/resource-store.ts';

/** What the head script and the plugin's set-up module hand to the host, as `window.__patois`. */
export interface Boot {
  /** Its `base` is absolute, and its `preload` has this page's resources too. */
  manifest: Manifest;
  /** Already loading what the page needs. */
  hosted: HostedBundles;
  syntaxes?: Syntaxes;
  /** Set if the app has a culture that some browser has no `Intl` data for. */
  localeData?: LocaleDataLoader;
  /** The resources that the build embedded in the code. */
  sources?: Record<string, ResourceSource>;
  /** With `split`: gives a lazy chunk's module once its text is there too. */
  withText?<Module>(chunk: string, loadCode: () => Promise<Module>): Promise<Module>;
  /** Each is called with every host that starts. */
  onStart: ((host: Owner) => void)[];
  /** Says that the app's code has arrived. */
  claim?(): void;
  /** Tells the visitor that the app cannot open. */
  fail?(): void;
  /** Says that the app is about to render. */
  handOver?(): void;
  /** The elements of prerendered markup that the visitor has typed in, opened or closed. */
  touched?: ReadonlySet<EventTarget>;
}

export type BootPlatform = Platform & { __patois?: Boot };
