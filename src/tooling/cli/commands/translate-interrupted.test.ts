import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startService } from '../../../../fixtures/engines/start-service.ts';
import { jsonIn } from '../../../../fixtures/resources/folder-contents.ts';
import { patois, projectOf } from '../../../../fixtures/resources/run-command.ts';

const MAIN = JSON.stringify(join(import.meta.dirname, '../main.ts'));
const FROM_SOURCE = [
  '--input-type=module',
  '-e',
  `await (await import('vite')).runnerImport(${MAIN})`,
  'patois',
];

it.each([
  { signal: 'SIGINT', atRequest: 2, exit: [130, null], saved: 256 },
  // A kill leaves no time to save, but the first batch is saved as soon as it arrives.
  { signal: 'SIGKILL', atRequest: 1, exit: [null, 'SIGKILL'], saved: 128 },
])('leaves whole files after $signal, and goes on from there', async ({ signal, atRequest, exit, saved }) => {
  const messages = Array.from({ length: 400 }, (_, n) => [`m${n}`, `text ${n}`]);
  const dir = await projectOf({ 'A.json': Object.fromEntries(messages) });
  const service = await startService('google', {
    intercept(n) {
      if (n !== atRequest) return undefined;
      child.kill(signal);
      return new Promise(() => {});
    },
  });
  const argv = ['translate', dir, '--no-config', '--culture', 'de', ...service.flags];
  const child = spawn(process.execPath, [...FROM_SOURCE, ...argv], { stdio: 'ignore' });
  onTestFinished(() => child.kill('SIGKILL'));

  expect(await once(child, 'exit')).toEqual(exit);
  expect((await patois(dir, 'check', '.')).out).toContain(`${saved} of 400, ${saved} unreviewed`);
  expect(await patois(dir, ...argv)).toMatchObject({ code: 0, out: `de  ${400 - saved} translated\n` });
  expect(Object.values(await jsonIn(dir, 'A.de.json'))).toEqual(
    messages.map(([, text]) => text.toUpperCase()),
  );
  expect(service.billed).toHaveLength(400);
});
