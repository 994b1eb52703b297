import type { Signal } from '@preact/signals';
import type { ContextKey, Owner } from './dispatcher/owner.ts';
import type { DocumentHead } from './document-head.ts';
import type { Exit } from './navigation/exit.ts';
import type { Platform } from './platform.ts';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';
export type Log = (level: LogLevel, ...details: unknown[]) => void;

/** Something the visitor has to be told, in the host's bar. */
export interface Notice {
  /** A key of Patois's own resource. */
  key: 'error' | 'cultureFailed' | 'pageFailed';
  error: unknown;
  /** Without it, the bar offers a reload. */
  retry?: (() => void) | undefined;
}

/** What every owner can reach of its host. */
export interface HostContext {
  root: Owner;
  platform: Platform;
  /** The app's absolute URL, ending in a slash. */
  base: string;
  /** The build's identity, if there was a build. */
  deploy: string | undefined;
  mode: 'development' | 'production' | 'prerender';
  phase: Signal<'starting' | 'started' | 'stopping'>;
  /** True during the render that takes over prerendered markup. */
  hydrating: Signal<boolean>;
  notice: Signal<Notice | undefined>;
  /** What `usePageTitle` was last given. */
  title?: string;
  head: DocumentHead;
  exit: Exit;
  /** For when a component's text is gone. It resolves only if the page stays. */
  moveToNewerDeploy(): Promise<void>;
  log: Log;
  /** Logs an error and passes it to the app's `onError`, without showing it. */
  record(error: unknown): void;
}

export const HOST = 'host' as ContextKey<HostContext>;
