import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RenderedPage } from '../../host/render-page.ts';
import type { Boot } from '../../localization/boot.ts';
import { ALL_SYNTAXES } from './all-syntaxes.ts';
import type { LoadedApp } from './load-app.ts';
import type { Project } from './project.ts';
import { encodePath } from './static-paths.ts';

/** Pages are rendered as if served here. The name is reserved, so nothing can be. */
const ORIGIN = 'http://prerender.invalid';

/** Renders the page at a path from the base, in a culture. */
export type Prerenderer = (path: string, culture: string) => Promise<RenderedPage>;

export function createPrerenderer(
  render: NonNullable<LoadedApp['render']>,
  { manifest, bundles }: Project,
  publicDir: string,
): Prerenderer {
  const base = new URL(manifest.base, ORIGIN).href;
  const boot: Boot = {
    manifest: { ...manifest, base, mode: 'prerender' },
    hosted: {
      load: async (name, culture) => JSON.parse(bundles.get(name)?.get(culture) ?? '[]'),
      prune() {},
    },
    syntaxes: ALL_SYNTAXES,
    onStart: [],
  };

  /** The build stays off the network: start-up work can read the public folder, and nothing else. */
  async function fetch({ url }: Request): Promise<Response> {
    if (!url.startsWith(base)) throw new Error(`${url} cannot be fetched during the build.`);
    const path = decodeURI(new URL(url).pathname.slice(new URL(base).pathname.length));
    const bytes = publicDir ? await readFile(join(publicDir, path)).catch(() => undefined) : undefined;
    return bytes ? new Response(new Uint8Array(bytes)) : new Response(null, { status: 404 });
  }

  return (path, culture) =>
    render({ url: base + encodePath(path.slice(1)), culture, boot, fetch }).catch((cause) => {
      const fix = 'Wrap what needs a browser in <ClientOnly>, or set `prerender: false` on the route.';
      throw new Error(
        `${path} could not be prerendered in ${culture}: ${Object(cause).message ?? cause}\n${fix}`,
        { cause },
      );
    });
}
