import { signal } from '@preact/signals';
import { VIEW } from '../localization/cultures/culture-view.ts';
import { loadedLocalizer } from '../localization/messages/localizer.ts';
import { type Manifest, OWN_RESOURCE } from '../localization/resources/manifest.ts';
import { contextOf, type Owner } from '../runtime/dispatcher/owner.ts';
import { createDocumentHead } from '../runtime/document-head.ts';
import type { HostContext, Log } from '../runtime/host-context.ts';
import { createExit } from '../runtime/navigation/exit.ts';
import type { Platform } from '../runtime/platform.ts';
import type { HostOptions } from './host-options.ts';

const LEVELS = ['debug', 'info', 'warn', 'error'];

function createLog({ log, logLevel = 'info' }: HostOptions): Log {
  return (level, ...details) => {
    if (LEVELS.indexOf(level) < LEVELS.indexOf(logLevel)) return;
    if (log) log(level, ...details);
    else console[level](...details);
  };
}

/** The visitor may be asked before any text has loaded. */
function unsavedWorkQuestion(root: Owner): string {
  const english = 'You have unsaved changes. Leave anyway?';
  const view = contextOf(root, VIEW);
  if (!view.store.has([OWN_RESOURCE], view.cultures.peek().ui)) return english;
  return loadedLocalizer(view, OWN_RESOURCE)('unsavedWork', english);
}

export function createHostContext(
  options: HostOptions,
  platform: Platform,
  manifest: Manifest,
  root: Owner,
): HostContext {
  const log = createLog(options);

  /** A reporter that fails, at once or later, must not raise another report. */
  async function tellApp(error: unknown): Promise<void> {
    try {
      await options.onError?.(error);
    } catch (failure) {
      log('error', failure);
    }
  }

  return {
    root,
    platform,
    log,
    base: manifest.base,
    deploy: manifest.deploy,
    mode: manifest.mode ?? 'production',
    phase: signal('starting'),
    hydrating: signal(false),
    notice: signal(),
    head: createDocumentHead(platform.document),
    exit: createExit(root, platform, () => unsavedWorkQuestion(root)),
    record(error) {
      log('error', error);
      tellApp(error);
    },
  };
}
