import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { RunApertium } from '../../workflow/engines/apertium.ts';
import { EngineError } from '../../workflow/engines/engine.ts';

const MOST_OUTPUT_BYTES = 2 ** 28;

async function run(args: string[], signal: AbortSignal): Promise<string> {
  const program = process.env.APERTIUM_PATH || 'apertium';
  const options = { signal, maxBuffer: MOST_OUTPUT_BYTES, env: { ...process.env, LC_ALL: 'C.UTF-8' } };
  try {
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    signal.throwIfAborted();
    const { code, stderr, message } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code !== 'ENOENT') throw new EngineError('run', `Apertium failed: ${stderr?.trim() || message}`);
    throw new EngineError(
      'run',
      'The program apertium was not found. Install it and a language pair, or set APERTIUM_PATH.',
    );
  }
}

/** The input goes in a file: Node's pipes are sockets, and from one Apertium reads nothing, without an error. */
export const runApertium: RunApertium = async (args, input, signal) => {
  if (input === undefined) return run(args, signal);
  const folder = await mkdtemp(join(tmpdir(), 'patois-apertium-'));
  try {
    const file = join(folder, 'input.html');
    await writeFile(file, input);
    return await run([...args, file], signal);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
};
