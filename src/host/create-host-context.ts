import { signal } from '@preact/signals';
import type { BootPlatform } from '../localization/boot.ts';
import { VIEW } from '../localization/cultures/culture-view.ts';
import { loadedLocalizer } from '../localization/messages/localizer.ts';
import { type Manifest, OWN_RESOURCE } from '../localization/resources/manifest.ts';
import { createDeployMove } from '../runtime/deploys.ts';
import { contextOf, type Owner } from '../runtime/dispatcher/owner.ts';
import { createDocumentHead } from '../runtime/document-head.ts';
import type { HostContext, Log } from '../runtime/host-context.ts';
import { watchEnteredInput } from '../runtime/navigation/entered-input.ts';
import { createExit } from '../runtime/navigation/exit.ts';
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
  platform: BootPlatform,
  manifest: Manifest,
  root: Owner,
): HostContext {
  const log = createLog(options);
  const entered = watchEnteredInput(platform.document, root.signal, platform.__patois?.touched);

  /** A reporter that fails, at once or later, must not raise another report. */
  async function tellApp(error: unknown): Promise<void> {
    try {
      await options.onError?.(error);
    } catch (failure) {
      log('error', failure);
    }
  }

  const host: HostContext = {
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
    exit: createExit(root, platform, entered, () => unsavedWorkQuestion(root)),
    moveToNewerDeploy: () => moveToNewerDeploy(),
    record(error) {
      log('error', error);
      tellApp(error);
    },
  };
  const moveToNewerDeploy = createDeployMove(host);
  return host;
}
