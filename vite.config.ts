import prefresh from '@prefresh/vite';
import { defineConfig } from 'vite';
import { patois } from './src/tooling/vite/index.ts';

export default defineConfig({
  // The site imports `patois` by name. Here that name leads to the source, so an edit to either shows at once.
  resolve: { tsconfigPaths: true },
  plugins: [
    patois({
      routes: 'src/site/routes.ts',
      types: 'src/site/patois-resources.d.ts',
      prerender: { app: 'src/site/app.ts', origin: process.env.SITE_ORIGIN },
      offline: true,
      split: true,
    }),
    // An edit to Patois's own code needs a new host, and so a reload.
    prefresh({ include: 'src/site/**' }),
  ],
});
