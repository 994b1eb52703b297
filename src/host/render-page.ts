import { renderToString, renderToStringAsync } from 'preact-render-to-string';
import type { Boot } from '../localization/boot.ts';
import { VIEW } from '../localization/cultures/culture-view.ts';
import { ROUTER } from '../localization/routing/router-context.ts';
import { contextOf } from '../runtime/dispatcher/owner.ts';
import { createMemoryPlatform } from '../runtime/memory-platform.ts';
import { assembleHost } from './assemble-host.ts';
import type { Host, HostOptions } from './host-options.ts';

export interface PageRequest {
  url: string;
  culture: string;
  boot: Boot;
  fetch(request: Request): Promise<Response>;
}

export interface RenderedPage {
  html: string;
  title: string | undefined;
  description: string | undefined;
  /** All that the page turned out to use, named by its route or not. */
  resources: string[];
}

/** Renders one page in one culture for the build. Any error that the host reports fails it. */
export async function renderPage(
  options: HostOptions,
  { url, culture, boot, fetch }: PageRequest,
): Promise<RenderedPage> {
  const errors: unknown[] = [];
  const { owner, host, open, tree } = assembleHost({
    ...options,
    platform: Object.assign(createMemoryPlatform({ url, fetch }), { __patois: boot }),
    culture: { ...options.culture, fixed: culture, reload: false },
    onError: (error) => errors.push(error),
    log: (level, ...details) => level === 'warn' && console.warn(...details),
  });
  try {
    await open(owner as Host);
    if (errors.length) throw errors[0];
    // The first pass waits for resources that no route names. The second leaves no marks of that waiting.
    await renderToStringAsync(tree());
    const html = renderToString(tree());
    if (errors.length) throw errors[0];
    const { title = host.title, description } = contextOf(owner, ROUTER)?.head() ?? {};
    return { html, title, description, resources: [...contextOf(owner, VIEW).store.bundles.keys()].sort() };
  } finally {
    await owner.dispose();
  }
}
