import { createHost } from '../host/create-host.ts';
import type { Host, HostOptions } from '../host/host-options.ts';
import { canonicalTag } from '../localization/cultures/culture-tag.ts';
import { embeddedResource, type Messages } from '../localization/resources/code-sources.ts';
import type { LogLevel } from '../runtime/host-context.ts';
import {
  createMemoryPlatform,
  type MemoryPlatform,
  type MemoryPlatformOptions,
} from '../runtime/memory-platform.ts';
import { createVirtualClock, type VirtualClock } from './virtual-clock.ts';

export interface TestHostOptions
  extends Omit<HostOptions, 'platform' | 'clock' | 'log'>,
    Omit<MemoryPlatformOptions, 'document'> {
  /** By resource, then culture. These cultures are the supported ones, unless `culture.supported` is set. */
  messages?: Readonly<Record<string, Readonly<Record<string, Messages>>>>;
  /** The clock's first reading. */
  now?: number | Date;
}

export interface TestHost extends Host {
  readonly clock: VirtualClock;
  readonly platform: MemoryPlatform;
  /** What `start` renders into. It needs a DOM, such as happy-dom's; services and timers do not. */
  readonly container: HTMLElement;
  /** Every error that was reported, whether a boundary caught it or not. */
  readonly errors: unknown[];
  readonly logs: [LogLevel, ...unknown[]][];
}

/** A real host whose resources, storage, history and time are in memory. */
export function createTestHost(options: TestHostOptions = {}): TestHost {
  const messages = Object.entries(options.messages ?? {});
  const supported = messages.flatMap(([, byCulture]) =>
    Object.keys(byCulture).flatMap((tag) => canonicalTag(tag) ?? []),
  );
  const document: Document | undefined = globalThis.document;
  const platform = createMemoryPlatform({ ...options, document });
  const clock = createVirtualClock(options.now?.valueOf());
  const errors: unknown[] = [];
  const logs: TestHost['logs'] = [];
  let container: HTMLElement | undefined;

  const host = createHost({
    ...options,
    platform,
    clock,
    culture: { supported, ...options.culture },
    resources: {
      ...options.resources,
      ...Object.fromEntries(messages.map(([name, byCulture]) => [name, embeddedResource(byCulture)])),
    },
    log: (...entry) => logs.push(entry),
    onError(error) {
      errors.push(error);
      return options.onError?.(error);
    },
  });
  const { start } = host;

  function ownContainer(): HTMLElement {
    if (!document)
      throw new Error("There is no DOM to render into. In Vitest, set `environment: 'happy-dom'`.");
    container ??= document.body.appendChild(document.createElement('div'));
    return container;
  }

  host.onDispose(() => container?.remove());
  Object.defineProperty(host, 'container', { get: ownContainer });
  return Object.assign(host as TestHost, {
    platform,
    errors,
    logs,
    async start(target: Element = ownContainer()) {
      await start(target);
      await clock.settle();
    },
  });
}
