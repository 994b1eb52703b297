import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { needTool } from './need-tool.ts';
import { openSession } from './web-driver.ts';

const XDG_FOLDERS = ['XDG_CACHE_HOME', 'XDG_CONFIG_HOME', 'XDG_DATA_HOME', 'XDG_RUNTIME_DIR'];

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function environmentIn(home) {
  return {
    ...process.env,
    ...Object.fromEntries(['HOME', 'TMPDIR', ...XDG_FOLDERS].map((name) => [name, home])),
    LANGUAGE: 'en_US',
    LC_ALL: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
    // With no graphics card, compositing costs most of a core.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
}

/** Starts WebKitGTK on a screen and in a home folder of its own. It has no headless mode. */
export async function launchWebKit() {
  const [screen, driver] = [needTool('xvfb'), needTool('webkit')];
  const home = await mkdtemp(join(tmpdir(), 'patois-webkit-'));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const args = ['--auto-servernum', '--server-args=-screen 0 1280x1024x24', driver, `--port=${port}`];
  // As a process group, so that the screen, the driver and the browser end together.
  const group = spawn(screen, args, { env: environmentIn(home), detached: true, stdio: 'ignore' });
  const ended = once(group, 'exit');

  async function close() {
    if (group.exitCode === null) process.kill(-group.pid);
    await ended;
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    await expect(() => fetch(`${url}/status`)).toPass({ intervals: [100], timeout: 60_000 });
    const session = await openSession(url, { timeouts: { script: 80_000 } });
    return { ...session, close };
  } catch (error) {
    await close();
    throw error;
  }
}
