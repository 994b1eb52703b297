import type { i18n } from 'i18next';
import type { ComponentChildren, ComponentType } from 'preact';
import type { Tag } from '../components/messages/rich-nodes.ts';
import type { Routes } from '../components/routing/define-routes.tsx';
import type { Culture } from '../localization/cultures/culture.ts';
import type { CultureOptions } from '../localization/cultures/resolve-culture.ts';
import type { ResourceLinks } from '../localization/resources/manifest.ts';
import type { ResourceSource } from '../localization/resources/resource-store.ts';
import type { Clock } from '../runtime/clock.ts';
import type { Owner } from '../runtime/dispatcher/owner.ts';
import type { Log, LogLevel } from '../runtime/host-context.ts';
import type { Platform } from '../runtime/platform.ts';
import type { Registration } from '../runtime/services/token.ts';

export interface HostOptions extends ResourceLinks {
  /** The root component. With `routes`, it gets the current page as `children`. */
  app?: ComponentType<{ children?: ComponentChildren }>;
  routes?: Routes;
  services?: readonly Registration[];
  /** Run in order while the first bundles load, and awaited before the first render. */
  startup?: readonly ((host: Host) => unknown)[];
  /** With the plugin, set these there, so that the head script knows them too. */
  culture?: CultureOptions;
  /** Resources that are not hosted bundles, by name. */
  resources?: Readonly<Record<string, ResourceSource>>;
  /** Tags that any rich text may use. */
  tags?: Readonly<Record<string, Tag>>;
  /** An instance with your plugins and options, not yet initialised. */
  i18next?: i18n;
  /** Called once with each error, whether a boundary caught it or not. */
  onError?(error: unknown): void;
  /** In place of the console. */
  log?: Log;
  /** `info` unless set. */
  logLevel?: LogLevel;
  /** In place of `window`: storage, fetch, history and events. */
  platform?: Platform;
  clock?: Clock;
}

/** An app, and the owner of all that lasts as long as it does. */
export interface Host extends Owner {
  readonly culture: Culture;
  readonly i18next: i18n;
  /** Loads the first text, runs the start-up work, and renders into `container`, or else into `#app`. */
  start(container?: Element): Promise<void>;
  /** Unmounts the app, stops hosted services and disposes the rest. */
  stop(): Promise<void>;
}
