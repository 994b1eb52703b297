import { patois } from 'patois/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [patois({ split: true, offline: true, prerender: { origin: 'https://tally.example' } })],
});
