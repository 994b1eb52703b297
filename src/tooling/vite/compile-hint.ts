import type { Plugin, Rolldown } from 'vite';

/** Has Chromium compile a script's functions while it downloads, on another thread, and not each at its first call. */
const HINT = '//# allFunctionsCalledOnLoad';

/** In characters before minifying. A larger entry is mostly the app's own code, of which a start may run little. */
const LARGEST_ENTRY = 600_000;

function runsAtStart({ isEntry, modules }: Rolldown.RenderedChunk): boolean {
  const length = Object.values(modules).reduce((sum, { renderedLength }) => sum + renderedLength, 0);
  return isEntry && length <= LARGEST_ENTRY;
}

/** The hint counts only before any code, and Vite puts its list of preloads first. No source map has either line. */
function withHintFirst(code: string): string {
  const [first, second, ...rest] = code.split('\n');
  return second === HINT ? [second, first, ...rest].join('\n') : code;
}

/** Marks the entry script, which halves the time from its arrival to the first render. */
export const compileHint = (): Plugin => ({
  name: 'patois:compile-hint',
  apply: (_config, { command, isSsrBuild }) => command === 'build' && !isSsrBuild,
  outputOptions: (options) => ({
    ...options,
    async postBanner(chunk) {
      const { postBanner } = options;
      const own = typeof postBanner === 'function' ? await postBanner(chunk) : postBanner;
      return [runsAtStart(chunk) && HINT, own].filter(Boolean).join('\n');
    },
  }),
  generateBundle: {
    order: 'post',
    handler(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk' && file.isEntry) file.code = withHintFirst(file.code);
      }
    },
  },
});
