import type { Plugin } from 'vite';

const JSX = { jsx: { importSource: 'preact' } };

/** Makes JSX Preact's, and Preact one copy. */
export const preactDefaults = (): Plugin => ({
  name: 'patois:preact',
  config: ({ oxc }) => ({
    ...(oxc !== false && !oxc?.jsx && { oxc: JSX, optimizeDeps: { rolldownOptions: { transform: JSX } } }),
    resolve: { dedupe: ['preact', '@preact/signals'] },
  }),
});
