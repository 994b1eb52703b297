import { createLogger } from 'vite';
import { expect, it } from 'vitest';
import { appOf } from '../../../fixtures/plugin/built-files.ts';
import { HELLO, showing } from '../../../fixtures/plugin/tiny-app.ts';

it('does not warn of a React library\'s "use client", and still warns of another directive', async () => {
  const app = await appOf({
    ...HELLO,
    ...showing(
      '{client}{server}',
      "import { client } from './client.js'; import { server } from './server.js';",
    ),
    'src/client.js': '"use client"; export const client = Math.random();',
    'src/server.js': '"use server"; export const server = Math.random();',
  });
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
  await app.build({}, { logLevel: 'warn', customLogger });
  expect(warnings).toEqual([expect.stringContaining('"use server"')]);
});
