import type { ResolvedConfig, Rollup } from 'vite';
import { builtUrl } from './built-urls.ts';
import { escapeHtml, nonceAttribute } from './html.ts';

/** The chunks that hold the given source modules, and those that they import. */
function chunksFor(bundle: Rollup.OutputBundle, modules: string[]): Set<Rollup.OutputChunk> {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  const needed = new Set(chunks.filter((chunk) => modules.some((id) => chunk.moduleIds.includes(id))));
  for (const { imports } of needed) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  }
  return needed;
}

/** The tags that load the given source modules with the page, where `shell` does not already. */
export function assetLinks(
  bundle: Rollup.OutputBundle,
  modules: string[],
  config: ResolvedConfig,
  shell: string,
): string {
  const nonce = nonceAttribute(config.html?.cspNonce);
  function link(rel: string, file: string): string {
    if (shell.includes(file)) return '';
    return `<link rel="${rel}" crossorigin href="${escapeHtml(builtUrl(config, file))}"${nonce}>`;
  }

  const links: string[] = [];
  for (const { fileName, viteMetadata } of chunksFor(bundle, modules)) {
    links.push(link('modulepreload', fileName));
    for (const file of viteMetadata?.importedCss ?? []) links.push(link('stylesheet', file));
  }
  return links.join('');
}
