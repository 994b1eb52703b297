import prefresh from '@prefresh/vite';
import { patois } from 'patois/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Prefresh keeps a component's state while you edit it. Tests have no page to update.
  plugins: [patois({ split: true }), !process.env.VITEST && prefresh()],
  test: { environment: 'happy-dom' },
});
