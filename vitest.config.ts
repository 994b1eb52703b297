import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  // Without this, the package's own name would lead to lib/, which may be out of date.
  resolve: {
    alias: [
      { find: /^patois(\/testing)?$/, replacement: `${source}$1/index.ts` },
      { find: 'patois/translate', replacement: `${source}/editor/index.ts` },
    ],
  },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
