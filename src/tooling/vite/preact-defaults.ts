import type { Plugin } from 'vite';

const JSX = { jsx: { importSource: 'preact' } };

/** Makes JSX Preact's and Preact one copy, and lets React libraries build quietly. */
export const preactDefaults = (): Plugin => ({
  name: 'patois:preact',
  config: ({ oxc }) => ({
    ...(oxc !== false && !oxc?.jsx && { oxc: JSX, optimizeDeps: { rolldownOptions: { transform: JSX } } }),
    resolve: { dedupe: ['preact', '@preact/signals'] },
  }),
  // React libraries mark each module for server components. In an app that is all client, the mark means nothing.
  onLog: (_level, { code, message }) =>
    !(code === 'MODULE_LEVEL_DIRECTIVE' && message.includes('"use client"')),
});
